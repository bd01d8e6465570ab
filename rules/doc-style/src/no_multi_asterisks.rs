use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A second `*` at the start of a line of a doc comment, or before its `*/`.

## Example

Reported:

```js
/** Counts the rows. **/
```

Accepted:

```js
/** Counts the rows. */
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoMultiAsterisks {
    /// Accept a star that stands apart from the first, as in a Markdown list.
    allow_whitespace: bool,
    /// Check the end of the comment.
    prevent_at_end: bool,
    /// Check the starts of its lines.
    prevent_at_middle_lines: bool,
}

impl Default for NoMultiAsterisks {
    fn default() -> Self {
        NoMultiAsterisks { allow_whitespace: false, prevent_at_end: true, prevent_at_middle_lines: true }
    }
}

impl Rule for NoMultiAsterisks {
    const META: Meta = Meta::untyped("jsdoc/no-multi-asterisks", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            let middle = block.lines.get(1..block.lines.len() - 1).unwrap_or_default();
            let in_middle =
                middle.iter().filter(|_| self.prevent_at_middle_lines).find_map(|line| self.at_start(line, cx));
            if let Some(stars) = in_middle.or_else(|| self.at_end(&block, cx)) {
                cx.report(stars, "One `*` is enough here.").fix("Remove the others", || {
                    let (safety, rewrite) = block.fix([Edit::delete(stars)], cx);
                    (safety.only_if(!may_be_example(stars, &block, cx)), rewrite)
                });
            }
        }
    }
}

/// An example may hold a doc comment of its own. Without its stars, its tags would be the outer comment's.
fn may_be_example(stars: Span, block: &Block, cx: &Context) -> bool {
    let is_fenced = cx.text(Span::new(block.span.start, stars.start)).matches("```").count() % 2 == 1;
    is_fenced || cx.text(Span::new(stars.end, block.span.end)).starts_with('@')
}

impl NoMultiAsterisks {
    fn at_start(&self, line: &Line, cx: &Context) -> Option<Span> {
        let content = cx.text(line.content);
        let rest = content.trim_start_matches(|c| c == '*' || (c == ' ' && !line.gap().is_empty()));
        let is_bold =
            content.strip_prefix("**").is_some_and(|rest| rest.starts_with(|c: char| c != '*' && !c.is_whitespace()));
        let is_excused = (self.allow_whitespace || is_bold) && !line.gap().is_empty();
        (content.starts_with('*') && !is_excused)
            .then(|| Span::new(line.content.start, line.content.end - rest.len() as u32))
    }

    fn at_end(&self, block: &Block, cx: &Context) -> Option<Span> {
        let line = block.last_line();
        let from = if block.is_one_line() { line.content.start } else { line.star.start };
        let text = cx.text(Span::new(from, line.span.end));
        let kept = text.trim_end_matches(['*', ' ']).len();
        // To the plugin, stars that follow a type are the tag's name.
        let is_name = block.tags.last().is_some_and(|tag| tag.name.starts_with('*'));
        let first = text[kept..].find('*').filter(|_| self.prevent_at_end && !is_name)?;
        (!self.allow_whitespace || text.ends_with('*')).then(|| Span::new(from + (kept + first) as u32, line.span.end))
    }
}
