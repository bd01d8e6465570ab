use jslint_lint::prelude::*;

const DOCS: &str = "
A byte order mark at the start of a file, or the lack of one.

## Example

With:

```yaml
when: always
```

Reported:

```js
export const depth = 4;
```

Accepted:

```js
\u{feff}export const depth = 4;
```
";

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct UnicodeBom {
    /// `never` or `always`.
    when: When,
}

impl Rule for UnicodeBom {
    const META: Meta = Meta::untyped("unicode-bom", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn read(array: OptionArray) -> OptionArray {
        array.value("when")
    }

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        if cx.source.has_byte_order_mark() != (self.when == When::Always) {
            let (message, title) = if self.when == When::Always {
                ("The file has no byte order mark.", "Add one")
            } else {
                ("The file starts with a byte order mark.", "Remove it")
            };
            cx.report(Span::at(0), message).fix_byte_order_mark(title);
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum When {
    #[default]
    Never,
    Always,
}
