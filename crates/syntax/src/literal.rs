//! The characters of a string or a template, each with the place where it is written.

use jslint_tree::Span;

/// One character as it is written: itself, or an escape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Piece {
    pub span: Span,
    /// A code point, or half of one. `None` for a backslash that only continues the line.
    pub value: Option<u32>,
    pub is_escape: bool,
}

/// `text` is what stands between the quotes, and `start` is its offset.
pub fn pieces(text: &str, start: u32) -> impl Iterator<Item = Piece> {
    let mut at = 0;
    std::iter::from_fn(move || {
        let first = text[at..].chars().next()?;
        let (length, value) = match first {
            '\\' => escape(&text[at + 1..]).map_or((1, Some(u32::from('\\'))), |(length, value)| (length + 1, value)),
            '\r' => (if text[at..].starts_with("\r\n") { 2 } else { 1 }, Some(u32::from('\n'))),
            _ => (first.len_utf8(), Some(u32::from(first))),
        };
        let span = Span::new(start + at as u32, start + (at + length) as u32);
        at += length;
        Some(Piece { span, value, is_escape: first == '\\' })
    })
}

/// Just those of the [`pieces`] that start with a backslash.
pub fn escapes(text: &str, start: u32) -> impl Iterator<Item = Piece> {
    let mut at = 0;
    std::iter::from_fn(move || {
        at += text[at..].find('\\')?;
        let piece = pieces(&text[at..], start + at as u32).next()?;
        at = (piece.span.end - start) as usize;
        Some(piece)
    })
}

/// The length and the value of what follows a backslash.
fn escape(rest: &str) -> Option<(usize, Option<u32>)> {
    let first = rest.chars().next()?;
    let hex = |digits: Option<&str>| u32::from_str_radix(digits.filter(|it| !it.starts_with('+'))?, 16).ok();
    let braced = rest.strip_prefix("u{").and_then(|inside| inside.split_once('}')).map(|(digits, _)| digits);
    let (length, value) = match first {
        '\r' if rest.starts_with("\r\n") => return Some((2, None)),
        '\n' | '\r' | '\u{2028}' | '\u{2029}' => return Some((first.len_utf8(), None)),
        'u' if let Some(value) = hex(braced) => (braced?.len() + "u{}".len(), value),
        'u' if let Some(value) = hex(rest.get(1..5)) => (5, value),
        'x' if let Some(value) = hex(rest.get(1..3)) => (3, value),
        '0'..='7' => {
            let most = if first <= '3' { 3 } else { 2 };
            let length = rest.bytes().take(most).take_while(|digit| (b'0'..=b'7').contains(digit)).count();
            (length, u32::from_str_radix(&rest[..length], 8).ok()?)
        }
        'b' => (1, 0x08),
        't' => (1, 0x09),
        'n' => (1, 0x0a),
        'v' => (1, 0x0b),
        'f' => (1, 0x0c),
        'r' => (1, 0x0d),
        _ => (first.len_utf8(), u32::from(first)),
    };
    Some((length, Some(value)))
}

/// The code point that two halves make, if they are a pair.
pub fn joined(high: u32, low: u32) -> Option<char> {
    let halves = [u16::try_from(high).ok()?, u16::try_from(low).ok()?];
    char::decode_utf16(halves).next()?.ok().filter(|whole| whole.len_utf16() == 2)
}
