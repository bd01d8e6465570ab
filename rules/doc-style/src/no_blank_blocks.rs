use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A doc comment that says nothing.

## Example

Reported:

```js
/** */
function reset() {}
```

Accepted:

```js
/** Forgets every row. */
function reset() {}
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoBlankBlocks {
    /// Whether a fix removes the comment.
    enable_fixer: bool,
}

impl Rule for NoBlankBlocks {
    const META: Meta = Meta::untyped("jsdoc/no-blank-blocks", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx).filter(|block| block.lines.iter().all(Line::is_blank)) {
            let line = block.lines[block.lines.len().saturating_sub(2)];
            let report = cx.report(line.span, "This doc comment is empty.");
            if self.enable_fixer {
                report.fix("Remove it", || {
                    // The compiler reads the last of several comments.
                    let uncovers = cx.compiler_reads_jsdoc() && cx.source.comment_before(block.span.start).is_some();
                    (Safety::Safe.only_if(!uncovers), Rewrite::of_comment_words(block.remove()))
                });
            }
        }
    }
}
