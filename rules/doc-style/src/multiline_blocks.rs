use jslint_blocks::prelude::*;
use jslint_lint::options::OneOrMany;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A doc comment that is laid out over lines otherwise than the project does it.

By default, a comment of several lines has no text beside its `/**` and its `*/`.

## Example

Reported:

```js
/** Counts the rows,
 * and no others. */
```

Accepted:

```js
/**
 * Counts the rows,
 * and no others.
 */
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct MultilineBlocks {
    /// Report text on the line of the `/**`.
    no_zero_line_text: bool,
    /// Report text on the line of the `*/`.
    no_final_line_text: bool,
    /// Report comments of one line.
    no_single_line_blocks: bool,
    /// The tags that may still have one. `*` stands for any.
    single_line_tags: Vec<String>,
    /// Report comments of several lines.
    no_multiline_blocks: bool,
    /// The tags that may still have several. `*` stands for any.
    multiline_tags: OneOrMany<String>,
    /// A description of this length may still have several.
    minimum_length_for_multiline: Option<usize>,
    /// So may a comment with several tags, or with a tag and a description.
    allow_multiple_tags: bool,
    /// Report a comment with one line of text that is shorter than this, if it takes several lines.
    require_single_line_under_count: Option<usize>,
}

impl Default for MultilineBlocks {
    fn default() -> Self {
        MultilineBlocks {
            no_zero_line_text: true,
            no_final_line_text: true,
            no_single_line_blocks: false,
            single_line_tags: vec!["lends".to_owned(), "type".to_owned()],
            no_multiline_blocks: false,
            multiline_tags: OneOrMany::Many(vec!["*".to_owned()]),
            minimum_length_for_multiline: None,
            allow_multiple_tags: true,
            require_single_line_under_count: None,
        }
    }
}

impl Rule for MultilineBlocks {
    const META: Meta = Meta::untyped("jsdoc/multiline-blocks", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            if block.is_one_line() {
                if !self.may_be_one_line(&block) {
                    cx.report(block.head(), "This comment is to take several lines.").fix("Spread it out", || {
                        block.fix([block.break_after_opening(), block.break_before_closing()], cx)
                    });
                }
            } else if self.is_too_short(&block) || (self.no_multiline_blocks && !self.may_be_several_lines(&block)) {
                let report = cx.report(block.head(), "This comment is to take one line.");
                if has_one_part(&block) && self.may_be_one_line(&block) {
                    report.fix("Put it on one line", || block.fix(onto_one_line(&block), cx));
                }
            } else if self.no_zero_line_text && !block.lines[0].is_blank() {
                cx.report(block.head(), "The line of the `/**` is to have no text.")
                    .fix("Move the text down", || block.fix([block.break_after_opening()], cx));
            } else if self.no_final_line_text && ends_with_prose(&block) {
                cx.report(block.head(), "The line of the `*/` is to have no text.")
                    .fix("Move the `*/` down", || block.fix([block.break_before_closing()], cx));
            }
        }
    }
}

impl MultilineBlocks {
    fn may_be_one_line(&self, block: &Block) -> bool {
        !self.no_single_line_blocks || has_listed_tag(block, &self.single_line_tags)
    }

    fn may_be_several_lines(&self, block: &Block) -> bool {
        has_listed_tag(block, self.multiline_tags.as_slice())
            || self.minimum_length_for_multiline.is_some_and(|least| block.description.chars().count() >= least)
            || (self.allow_multiple_tags && !has_one_part(block))
    }

    fn is_too_short(&self, block: &Block) -> bool {
        let Some(least) = self.require_single_line_under_count else { return false };
        let only = jslint_lint::only(block.lines.iter().filter(|line| !line.is_blank()));
        only.is_some_and(|line| block.source.slice(line.span).chars().count() < least)
    }
}

fn has_listed_tag(block: &Block, words: &[String]) -> bool {
    block.tags.iter().any(|tag| words.iter().any(|word| word == "*" || *word == tag.word))
}

fn has_one_part(block: &Block) -> bool {
    block.tags.len() + usize::from(!block.description.is_empty()) <= 1
}

/// The type or the name of a tag does not count.
fn ends_with_prose(block: &Block) -> bool {
    !block.last_line().is_blank() && block.tags.last().is_none_or(|tag| !tag.description.is_empty())
}

fn onto_one_line(block: &Block) -> Vec<Edit> {
    let texts = || block.lines.iter().filter(|line| !line.is_blank()).map(|line| line.content);
    let starts = std::iter::once(block.lines[0].star.end).chain(texts().map(|text| text.end));
    let ends = texts().map(|text| text.start).chain([block.last_line().span.end]);
    starts.zip(ends).map(|(start, end)| Edit::replace(Span::new(start, end), " ")).collect()
}
