use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `@property` with no description.

## Example

Reported:

```js
/** @property {number} width */
```

Accepted:

```js
/** @property {number} width In pixels. */
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RequirePropertyDescription {}

impl Rule for RequirePropertyDescription {
    const META: Meta = Meta::untyped("jsdoc/require-property-description", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            for tag in block.tags_for("property", cx).into_iter().filter(|tag| tag.description.is_empty()) {
                cx.report(tag.word_span, format!("This `@{}` has no description.", tag.word));
            }
        }
    }
}
