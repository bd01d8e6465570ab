use jslint_lint::prelude::*;

const DOCS: &str = r#"
An `async` function as the executor of a promise. What it throws is lost.

## Example

Reported:

```js
export const ready = new Promise(async (resolve) => resolve(await fetch("/")));
```

Accepted:

```js
export const ready = new Promise((resolve) => setTimeout(resolve));
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoAsyncPromiseExecutor {}

impl Rule for NoAsyncPromiseExecutor {
    const META: Meta = Meta::untyped("no-async-promise-executor", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::New];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if let Some(executor) = jslint_lint::roles::executor_of(node, cx).filter(|it| it.has(Flags::ASYNC)) {
            cx.report(
                Span::new(executor.span().start, executor.span().start + "async".len() as u32),
                "What an `async` executor throws does not reject the promise.",
            );
        }
    }
}
