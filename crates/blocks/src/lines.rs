//! The lines of a block comment.

use jslint_tree::Span;

/// Between its parts there is only white space.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    /// Without the line break, and on the last line without the `*/`.
    pub span: Span,
    /// The opening of the comment, the `*` that starts a later line, or nothing.
    pub star: Span,
    pub content: Span,
}

impl Line {
    pub fn is_blank(&self) -> bool {
        self.content.is_empty()
    }

    pub fn indent(&self) -> Span {
        Span::new(self.span.start, self.star.start)
    }

    /// Between the star and the content.
    pub fn gap(&self) -> Span {
        Span::new(self.star.end, self.content.start)
    }
}

pub(crate) fn lines_of(text: &str, comment: Span) -> Vec<Line> {
    let inside = Span::new(comment.start, comment.end - 2).text(text);
    let mut start = comment.start;
    let line = |(position, whole): (usize, &str)| {
        let written = whole.strip_suffix('\r').unwrap_or(whole);
        let span = Span::new(start, start + written.len() as u32);
        start += whole.len() as u32 + 1;
        let offset = |rest: &str| span.end - rest.len() as u32;
        let at_star = written.trim_start();
        let after_star = match at_star.strip_prefix('/').filter(|_| position == 0) {
            Some(opening) => opening.trim_start_matches('*'),
            None => at_star.strip_prefix('*').unwrap_or(at_star),
        };
        let content = after_star.trim_start();
        Line {
            span,
            star: Span::new(offset(at_star), offset(after_star)),
            content: Span::new(offset(content), offset(content) + content.trim_end().len() as u32),
        }
    };
    inside.split('\n').enumerate().map(line).collect()
}

/// What the lines say within a span, piece by piece.
pub(crate) fn pieces(lines: &[Line], within: Span) -> impl Iterator<Item = Span> {
    let cut = move |line: &Line| (line.content.start.max(within.start), line.content.end.min(within.end));
    lines.iter().map(cut).filter(|(start, end)| start < end).map(|(start, end)| Span::new(start, end))
}

/// Those pieces on one line.
pub(crate) fn joined(text: &str, lines: &[Line], within: Span) -> String {
    let words = pieces(lines, within).map(|piece| piece.text(text).trim()).filter(|piece| !piece.is_empty());
    words.collect::<Vec<_>>().join(" ")
}
