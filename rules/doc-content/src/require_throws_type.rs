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
            let lacks_type = |tag: &&BlockTag| tag.word == "throws" && block.type_of(tag).is_none();
            if let Some(tag) = block.tags.iter().find(lacks_type) {
                cx.report(block.head(), format!("The `@{}` of this comment has no type.", tag.word));
            }
        }
    }
}
