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
            let lacks_type =
                |tag: &&BlockTag| matches!(tag.word.as_str(), "yields" | "yield") && block.type_of(tag).is_none();
            if let Some(tag) = block.tags.iter().find(lacks_type) {
                cx.report(block.head(), format!("The `@{}` of this comment has no type.", tag.word));
            }
        }
    }
}
