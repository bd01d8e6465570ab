use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `@typedef` or a `@namespace` of a plain object, with no `@property`.

## Example

Reported:

```js
/** @typedef {object} Box */
```

Accepted:

```js
/**
 * @typedef {object} Box
 * @property {number} width
 */
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RequireProperty {}

impl Rule for RequireProperty {
    const META: Meta = Meta::untyped("jsdoc/require-property", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            let is_plain = |tag: &&BlockTag| {
                matches!(tag.word.as_str(), "typedef" | "namespace")
                    && matches!(tag.ty.as_str(), "object" | "Object" | "PlainObject")
            };
            let Some(word) = block.settings.word_for("property").filter(|word| !block.has(word)) else { continue };
            for tag in block.tags.iter().filter(is_plain) {
                cx.report(block.head(), format!("`{}` is an object with no `@{word}`.", tag.name))
                    .fix("Add an empty one", || block.fix(block.insert_lines(usize::MAX, &[format!("@{word}")]), cx));
            }
        }
    }
}
