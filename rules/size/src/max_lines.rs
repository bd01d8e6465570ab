use crate::lines::Skipped;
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
        let skipped = Skipped { blank_lines: self.skip_blank_lines, comments: self.skip_comments };
        let count = skipped.count_other_lines(cx.source, whole);
        if let Some(excess) = (count > self.max).then(|| skipped.other_lines(cx.source, whole).nth(self.max)).flatten()
        {
            cx.report(excess.through(whole), format!("The file has {count} lines, and the limit is {}.", self.max));
        }
    }
}
