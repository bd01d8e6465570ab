use crate::lines::Skipped;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A function with more lines than the config allows.

## Example

With:

```yaml
max: 1
```

Reported:

```js
export function depth() {
  return 4;
}
```

Accepted:

```js
export const depth = () => 4;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct MaxLinesPerFunction {
    /// The greatest number.
    max: usize,
    /// Do not count empty lines.
    skip_blank_lines: bool,
    /// Do not count lines that hold only comments.
    skip_comments: bool,
    /// Also check a function that is called at once.
    #[serde(rename = "IIFEs")]
    counts_called: bool,
}

impl Default for MaxLinesPerFunction {
    fn default() -> Self {
        MaxLinesPerFunction { max: 50, skip_blank_lines: false, skip_comments: false, counts_called: false }
    }
}

impl Rule for MaxLinesPerFunction {
    const META: Meta = Meta::untyped("max-lines-per-function", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Function];

    fn read(array: OptionArray) -> OptionArray {
        array.value("max").object()
    }

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        if !function.is_function()
            || (function.is_called() && !self.counts_called)
            || function.text().len() < self.max
            || cx.source.line_breaks_in(function) < self.max
        {
            return;
        }
        let skipped = Skipped { blank_lines: self.skip_blank_lines, comments: self.skip_comments };
        let count = skipped.count_other_lines(cx.source, function.span());
        if count > self.max {
            cx.report(
                function.head_span(),
                format!("{} has {count} lines, and the limit is {}.", function.described(), self.max),
            );
        }
    }
}
