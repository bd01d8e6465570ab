use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `var`, where `let` or `const` would do.

The fix is left out where `let` would mean something else.

## Example

Reported:

```js
var depth = 1; export { depth };
```

Accepted:

```js
const depth = 1; export { depth };
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoVar {}

impl Rule for NoVar {
    const META: Meta = Meta::untyped("no-var", Peer::Eslint, DOCS).needs(Needs::SCOPES).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Variables];

    fn check<'p>(&self, statement: Node<'p>, cx: &Context<'p>) {
        let is_in_declare_global = matches!(statement.parent().view(), View::Namespace { name: None, .. });
        if statement.is_var() && !is_in_declare_global {
            cx.report(statement, "`var` belongs to the whole function. Use `let` or `const`.").fix(
                "Write `let`",
                || {
                    (
                        safety_of(statement),
                        can_be_let(statement, cx).then(|| Rewrite::redeclare(statement, Flags::LET)).flatten(),
                    )
                },
            );
        }
    }
}

/// The compiler reports a `let` that never gets a value, and takes a `var` for set by another script.
fn safety_of(statement: Node) -> Safety {
    let mut variables = statement.bindings().into_iter().filter_map(InScope::variable);
    Safety::Safe.only_if(variables.all(|it| it.writes().next().is_some() || it.references().len() == 0))
}

fn can_be_let(statement: Node, cx: &Context) -> bool {
    let block = statement.parent();
    if block.is(Tag::Case) || !(block.lists_statements() || statement.starts_loop()) {
        return false;
    }
    let repeated = statement.ancestors().take_while(|outer| !outer.is(Tag::Function)).find(|outer| outer.is_loop());
    let is_fresh_each_round = (statement.starts_loop() && !block.is(Tag::For))
        || statement.items().iter().all(|it| it.initializer().is_some());
    let keeps_meaning = |binding: Node| {
        binding.variable().is_some_and(|variable| {
            let is_fine = |used: Reference| {
                let is_captured = used.scope().var_scope() != variable.scope().var_scope();
                block.span().contains(used.node().span())
                    && !is_too_early(used, binding)
                    && !(repeated.is_some() && is_captured)
            };
            let is_caught = statement.scope().look_up(variable.name()) != Some(variable);
            variable.bindings().len() == 1
                && !cx.is_global_scope(variable.scope())
                && variable.name().as_str() != "let"
                && !is_caught
                && variable.references().all(is_fine)
        })
    };
    (repeated.is_none() || is_fresh_each_round) && statement.bindings().into_iter().all(keeps_meaning)
}

/// Whether the use may run before the declaration has, which throws with `let`.
fn is_too_early(used: Reference, binding: Node) -> bool {
    let (place, declaration) = (used.node().span(), binding.parent().root_declaration());
    let holds =
        |value: Option<Node>| value.is_some_and(|value| value.span().contains(place) && !value.is_function_value());
    let iterated = match declaration.parent().parent().view() {
        View::ForIn { right, .. } | View::ForOf { right, .. } => Some(right),
        _ => None,
    };
    let is_called_earlier = |function: Node| {
        let uses = function.name_node().and_then(InScope::variable).into_iter().flat_map(Variable::references);
        function.form() == Some(Form::Declaration)
            && !function.span().contains(binding.span())
            && uses.into_iter().any(|it| it.node().span().start < declaration.span().end)
    };
    !used.is_initial()
        && (place.start < binding.span().start
            || holds(declaration.initializer())
            || holds(binding.parent().initializer())
            || holds(iterated)
            || used.node().ancestors().any(is_called_earlier))
}
