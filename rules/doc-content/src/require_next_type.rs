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
            let lacks_type = |tag: &&BlockTag| tag.word == "next" && block.type_of(tag).is_none();
            if let Some(tag) = block.tags.iter().find(lacks_type) {
                cx.report(block.head(), format!("The `@{}` of this comment has no type.", tag.word));
            }
        }
    }
}
