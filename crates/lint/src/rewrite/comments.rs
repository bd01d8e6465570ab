//! What an edit owes to the comments around it.

use crate::finding::Edit;
use crate::rewrite::seams::is_word_char;
use crate::tags::scan_tags;
use jslint_project::File;
use jslint_syntax::Source;
use jslint_tree::Span;
use rustc_hash::FxHashMap;

/// The comments that speak of one line.
const LINE_DIRECTIVES: [&str; 4] = ["@ts-ignore", "@ts-expect-error", "-next-line", "-ignore next"];

/// Whether every comment is still there. With `drops_tags`, the words outside the heads of tags are enough.
pub(super) fn survive(file: &File, edits: &[Edit], drops_tags: bool) -> bool {
    // Each copy in the new text stands for one comment.
    let mut used = FxHashMap::<&str, usize>::default();
    let mut is_moved = |comment: Span| {
        let (text, copies) = (comment.text(&file.text), used.entry(comment.text(&file.text)).or_default());
        *copies += 1;
        edits.iter().flat_map(|edit| edit.text.matches(text)).nth(*copies - 1).is_some()
    };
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
    let heads: Vec<_> = scan_tags(Source::of(file), comment)
        .iter()
        .map(|tag| Span::new(tag.span.start, tag.description.start))
        .collect();
    let words = text.char_indices().filter(|&(_, c)| is_word_char(c)).map(|(at, _)| comment.start + at as u32);
    !is_type_arguments
        && words
            .filter(|at| (removed.start..removed.end).contains(at))
            .any(|at| !heads.iter().any(|head| (head.start..head.end).contains(&at)))
}

/// The comment that speaks of the line at an offset.
fn directive_above(file: &File, offset: u32) -> Option<&str> {
    let comment = Source::of(file).comment_before(Source::of(file).line_start(offset))?.text(&file.text);
    LINE_DIRECTIVES.iter().any(|word| comment.contains(word)).then_some(comment)
}

/// Whether the edit adds or removes a line under a comment such as `// @ts-ignore`.
pub(super) fn parts_directive_from_line(file: &File, edit: &Edit) -> bool {
    let breaks = |text: &str| text.matches('\n').count();
    breaks(&edit.text) != breaks(edit.span.text(&file.text)) && directive_above(file, edit.span.start).is_some()
}

/// Whether the edit may take away the error that a `@ts-expect-error` is there for, which is an error too.
pub(super) fn is_under_expected_error(file: &File, edit: &Edit) -> bool {
    directive_above(file, edit.span.start).is_some_and(|comment| comment.contains("@ts-expect-error"))
}
