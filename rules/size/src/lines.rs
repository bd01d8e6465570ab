//! Counting lines.

use jslint_lint::prelude::*;

/// Which lines do not count.
#[derive(Clone, Copy)]
pub struct Skipped {
    pub blank_lines: bool,
    pub comments: bool,
}

impl Skipped {
    /// The lines of a span that count. The end of the last line does not start another.
    pub fn other_lines(self, source: Source, span: Span) -> impl Iterator<Item = Span> {
        span.lines(source.text()).filter(move |&line| {
            !((self.blank_lines && is_blank(source, line)) || (self.comments && is_comment(source, line)))
        })
    }

    pub fn count_other_lines(self, source: Source, span: Span) -> usize {
        if self.blank_lines || self.comments {
            return self.other_lines(source, span).count();
        }
        let text = source.slice(span);
        memchr::memchr_iter(b'\n', text.as_bytes()).count() + usize::from(!text.is_empty() && !text.ends_with('\n'))
    }
}

fn is_blank(source: Source, span: Span) -> bool {
    source.slice(span).trim().is_empty()
}

fn is_comment(source: Source, line: Span) -> bool {
    let later = &source.comments()[source.comments().partition_point(|it| it.end <= line.start)..];
    let mut end = line.start;
    for comment in later.iter().take_while(|it| it.start < line.end) {
        if !is_blank(source, Span::new(end, comment.start.max(end))) {
            return false;
        }
        end = comment.end.min(line.end);
    }
    end > line.start && is_blank(source, Span::new(end, line.end))
}
