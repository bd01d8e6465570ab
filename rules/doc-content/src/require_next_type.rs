use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `@next` with no type.

## Example

Reported:

```js
/** @next The answer. */
```

Accepted:

```js
/** @next {string} The answer. */
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RequireNextType {}

impl Rule for RequireNextType {
    const META: Meta = Meta::untyped("jsdoc/require-next-type", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            for tag in block.tags_for("next", cx).into_iter().filter(|tag| tag.ty.is_empty()) {
                cx.report(tag.word_span, format!("This `@{}` has no type.", tag.word));
            }
        }
    }
}
