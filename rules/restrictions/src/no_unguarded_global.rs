use jslint_lint::platform::{has_global, set_names};
use jslint_lint::prelude::*;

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
        if set_names().any(|known| known == name) {
            return Ok(Environment(name));
        }
        let known: Vec<_> = set_names().map(|name| format!("`{name}`")).collect();
        Err(format!("unknown variant `{name}`, expected one of {}", known.join(", ")))
    }
}

impl Environment {
    fn has(&self, name: &str) -> bool {
        has_global(&self.0, name)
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
    const META: Meta = Meta::typed("no-unguarded-global", DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Ident];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(name) = node.name().filter(|&name| node.is_global(name) && !node.is_in_type()).map(Name::as_str)
        else {
            return;
        };
        let is_optional = self.optional_globals.iter().any(|text| text == name);
        let is_partial = self.env.iter().any(|environment| environment.has(name))
            && !self.env.iter().all(|environment| environment.has(name));
        let is_module_scope = cx.source.is_commonjs() && matches!(name, "require" | "module" | "exports");
        if !(is_optional || is_partial)
            || is_module_scope
            || matches!(node.with_parens().parent().view(), View::Unary { op: UnaryOp::Typeof, .. })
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
        let problem =
            if is_optional { "may not exist".to_owned() } else { format!("does not exist in {}", listed(&lacking)) };
        let guard = format!("typeof {name} !== {}", cx.source.quoted("undefined"));
        let statement = node
            .ancestors()
            .take_while(|ancestor| ancestor.form().is_none())
            .find(|node| node.is(Tag::Statement) && !node.parent().items().is_empty());
        cx.report(node, format!("`{name}` {problem}.")).help(format!("Test `{guard}` first.")).suggest(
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
    matches!(statement.tag(), Tag::Return | Tag::Throw | Tag::Break | Tag::Continue)
        || (statement.is(Tag::Block) && statement.items().iter().any(exits))
}

/// What the conditions around a node, and the early exits before it, have shown.
fn facts_at(node: Node) -> Vec<Fact> {
    let (mut facts, mut inner) = (Vec::new(), node);
    for outer in node.ancestors() {
        match outer.view() {
            View::If { test, then, .. } | View::Conditional { test, then, .. } if test != inner => {
                learn(test, then == inner, 0, &mut facts)
            }
            View::Binary { op: op @ (BinaryOp::And | BinaryOp::Or), left, right } if right == inner => {
                learn(left, op == BinaryOp::And, 0, &mut facts)
            }
            View::Block { .. } | View::File { .. } | View::Case { .. } => {
                for earlier in outer.items().iter().take_while(|&item| item != inner) {
                    if let View::If { test, then, otherwise } = earlier.view() {
                        let exiting =
                            [(Some(then), false), (otherwise, true)].into_iter().filter(|it| it.0.is_some_and(exits));
                        exiting.for_each(|(_, holds)| learn(test, holds, 0, &mut facts));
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
    match test.view() {
        View::Unary { op: UnaryOp::Not, operand } => learn(operand, !holds, depth, facts),
        View::Binary { op: op @ (BinaryOp::And | BinaryOp::Or), left, right } if holds == (op == BinaryOp::And) => {
            [left, right].into_iter().for_each(|side| learn(side, holds, depth, facts));
        }
        View::Binary { op: BinaryOp::In, left, right } if right.is_global(known::GLOBAL_THIS) => {
            if let View::String { value } = left.view() {
                facts.push((value.as_str(), holds));
            }
        }
        View::Binary { op, left, right } if op.is_equality() => {
            for (a, b) in [(left, right), (right, left)] {
                let (View::Unary { op: UnaryOp::Typeof, operand }, View::String { value }) = (a.view(), b.view())
                else {
                    continue;
                };
                let equal = holds == op.tests_equal();
                facts.extend(
                    global_name(operand.skip_parens()).map(|name| (name, equal != (value == known::UNDEFINED))),
                );
            }
        }
        View::Member { .. } => facts.extend(global_name(test).map(|name| (name, holds))),
        View::Ident { .. } if depth < 4 => {
            test.local_declaration()
                .filter(|node| node.has(Flags::CONST))
                .and_then(Node::initializer)
                .into_iter()
                .for_each(|node| learn(node, holds, depth + 1, facts));
        }
        _ => {}
    }
}
