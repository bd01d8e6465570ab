use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `@yields` with no type.

## Example

Reported:

```js
/** @yields Each row. */
```

Accepted:

```js
/** @yields {string} Each row. */
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RequireYieldsType {}

impl Rule for RequireYieldsType {
    const META: Meta = Meta::untyped("jsdoc/require-yields-type", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            for tag in block.tags_for("yields", cx).into_iter().filter(|tag| tag.ty.is_empty()) {
                cx.report(tag.word_span, format!("This `@{}` has no type.", tag.word));
            }
        }
    }
}
