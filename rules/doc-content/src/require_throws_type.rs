use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `@throws` with no type.

## Example

Reported:

```js
/** @throws If it is negative. */
```

Accepted:

```js
/** @throws {RangeError} If it is negative. */
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RequireThrowsType {}

impl Rule for RequireThrowsType {
    const META: Meta = Meta::untyped("jsdoc/require-throws-type", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            for tag in block.tags_for("throws", cx).into_iter().filter(|tag| tag.ty.is_empty()) {
                cx.report(tag.word_span, format!("This `@{}` has no type.", tag.word));
            }
        }
    }
}
