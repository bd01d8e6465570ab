use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `@property` with no type.

## Example

Reported:

```js
/** @property width */
```

Accepted:

```js
/** @property {number} width */
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RequirePropertyType {}

impl Rule for RequirePropertyType {
    const META: Meta = Meta::untyped("jsdoc/require-property-type", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            for tag in block.tags_for("property", cx).into_iter().filter(|tag| tag.ty.is_empty()) {
                cx.report(tag.word_span, format!("This `@{}` has no type.", tag.word));
            }
        }
    }
}
