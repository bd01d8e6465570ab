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
            let before = cx.text(Span::new(cx.source.line_start(block.span.start), block.span.start));
            let margin = before.chars().map(|c| if c == '\t' { c } else { ' ' });
            let wanted: String = margin.chain(std::iter::repeat_n(' ', self.inner_indent.min(MAX_INDENT))).collect();
            let is_wrong = |line: &&Line| {
                (line.is_blank() || !line.star.is_empty()) && cx.text(line.indent()).len() != wanted.len()
            };
            let wrong: Vec<_> = block.lines.iter().skip(1).filter(is_wrong).collect();
            if let Some(first) = wrong.first() {
                let align = |line: &&Line| {
                    let lacks_star = line.star.is_empty() && line.span != block.last_line().span;
                    Edit::replace(line.indent(), format!("{wanted}{}", if lacks_star { "*" } else { "" }))
                };
                cx.report(first.span, "This line does not start under the comment's first `*`.")
                    .fix("Align the comment", || block.fix(wrong.iter().map(align), cx));
            }
        }
    }
}

/// No line is this wide, so a larger number is a slip.
const MAX_INDENT: usize = 200;
