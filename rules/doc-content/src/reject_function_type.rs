use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
`Function` in the type of a tag, which says nothing of what it takes and gives.

## Example

Reported:

```js
/** @param {Function} done */
```

Accepted:

```js
/** @param {() => void} done */
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RejectFunctionType {}

impl Rule for RejectFunctionType {
    const META: Meta = Meta::untyped("jsdoc/reject-function-type", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            for (tag, ty) in block.types() {
                for part in ty.parts().into_iter().filter(|part| part.is(Tag::TypeRef) && part.text() == "Function") {
                    cx.report(block.place_of(tag, part), "`Function` takes and gives anything.")
                        .help("Write the signature.");
                }
            }
        }
    }
}
