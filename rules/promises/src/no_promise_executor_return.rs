use jslint_lint::prelude::*;

const DOCS: &str = r#"
A value that the executor of a promise returns, and that nothing gets.

## Example

Reported:

```js
export const later = new Promise((resolve) => setTimeout(resolve));
```

Accepted:

```js
export const later = new Promise((resolve) => { setTimeout(resolve); });
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoPromiseExecutorReturn {
    /// Accept `void …` as that value.
    allow_void: bool,
}

impl Rule for NoPromiseExecutorReturn {
    const META: Meta = Meta::untyped("no-promise-executor-return", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::New];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(executor) = jslint_lint::roles::executor_of(node, cx) else { return };
        for value in jslint_lint::syntax::returned_values(executor)
            .into_iter()
            .filter(|it| !(self.allow_void && it.operand_of(UnaryOp::Void).is_some()))
        {
            let is_body = value.parent() == executor;
            cx.report(if is_body { value.bare() } else { value.parent() }, "What an executor returns is ignored.")
                .suggest("Discard it with `void`", || {
                    self.allow_void.then(|| Rewrite::with_template(value, "void $0", &[value]))?
                })
                .suggest("Put the body in braces", || is_body.then(|| jslint_lint::syntax::body_in_braces(value))?);
        }
    }
}
