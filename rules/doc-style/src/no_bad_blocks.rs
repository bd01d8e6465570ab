use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A comment with tags that does not start with exactly two stars, and so is no doc comment.

Where the compiler reads the file's JSDoc, the tags would start to count, so the fix is a suggestion.

## Example

Reported:

```js
/* @param {string} text */
function trim(text) {}
```

Accepted:

```js
/** @param {string} text */
function trim(text) {}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoBadBlocks {
    /// The words that a comment may start with, after its `@`.
    ignore: Vec<String>,
    /// Also report a comment that starts with three stars and has no tag.
    prevent_all_multi_asterisk_blocks: bool,
}

impl Default for NoBadBlocks {
    fn default() -> Self {
        let ignore = ["ts-check", "ts-expect-error", "ts-ignore", "ts-nocheck"].map(str::to_owned).into();
        NoBadBlocks { ignore, prevent_all_multi_asterisk_blocks: false }
    }
}

impl Rule for NoBadBlocks {
    const META: Meta = Meta::untyped("jsdoc/no-bad-blocks", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for &comment in cx.source.comments().iter().filter(|&&comment| cx.text(comment).starts_with("/*")) {
            let inside = cx.source.comment_text(comment);
            let stars = inside.len() - inside.trim_start_matches('*').len();
            if stars == 1 || stars == inside.len() || inside.trim_start().starts_with("eslint") {
                continue;
            }
            let block = Block::of_comment(comment, cx);
            let has_tag = block.tags.iter().any(|tag| !self.ignore.contains(&tag.word));
            if has_tag || (stars > 1 && self.prevent_all_multi_asterisk_blocks) {
                let opening = Span::new(comment.start, comment.start + 2 + stars as u32);
                cx.report(opening, "A doc comment starts with `/**`.").fix("Start it with `/**`", || {
                    let changes_types = stars == 0 && cx.compiler_reads_jsdoc();
                    (Safety::Safe.only_if(!changes_types), Rewrite::of_comment_words(Edit::replace(opening, "/**")))
                });
            }
        }
    }
}
