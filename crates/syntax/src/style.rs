//! Reads a file's lines and style from its text, and writes text in that style.

use crate::Source;
use jslint_tree::Span;

/// What ends a line in JavaScript.
const LINE_BREAKS: [char; 4] = ['\n', '\r', '\u{2028}', '\u{2029}'];

impl<'p> Source<'p> {
    pub fn has_line_break_in(self, span: impl Into<Span>) -> bool {
        self.slice(span).contains(LINE_BREAKS)
    }

    /// A blank line inside a comment does not count.
    pub fn has_blank_line_in(self, gap: Span) -> bool {
        let comments = self.comments_in(gap);
        let starts = [gap.start].into_iter().chain(comments.iter().map(|comment| comment.end));
        let ends = comments.iter().map(|comment| comment.start).chain([gap.end]);
        let is_blank = |text: &str| {
            text.split('\n').skip(1).collect::<Vec<_>>().iter().rev().skip(1).any(|it| it.trim().is_empty())
        };
        starts.zip(ends).any(|(start, end)| is_blank(self.slice(Span::new(start, end))))
    }

    /// The comments in a span, as text that can stand before code.
    pub fn comments_as_prefix(self, span: Span) -> String {
        let end_of =
            |comment: Span| if self.slice(comment).starts_with("//") { self.line_end(comment.end) } else { " " };
        self.comments_in(span).iter().flat_map(|&comment| [self.slice(comment), end_of(comment)]).collect()
    }

    pub fn line_breaks_in(self, span: impl Into<Span>) -> usize {
        let text = self.slice(span);
        // Nearly all text has only LF, and that is counted far sooner.
        if memchr::memchr2(b'\r', 0xe2, text.as_bytes()).is_none() {
            return memchr::memchr_iter(b'\n', text.as_bytes()).count();
        }
        text.matches(LINE_BREAKS).count() - text.matches("\r\n").count()
    }

    /// The line end in use nearest to an offset.
    pub fn line_end(self, near: u32) -> &'static str {
        let text = self.text();
        let (before, after) = text.split_at(text.floor_char_boundary(near as usize));
        let next = memchr::memchr2(b'\n', b'\r', after.as_bytes()).map(|at| at + before.len());
        match next.or_else(|| before.trim_end_matches('\n').rfind('\r').filter(|_| before.contains("\r\n"))) {
            Some(at) if text[at..].starts_with("\r\n") => "\r\n",
            Some(at) if text[at..].starts_with('\r') => "\r",
            _ => "\n",
        }
    }

    pub fn line_start(self, offset: u32) -> u32 {
        memchr::memrchr2(b'\n', b'\r', self.slice(Span::new(0, offset)).as_bytes()).map_or(0, |at| at as u32 + 1)
    }

    /// The white space that the line of an offset starts with.
    pub fn indentation(self, offset: u32) -> &'p str {
        leading_blanks(self.slice(Span::new(self.line_start(offset), offset)))
    }

    /// One level of the file's indentation.
    pub fn indent_unit(self) -> &'p str {
        let is_code = |line: &&str| !line.trim_start().starts_with('*') && !line.trim().is_empty();
        self.text().lines().filter(is_code).take(1_000).map(leading_blanks).find(|it| !it.is_empty()).unwrap_or("  ")
    }

    /// The quote of the file's first string.
    pub fn quote(self) -> char {
        self.file.quote()
    }

    /// A string literal with the quotes that the file uses.
    pub fn quoted(self, value: &str) -> String {
        let quote = self.quote();
        let mut text = String::from(quote);
        for c in value.chars() {
            match c {
                '\n' => text += "\\n",
                '\t' => text += "\\t",
                _ if c == quote || c == '\\' => text.extend(['\\', c]),
                _ if c.is_control() || LINE_BREAKS.contains(&c) => text += &format!("\\u{:04x}", c as u32),
                _ => text.push(c),
            }
        }
        text.push(quote);
        text
    }
}

fn leading_blanks(line: &str) -> &str {
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}
