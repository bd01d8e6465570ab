use javascript_globals::GLOBALS;
use jslint_lint::{Code, Context, Meta, Preset, Rewrite, Rule, Safety, source};
use jslint_model::Node;
use jslint_tree::{BinaryOp, Flags, Kind, Name, Tag, UnaryOp, known};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

const DOCS: &str = r#"
In code for several environments, a global that not all of them have, used with no guard.

A guard is a `typeof` test or `'name' in globalThis`, in a condition around the use, before it in `&&` or `||`, or in
an early exit. It may be stored in a constant. Guarding one global proves its whole environment: after
`typeof window !== 'undefined'`, `document` is there too.

## Example

Reported:

```js
export const title = () => document.title;
```

Accepted:

```js
export const title = () => (typeof window === 'undefined' ? '' : document.title);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUnguardedGlobal {
    /// The environments that the code runs in, as the `globals` package names them.
    env: Vec<Environment>,
    /// More names that may be missing anywhere, and so need a guard of their own.
    optional_globals: Vec<String>,
}

#[derive(Clone, Deserialize, Serialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(with = "String")]
struct Environment(String);

impl TryFrom<String> for Environment {
    type Error = String;

    fn try_from(name: String) -> Result<Environment, String> {
        if GLOBALS.get(&name).is_some() {
            return Ok(Environment(name));
        }
        let known: Vec<_> = GLOBALS.entries().map(|(name, _)| format!("`{name}`")).collect();
        Err(format!("unknown variant `{name}`, expected one of {}", known.join(", ")))
    }
}

impl Environment {
    fn has(&self, name: &str) -> bool {
        GLOBALS.get(&self.0).is_some_and(|globals| globals.contains_key(name))
    }
}

impl Default for NoUnguardedGlobal {
    fn default() -> Self {
        Self { env: ["browser", "node"].map(|name| Environment(name.to_owned())).into(), optional_globals: Vec::new() }
    }
}

/// That a global is there, or that it is not.
type Fact = (&'static str, bool);

impl Rule for NoUnguardedGlobal {
    const META: Meta = Meta::new("no-unguarded-global", Preset::All, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Ident];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(name) = node.name().filter(|&name| node.is_global(name) && !node.is_in_type()).map(Name::as_str)
        else {
            return;
        };
        let is_optional = self.optional_globals.iter().any(|text| text == name);
        let is_partial = self.env.iter().any(|environment| environment.has(name))
            && !self.env.iter().all(|environment| environment.has(name));
        let is_module_scope = cx.file.is_commonjs && matches!(name, "require" | "module" | "exports");
        if !(is_optional || is_partial)
            || is_module_scope
            || matches!(node.with_parens().parent().kind(), Kind::Unary { op: UnaryOp::Typeof, .. })
        {
            return;
        }
        let facts = facts_at(node);
        let is_possible = |env: &&Environment| {
            facts.iter().all(|&(global, is_there)| {
                env.has(global) == is_there || !self.env.iter().any(|environment| environment.has(global))
            })
        };
        let lacking: Vec<_> = self
            .env
            .iter()
            .filter(is_possible)
            .filter(|environment| !environment.has(name))
            .map(|environment| environment.0.clone())
            .collect();
        if facts.contains(&(name, true)) || (lacking.is_empty() && !is_optional) {
            return;
        }
        let problem = if is_optional {
            "may not exist".to_owned()
        } else {
            format!("does not exist in {}", source::listed(&lacking))
        };
        let guard = format!("typeof {name} !== {}", source::quoted(cx.file, "undefined"));
        let statement = node
            .ancestors()
            .take_while(|ancestor| ancestor.form().is_none())
            .find(|node| matches!(node.kind(), Kind::Statement { .. }) && !node.parent().items().is_empty());
        cx.report(node.span(), format!("`{name}` {problem}.")).help(format!("Test `{guard}` first.")).suggest(
            "Guard the statement",
            || {
                statement.and_then(|node| {
                    Rewrite::replace(node, Code::statement(&format!("if ({guard}) $0"), &[Code::of(node)])?)
                })
            },
        );
    }
}

fn exits(statement: Node) -> bool {
    matches!(statement.kind(), Kind::Return { .. } | Kind::Throw { .. } | Kind::Break { .. } | Kind::Continue { .. })
        || (matches!(statement.kind(), Kind::Block { .. }) && statement.items().iter().any(exits))
}

/// What the conditions around a node, and the early exits before it, have shown.
fn facts_at(node: Node) -> Vec<Fact> {
    let (mut facts, mut inner) = (Vec::new(), node);
    for outer in node.ancestors() {
        match outer.kind() {
            Kind::If { test, then, .. } | Kind::Conditional { test, then, .. } if test != inner.id => {
                learn(outer.at(test), then == inner.id, 0, &mut facts)
            }
            Kind::Binary { op: op @ (BinaryOp::And | BinaryOp::Or), left, right } if right == inner.id => {
                learn(outer.at(left), op == BinaryOp::And, 0, &mut facts)
            }
            Kind::Block { .. } | Kind::File { .. } | Kind::Case { .. } => {
                for earlier in outer.items().iter().take_while(|&item| item != inner) {
                    if let Kind::If { test, then, otherwise } = earlier.kind() {
                        let exiting = [(then, false), (otherwise, true)].into_iter().filter(|it| exits(outer.at(it.0)));
                        exiting.for_each(|(_, holds)| learn(outer.at(test), holds, 0, &mut facts));
                    }
                }
            }
            _ => {}
        }
        inner = outer;
    }
    facts
}

/// The global that `name` or `globalThis.name` is.
fn global_name(node: Node) -> Option<&'static str> {
    node.name()
        .filter(|&name| {
            node.is_global(name) || node.object().is_some_and(|object| object.is_global(known::GLOBAL_THIS))
        })
        .map(Name::as_str)
}

fn learn(test: Node, holds: bool, depth: u32, facts: &mut Vec<Fact>) {
    let test = test.skip_parens();
    match test.kind() {
        Kind::Unary { op: UnaryOp::Not, operand } => learn(test.at(operand), !holds, depth, facts),
        Kind::Binary { op: op @ (BinaryOp::And | BinaryOp::Or), left, right } if holds == (op == BinaryOp::And) => {
            [left, right].into_iter().for_each(|id| learn(test.at(id), holds, depth, facts));
        }
        Kind::Binary { op: BinaryOp::In, left, right } if test.at(right).is_global(known::GLOBAL_THIS) => {
            if let Kind::String { value } = test.at(left).kind() {
                facts.push((value.as_str(), holds));
            }
        }
        Kind::Binary { op, left, right } if op.is_equality() => {
            for (a, b) in [(left, right), (right, left)] {
                let (Kind::Unary { op: UnaryOp::Typeof, operand }, Kind::String { value }) =
                    (test.at(a).kind(), test.at(b).kind())
                else {
                    continue;
                };
                let equal = holds == op.tests_equal();
                facts.extend(
                    global_name(test.at(operand).skip_parens())
                        .map(|name| (name, equal != (value == known::UNDEFINED))),
                );
            }
        }
        Kind::Member { .. } => facts.extend(global_name(test).map(|name| (name, holds))),
        Kind::Ident { .. } if depth < 4 => {
            test.local_declaration()
                .filter(|node| node.has(Flags::CONST))
                .and_then(Node::initializer)
                .into_iter()
                .for_each(|node| learn(node, holds, depth + 1, facts));
        }
        _ => {}
    }
}
