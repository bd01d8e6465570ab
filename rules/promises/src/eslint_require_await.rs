use jslint_lint::prelude::*;

const DOCS: &str = r#"
An `async` function with no `await`.

This is ESLint's rule. [`require-await`](require-await.md) also accepts one that returns a promise.

## Example

Reported:

```js
export async function depth() { return 4; }
```

Accepted:

```js
export async function depth() { return await fetch("/depth"); }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct EslintRequireAwait {}

impl Rule for EslintRequireAwait {
    const META: Meta = Meta::untyped("eslint/require-await", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        let is_empty = function.body().is_none_or(|body| body.is(Tag::Block) && body.statements().next().is_none());
        let waits = |part: Node| {
            part.is(Tag::Await) || (matches!(part.tag(), Tag::ForOf | Tag::Variables) && part.has(Flags::ASYNC))
        };
        if !function.has(Flags::ASYNC)
            || function.has(Flags::GENERATOR)
            || is_empty
            || function.any_own(&mut |part| waits(part))
        {
            return;
        }
        cx.report(function.head_span(), format!("{} is `async` and has no `await`.", function.described())).suggest(
            "Remove `async`",
            || {
                let keyword = cx.source.find_token(function, "async")?;
                Some(Rewrite::drop_modifier(
                    function,
                    Flags::ASYNC,
                    [Edit::delete(Span::new(keyword.start, cx.source.token_after(keyword.end).span.start))],
                ))
            },
        );
    }
}
