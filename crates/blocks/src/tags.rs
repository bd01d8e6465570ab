//! Splits the lines of a comment into tags, and each tag into its type, its name and its description.

use crate::lines::{Line, joined, pieces};
use crate::vocabulary::{has_name, has_type};
use jslint_tree::Span;
use std::ops::Range;

/// A part that is not written is empty.
#[derive(Debug, Default)]
pub struct BlockTag {
    /// Without the `@`.
    pub word: String,
    /// With the `@`.
    pub word_span: Span,
    /// What stands in the braces, on one line.
    pub ty: String,
    pub braces: Option<Span>,
    pub name: String,
    /// With the brackets and the default.
    pub name_span: Span,
    pub is_optional: bool,
    /// With the `=` before it.
    pub default: Option<Span>,
    /// On one line.
    pub description: String,
    /// From the end of the type or the name to the end of the tag's last word.
    pub rest: Span,
    /// Its positions among the block's lines, with the blank ones after it.
    pub lines: Range<usize>,
}

impl BlockTag {
    /// From the `@` to the end of its last word.
    pub fn span(&self) -> Span {
        self.word_span.through(self.rest)
    }

    /// The name and the description as one text, for a tag whose first word is no name.
    pub fn text(&self) -> String {
        format!("{} {}", self.name, self.description).trim().to_owned()
    }

    /// What a `@template` declares, without modifiers and defaults.
    pub fn template_names(&self) -> Vec<&str> {
        let (mut depth, mut names, mut start) = (0, Vec::new(), 0);
        for (at, c) in self.name.char_indices().chain([(self.name.len(), ',')]) {
            depth += i32::from("<({".contains(c)) - i32::from(">)}".contains(c));
            if c == ',' && depth <= 0 {
                let declared = self.name[start..at].trim_start().trim_start_matches('[');
                names.extend(declared.split(['=', ']']).next().map(str::trim).filter(|name| !name.is_empty()));
                start = at + 1;
            }
        }
        names
    }
}

fn tag_word(content: &str) -> Option<&str> {
    let rest = content.strip_prefix('@')?;
    Some(&rest[..rest.find(char::is_whitespace).unwrap_or(rest.len())]).filter(|it| !it.is_empty() && !it.contains('/'))
}

pub(crate) fn tags_of(text: &str, lines: &[Line]) -> Vec<BlockTag> {
    let (mut starts, mut is_fenced) = (Vec::new(), false);
    for (position, line) in lines.iter().enumerate() {
        let content = line.content.text(text);
        starts.extend(tag_word(content).filter(|_| !is_fenced).map(|word| (position, word)));
        is_fenced ^= content.matches("```").count() % 2 == 1;
    }
    let ends = starts.iter().skip(1).map(|&(position, _)| position).chain([lines.len()]);
    starts.iter().zip(ends).map(|(&(start, word), end)| read_tag(text, lines, start..end, word)).collect()
}

fn read_tag(text: &str, all_lines: &[Line], range: Range<usize>, word: &str) -> BlockTag {
    let lines = &all_lines[range.clone()];
    let word_span = Span::new(lines[0].content.start, lines[0].content.start + 1 + word.len() as u32);
    let end = lines.iter().rfind(|line| !line.is_blank()).map_or(word_span.end, |line| line.content.end);
    let rest = Span::new(word_span.end, end);
    let mut tag = BlockTag { word: word.to_owned(), word_span, rest, lines: range, ..BlockTag::default() };
    let is_readable = tag.read_type(text, lines).and_then(|()| tag.read_name(text, lines)).is_some();
    if is_readable {
        tag.description = joined(text, lines, tag.rest);
    }
    tag
}

impl BlockTag {
    /// `None` if the braces do not close.
    fn read_type(&mut self, text: &str, lines: &[Line]) -> Option<()> {
        let on_line = Span::new(self.rest.start, lines[0].content.end).text(text).trim_start();
        if !has_type(&self.word) || !on_line.starts_with('{') {
            return Some(());
        }
        let (start, mut depth) = (lines[0].content.end - on_line.len() as u32, 0);
        let mut bytes = pieces(lines, Span::new(start, self.rest.end)).flat_map(|piece| piece.start..piece.end);
        let close = bytes.find(|&at| {
            depth += i32::from(text.as_bytes()[at as usize] == b'{') - i32::from(text.as_bytes()[at as usize] == b'}');
            depth == 0
        })?;
        self.ty = joined(text, lines, Span::new(start + 1, close));
        self.braces = Some(Span::new(start, close + 1));
        self.rest.start = close + 1;
        Some(())
    }

    /// `None` if the brackets do not close, or hold no name.
    fn read_name(&mut self, text: &str, lines: &[Line]) -> Option<()> {
        self.name_span = Span::at(self.rest.start);
        let first = pieces(lines, self.rest).find(|piece| !piece.text(text).trim().is_empty());
        let Some(piece) = first.filter(|_| has_name(&self.word)) else { return Some(()) };
        let on_line = piece.text(text).trim_start();
        if self.word == "see" && on_line.contains("{@link") {
            return Some(());
        }
        let length = if self.word == "template" { list_length(on_line) } else { name_length(on_line) }?;
        let (written, start) = (&on_line[..length], piece.end - on_line.len() as u32);
        let span = Span::new(start, start + length as u32);
        let inside = written.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        let name = match inside.filter(|_| self.word != "template").map(|inside| (inside, inside.split_once('='))) {
            Some((_, Some((_, default)))) if default.trim().is_empty() => return None,
            Some((_, Some((name, _)))) => {
                self.default = Some(Span::new(start + 1 + name.trim_end().len() as u32, span.end - 1));
                name.trim()
            }
            Some((name, None)) => name.trim(),
            None => written,
        };
        (self.name, self.name_span, self.is_optional) = (name.to_owned(), span, inside.is_some());
        self.rest.start = span.end;
        (!name.is_empty()).then_some(())
    }
}

fn name_length(text: &str) -> Option<usize> {
    if let Some(length) = text.strip_prefix('"').and_then(|rest| rest.find('"')) {
        return Some(length + 2);
    }
    let mut depth = 0;
    let end = text.find(|c: char| {
        depth += i32::from(c == '[') - i32::from(c == ']');
        depth == 0 && c.is_whitespace()
    });
    (depth == 0).then_some(end.unwrap_or(text.len()))
}

/// The length of `T, U, [V=string]`.
fn list_length(text: &str) -> Option<usize> {
    let mut length = name_length(text)?;
    while length < text.len() && (text[..length].ends_with(',') || text[length..].trim_start().starts_with(',')) {
        let next = text[length..].trim_start();
        length = text.len() - next.len() + name_length(next)?;
    }
    Some(length)
}
