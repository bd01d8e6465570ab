use jslint_lint::prelude::*;
use jslint_lint::syntax::{function_head, return_statements, returned_value};

const DOCS: &str = r#"
A function that returns a value on some paths and none on others.

A bare `return` is accepted in a function whose result may be `void`.

## Example

Reported:

```ts
export function half(count: number) { if (count > 0) return count / 2; }
```

Accepted:

```ts
export function half(count: number) { return count > 0 ? count / 2 : undefined; }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ConsistentReturn {
    /// Take `return undefined` for a bare `return`.
    treat_undefined_as_unspecified: bool,
}

impl Rule for ConsistentReturn {
    const META: Meta = Meta::typed("consistent-return", DOCS).counterparts(&["@typescript-eslint/consistent-return"]);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(body) = node.body().filter(|body| body.is(Tag::Block)) else { return };
        let with_value = |statement: Node<'p>| (statement, returned_value(statement).map(|(value, _)| value));
        let mut returns: Vec<_> = return_statements(node).into_iter().map(with_value).collect();
        returns.retain(|(_, value)| value.is_some() || !may_return_void(node, cx));
        let has_value = |value: Option<Node<'p>>| {
            value.is_some_and(|value| {
                !(self.treat_undefined_as_unspecified && cx.type_of(value).is(TypeFlags::UNDEFINED))
            })
        };
        let Some(expects_value) = returns.first().map(|&(_, value)| has_value(value)) else { return };
        for &(statement, _) in returns.iter().filter(|&&(_, value)| has_value(value) != expects_value) {
            cx.report(
                statement,
                if expects_value {
                    "This returns no value, but an earlier `return` does."
                } else {
                    "This returns a value, but an earlier `return` does not."
                },
            )
            .origin(Some(returns[0].0), "the earlier one");
        }
        let is_constructor = node.form() == Some(Form::Constructor)
            || (matches!(node.form(), Some(Form::Declaration | Form::Expression))
                && node.name().is_some_and(|name| name.as_str().starts_with(char::is_uppercase)));
        let ends_in_exit =
            body.statements().next_back().is_some_and(|last| matches!(last.tag(), Tag::Return | Tag::Throw));
        if expects_value && !is_constructor && !ends_in_exit && cx.path_of(node).runs_off_end() {
            let head = if node.form() == Some(Form::Expression) {
                node.name_node().map_or(Span::new(node.span().start, node.span().start + 1), Node::span)
            } else {
                function_head(node)
            };
            cx.report(head, "This function returns a value, but can also reach its end with none.");
        }
    }
}

fn may_return_void<'p>(function: Node<'p>, cx: &Context<'p>) -> bool {
    let result = cx.signature_of(function).return_type();
    if function.has(Flags::ASYNC) { result.awaited() } else { result }.may_be(TypeFlags::VOID | TypeFlags::NOT_KNOWN)
}
