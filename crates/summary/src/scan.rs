//! The lengths of tokens, for the scans that run in place of the parser or ahead of it.
//!
//! `rest` is the text after a token's first byte.

use memchr::memmem::Finder;
use std::sync::LazyLock;

/// `None` if the slash starts no comment.
pub fn comment_length(rest: &[u8]) -> Option<usize> {
    static END: LazyLock<Finder> = LazyLock::new(|| Finder::new("*/"));
    match rest {
        [b'/', ..] => Some(memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len())),
        [b'*', inside @ ..] => Some(END.find(inside).map_or(rest.len(), |end| end + 3)),
        _ => None,
    }
}

/// Zero if the line holds no closing quote: then it was no quote, but JSX text or a division.
pub fn quoted_length(rest: &[u8], quote: u8) -> usize {
    let mut at = 0;
    while let Some(found) = rest.get(at..).and_then(|it| memchr::memchr3(quote, b'\\', b'\n', it)) {
        match rest[at + found] {
            b'\n' => break,
            b'\\' => at += found + 2,
            _ => return at + found + 1,
        }
    }
    0
}

/// The length of a template's text, and whether it ends in `${`.
pub fn template_length(rest: &[u8]) -> (usize, bool) {
    let mut at = 0;
    while let Some(&byte) = rest.get(at) {
        at += if byte == b'\\' { 2 } else { 1 };
        match byte {
            b'`' => break,
            b'$' if rest.get(at) == Some(&b'{') => return (at + 1, true),
            _ => {}
        }
    }
    (at, false)
}
