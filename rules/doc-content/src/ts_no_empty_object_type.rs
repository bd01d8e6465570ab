use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
`{}` in the type of a tag, which TypeScript takes for any value but `null` and `undefined`.

## Example

Reported:

```js
/** @param {{}} options */
```

Accepted:

```js
/** @param {object} options */
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TsNoEmptyObjectType {}

impl Rule for TsNoEmptyObjectType {
    const META: Meta = Meta::untyped("jsdoc/ts-no-empty-object-type", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx).filter(|block| block.settings.mode == Mode::Typescript) {
            for (tag, ty) in block.types() {
                for part in
                    ty.parts().into_iter().filter(|part| part.is(Tag::TypeLiteral) && part.children().is_empty())
                {
                    cx.report(block.place_of(tag, part), "`{}` takes numbers and strings too.")
                        .help("Use `object`, or `Record<string, never>` for an empty one.");
                }
            }
        }
    }
}
