use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
Closure's `=` after a type, where the mode is not Closure's.

JSDoc and TypeScript put the name of an optional parameter in brackets.

## Example

Reported:

```js
/** @param {number=} width */
function pad(width) {}
```

Accepted:

```js
/** @param {number} [width] */
function pad(width) {}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CheckSyntax {}

impl Rule for CheckSyntax {
    const META: Meta = Meta::untyped("jsdoc/check-syntax", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx).filter(|block| !block.settings.mode.is_closures()) {
            if let Some(tag) = block.tags.iter().find(|tag| tag.ty.ends_with('=')) {
                cx.report(tag.word_span, "A type that ends in `=` is Closure's spelling.")
                    .help("Put the name in brackets.");
            }
        }
    }
}
