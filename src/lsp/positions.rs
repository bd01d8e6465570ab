//! Positions as the client counts them.

use jslint_engine::Lines;
use jslint_lint::Edit;
use jslint_tree::Span;
use lsp_types::{Position, PositionEncodingKind, Range, TextEdit};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Units {
    Utf8,
    #[default]
    Utf16,
    Utf32,
}

impl Units {
    /// The first that the client lists.
    pub fn negotiate(offered: &[PositionEncodingKind]) -> Units {
        let known = |kind| [Units::Utf8, Units::Utf16, Units::Utf32].into_iter().find(|units| &units.kind() == kind);
        offered.iter().find_map(known).unwrap_or_default()
    }

    pub fn kind(self) -> PositionEncodingKind {
        match self {
            Units::Utf8 => PositionEncodingKind::UTF8,
            Units::Utf16 => PositionEncodingKind::UTF16,
            Units::Utf32 => PositionEncodingKind::UTF32,
        }
    }

    fn width(self) -> fn(char) -> usize {
        match self {
            Units::Utf8 => char::len_utf8,
            Units::Utf16 => char::len_utf16,
            Units::Utf32 => |_| 1,
        }
    }

    fn position(self, lines: &Lines, offset: u32) -> Position {
        let line = lines.line(offset);
        let character = if self == Units::Utf16 {
            lines.position(offset).column - 1
        } else {
            let before = Span::new(0, offset - lines.start_of(line)).text(lines.text_from(line));
            before.chars().map(self.width()).sum::<usize>() as u32
        };
        Position { line: line - 1, character }
    }

    pub fn range(self, lines: &Lines, span: Span) -> Range {
        Range { start: self.position(lines, span.start), end: self.position(lines, span.end) }
    }

    pub fn span(self, lines: &Lines, range: Range) -> Span {
        let [start, end] = [range.start, range.end].map(|position| {
            lines.offset(position.line.min(u32::MAX - 2) + 1, position.character as usize, self.width())
        });
        Span::new(start.min(end), start.max(end))
    }

    pub fn text_edits(self, lines: &Lines, edits: &[Edit]) -> Vec<TextEdit> {
        edits.iter().map(|edit| TextEdit { range: self.range(lines, edit.span), new_text: edit.text.clone() }).collect()
    }
}
