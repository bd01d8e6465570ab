use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `@property` with no name.

## Example

Reported:

```js
/** @property {number} */
```

Accepted:

```js
/** @property {number} width */
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RequirePropertyName {}

impl Rule for RequirePropertyName {
    const META: Meta = Meta::untyped("jsdoc/require-property-name", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            for tag in block.tags_for("property", cx).into_iter().filter(|tag| tag.name.is_empty()) {
                cx.report(tag.word_span, format!("This `@{}` has no name.", tag.word));
            }
        }
    }
}
