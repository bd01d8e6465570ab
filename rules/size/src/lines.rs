//! Counting lines.

use jslint_lint::prelude::*;

/// The lines of a span that count. The end of the last line does not start another.
pub fn counted(source: Source, span: Span, skips_blank: bool, skips_comments: bool) -> Vec<Span> {
    let mut start = span.start;
    let lines = source.slice(span).split_inclusive('\n').map(|text| {
        start += text.len() as u32;
        Span::new(start - text.len() as u32, start)
    });
    let is_blank = |line: Span| source.slice(line).trim().is_empty();
    let is_comment = |line: Span| {
        let later = &source.comments()[source.comments().partition_point(|it| it.end <= line.start)..];
        let mut end = line.start;
        for comment in later.iter().take_while(|it| it.start < line.end) {
            if !is_blank(Span::new(end, comment.start.max(end))) {
                return false;
            }
            end = comment.end.min(line.end);
        }
        end > line.start && is_blank(Span::new(end, line.end))
    };
    lines.filter(|&line| !((skips_blank && is_blank(line)) || (skips_comments && is_comment(line)))).collect()
}
