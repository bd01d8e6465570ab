use jslint_lint::prelude::*;

const DOCS: &str = r#"
A file with more lines than the config allows.

## Example

With:

```yaml
max: 1
```

Reported:

```js
export const width = 1;
export const depth = 2;
```

Accepted:

```js
export const width = 1, depth = 2;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct MaxLines {
    /// The greatest number.
    max: usize,
    /// Do not count empty lines.
    skip_blank_lines: bool,
    /// Do not count lines that hold only comments.
    skip_comments: bool,
}

impl Default for MaxLines {
    fn default() -> Self {
        MaxLines { max: 300, skip_blank_lines: false, skip_comments: false }
    }
}

impl Rule for MaxLines {
    const META: Meta = Meta::untyped("max-lines", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn read(array: OptionArray) -> OptionArray {
        array.value("max").object()
    }

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        let whole = Span::new(0, cx.source.text().len() as u32);
        let lines = crate::lines::counted(cx.source, whole, self.skip_blank_lines, self.skip_comments);
        if let Some(&excess) = lines.get(self.max) {
            cx.report(
                excess.through(whole),
                format!("The file has {} lines, and the limit is {}.", lines.len(), self.max),
            );
        }
    }
}
