//! Positions as the client counts them.

use crate::lines::Lines;
use jslint_tree::Span;
use serde_json::{Value, json};

#[derive(Clone, Copy)]
pub struct Units {
    pub name: &'static str,
    width: fn(char) -> usize,
}

/// UTF-16 is the protocol's default.
const UNITS: [Units; 3] = [
    Units { name: "utf-16", width: char::len_utf16 },
    Units { name: "utf-8", width: char::len_utf8 },
    Units { name: "utf-32", width: |_| 1 },
];

impl Units {
    /// The first that the client lists.
    pub fn negotiate(offered: &Value) -> Units {
        let known = |name: &Value| UNITS.into_iter().find(|units| name == units.name);
        offered.as_array().into_iter().flatten().find_map(known).unwrap_or(UNITS[0])
    }

    pub fn range(self, lines: &Lines, span: Span) -> Value {
        let position = |offset: u32| {
            let line = lines.line(offset);
            let character = match self.name {
                "utf-16" => lines.position(offset).column as usize - 1,
                _ => Span::new(0, offset - lines.start_of(line))
                    .text(lines.text_from(line))
                    .chars()
                    .map(self.width)
                    .sum(),
            };
            json!({ "line": line - 1, "character": character })
        };
        json!({ "start": position(span.start), "end": position(span.end) })
    }

    pub fn span(self, lines: &Lines, range: &Value) -> Option<Span> {
        let offset = |position: &Value| {
            let line = u32::try_from(position["line"].as_u64()?).unwrap_or(u32::MAX).min(u32::MAX - 2);
            Some(lines.offset(line + 1, position["character"].as_u64()? as usize, self.width))
        };
        let (start, end) = (offset(&range["start"])?, offset(&range["end"])?);
        Some(Span::new(start.min(end), start.max(end)))
    }
}
