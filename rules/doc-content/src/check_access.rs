use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
An `@access` with an unknown level, and a comment that gives more than one level.

## Example

Reported:

```js
/** @access secret */
```

Accepted:

```js
/** @access private */
```
"#;

const LEVELS: [&str; 4] = ["package", "private", "protected", "public"];

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CheckAccess {}

impl Rule for CheckAccess {
    const META: Meta = Meta::untyped("jsdoc/check-access", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in all_blocks(cx) {
            let tags = block.tags_for("access", cx);
            for tag in tags.iter().filter(|tag| !LEVELS.contains(&tag.text().as_str())) {
                cx.report(tag.word_span, "The access is `package`, `private`, `protected` or `public`.");
            }
            if tags.len() + block.tags.iter().filter(|tag| LEVELS.contains(&tag.word.as_str())).count() > 1 {
                cx.report(block.head(), "This comment gives more than one level of access.");
            }
        }
    }
}
