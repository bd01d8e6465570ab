//! What an edit owes to the comments around it.

use crate::finding::Edit;
use crate::rewrite::seams::is_word_char;
use crate::source;
use crate::tags::scan_tags;
use jslint_project::File;
use jslint_tree::Span;

/// The comments that speak of one line.
const LINE_DIRECTIVES: [&str; 4] = ["@ts-ignore", "@ts-expect-error", "-next-line", "-ignore next"];

/// Whether every comment is still there. With `drops_tags`, the words outside the heads of tags are enough.
pub(super) fn survive(file: &File, edits: &[Edit], drops_tags: bool) -> bool {
    let is_moved = |comment: Span| edits.iter().any(|edit| edit.text.contains(comment.text(&file.text)));
    edits.iter().all(|edit| {
        overlapping(file, edit.span)
            .all(|comment| is_moved(comment) || (drops_tags && !has_prose_in(file, comment, edit.span)))
    })
}

fn overlapping(file: &File, span: Span) -> impl Iterator<Item = Span> {
    let first = file.comments.partition_point(|comment| comment.end <= span.start);
    file.comments[first..].iter().copied().take_while(move |comment| comment.start < span.end && !span.is_empty())
}

fn has_prose_in(file: &File, comment: Span, removed: Span) -> bool {
    let text = comment.text(&file.text);
    // `f/**<T>*/()`
    let is_type_arguments = text.strip_prefix("/**").is_some_and(|rest| {
        rest.trim_start().starts_with('<') && rest.trim_end_matches("*/").trim_end().ends_with('>')
    });
    let heads: Vec<_> =
        scan_tags(file, comment).iter().map(|tag| Span::new(tag.span.start, tag.description.start)).collect();
    let words = text.char_indices().filter(|&(_, c)| is_word_char(c)).map(|(at, _)| comment.start + at as u32);
    !is_type_arguments
        && words
            .filter(|at| (removed.start..removed.end).contains(at))
            .any(|at| !heads.iter().any(|head| (head.start..head.end).contains(&at)))
}

/// Whether the edit adds or removes a line under a comment such as `// @ts-ignore`.
pub(super) fn parts_directive_from_line(file: &File, edit: &Edit) -> bool {
    let breaks = |text: &str| text.matches('\n').count();
    if breaks(&edit.text) == breaks(edit.span.text(&file.text)) {
        return false;
    }
    let line_start = source::line_start(file, edit.span.start);
    let above = Span::new(0, line_start).text(&file.text).trim_end().len() as u32;
    let comment = file.comments_in(Span::new(0, above)).last().filter(|comment| comment.end == above);
    comment.is_some_and(|comment| LINE_DIRECTIVES.iter().any(|word| comment.text(&file.text).contains(word)))
}
