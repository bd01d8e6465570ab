use jslint_lint::prelude::*;

const DOCS: &str = r#"
A hole in an array literal, which is most often a stray comma.

## Example

Reported:

```js
export const depths = [4, , 6];
```

Accepted:

```js
export const depths = [4, undefined, 6];
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoSparseArrays {}

impl Rule for NoSparseArrays {
    const META: Meta = Meta::untyped("no-sparse-arrays", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Hole];

    fn check<'p>(&self, hole: Node<'p>, cx: &Context<'p>) {
        if hole.parent().is(Tag::Array) && !hole.parent().has(Flags::TARGET) {
            let comma = cx.source.find_token(Span::new(hole.span().start, hole.parent().span().end), ",");
            cx.report(comma.unwrap_or(hole.span()), "This comma leaves a hole in the array.");
        }
    }
}
