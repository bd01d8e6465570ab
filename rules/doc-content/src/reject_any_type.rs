use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
`any` or `*` in the type of a tag.

## Example

Reported:

```js
/** @param {any} value */
```

Accepted:

```js
/** @param {unknown} value */
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RejectAnyType {}

impl Rule for RejectAnyType {
    const META: Meta = Meta::untyped("jsdoc/reject-any-type", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            for (tag, ty) in block.types() {
                for part in
                    ty.parts().into_iter().filter(|part| part.is(Tag::Keyword) && matches!(part.text(), "any" | "*"))
                {
                    cx.report(block.place_of(tag, part), format!("`{}` turns the checks off.", part.text()))
                        .help("Name the type, or use `unknown`.");
                }
            }
        }
    }
}
