use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A line of a doc comment whose `*` does not stand under the first `*` of the comment.

## Example

Reported:

```js
/**
   * Counts the rows.
 */
```

Accepted:

```js
/**
 * Counts the rows.
 */
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct CheckAlignment {
    /// How many spaces further in than the `/**` each `*` stands.
    inner_indent: usize,
}

impl Default for CheckAlignment {
    fn default() -> Self {
        CheckAlignment { inner_indent: 1 }
    }
}

impl Rule for CheckAlignment {
    const META: Meta = Meta::untyped("jsdoc/check-alignment", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            let wanted =
                cx.source.indentation(block.span.start).to_owned() + &" ".repeat(self.inner_indent.min(MAX_INDENT));
            let last = block.lines.len() - 1;
            let has_star =
                |&(position, line): &(usize, &Line)| !line.star.is_empty() || (position == last && line.is_blank());
            let indents = block.lines.iter().enumerate().skip(1).filter(has_star).map(|(_, line)| line.indent());
            let wrong: Vec<_> = indents.filter(|&indent| cx.text(indent).len() != wanted.len()).collect();
            if let Some(first) = wrong.first() {
                cx.report(Span::new(first.start, first.end + 1), "This `*` is out of line with the comment's first.")
                    .fix("Align the comment", || {
                        block.fix(wrong.iter().map(|&indent| Edit::replace(indent, &wanted)), cx)
                    });
            }
        }
    }
}

/// No line is this wide, so a larger number is a slip.
const MAX_INDENT: usize = 200;
