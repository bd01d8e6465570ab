//! Where a comment stands, and whom it is for.

use jslint_lint::prelude::*;

const TOOLS: [&str; 10] =
    ["eslint", "jslint-", "istanbul", "jscs", "jshint", "global ", "globals ", "exported ", "c8 ", "v8 "];

pub fn is_for_a_tool(words: &str) -> bool {
    TOOLS.iter().any(|tool| words.starts_with(tool))
}

/// What stands before a comment on its first line and after it on its last, without white space.
pub fn line_around(comment: Span, source: Source<'_>) -> (&str, &str) {
    let before = source.slice(Span::new(source.line_start(comment.start), comment.start));
    (before.trim(), source.text()[comment.end as usize..].lines().next().unwrap_or_default().trim())
}

/// A comment with its line if it has that to itself, and else with the blanks before it.
pub fn with_own_line(comment: Span, source: Source) -> Span {
    let rest = &source.text()[comment.end as usize..];
    match line_around(comment, source) {
        ("", "") => Span::new(
            source.line_start(comment.start),
            comment.end + rest.find('\n').map_or(rest.len(), |at| at + 1) as u32,
        ),
        _ => {
            Span::new(source.slice(Span::new(0, comment.start)).trim_end_matches([' ', '\t']).len() as u32, comment.end)
        }
    }
}
