//! Keeps input that would overflow the stack away from the parser, which has no limit of its own.
//!
//! The estimate here is coarse and errs high. The exact limit is applied when the tree is lowered.

use crate::STACK_BYTES;
use crate::scan::{comment_length, quoted_length, template_length};
use jslint_tree::{is_word_byte, word_length};

/// More than the parser puts on the stack for one token, in a build without optimisation too.
const BYTES_PER_LEVEL: usize = if cfg!(debug_assertions) { 8 << 10 } else { 2 << 10 };
const MAX_ESTIMATE: usize = STACK_BYTES / BYTES_PER_LEVEL;

#[derive(Clone, Copy, Default)]
struct Bracket {
    /// The estimate just inside it.
    base: usize,
    /// Tokens since it opened whose nesting outlasts a `,` or `;`: `else` and `<`.
    lasting: usize,
    in_template: bool,
}

/// Where the tokens that may all be open at once first outnumber what the stack holds.
pub fn first_too_deep(text: &str) -> Option<u32> {
    if text.len() <= MAX_ESTIMATE || most_tokens(text.as_bytes()) <= MAX_ESTIMATE {
        return None;
    }
    let bytes = text.as_bytes();
    let (mut outer, mut bracket) = (Vec::new(), Bracket::default());
    let (mut at, mut depth, mut after_value) = (0, 0, false);
    while let Some((&byte, rest)) = bytes.get(at..).and_then(|it| it.trim_ascii_start().split_first()) {
        at = bytes.len() - rest.len();
        match byte {
            b'/' if let Some(length) = comment_length(rest) => at += length,
            b'/' if !after_value && bytes[at.saturating_sub(2)] != b'<' && rest.first() != Some(&b'>') => {
                at += quoted_length(rest, b'/');
            }
            b'"' | b'\'' => at += quoted_length(rest, byte),
            b',' | b';' => depth = bracket.base + bracket.lasting,
            b'(' | b'[' | b'{' => {
                outer.push((bracket, depth));
                depth += 1;
                bracket = Bracket { base: depth, ..Bracket::default() };
            }
            b')' | b']' | b'}' | b'`' => {
                let in_template = byte == b'`' || bracket.in_template;
                if byte != b'`' {
                    (bracket, depth) = outer.pop().unwrap_or((bracket, depth));
                }
                let (length, opens) = if in_template { template_length(rest) } else { (0, false) };
                at += length;
                if opens {
                    outer.push((bracket, depth));
                    depth += 1;
                    bracket = Bracket { base: depth, lasting: 0, in_template };
                } else if byte == b'}' && !in_template && starts_statement(rest) {
                    depth = bracket.base + bracket.lasting;
                }
            }
            _ if is_word_byte(byte) => {
                let length = word_length(rest);
                let word = &bytes[at - 1..at + length];
                at += length;
                match word {
                    // These start a statement, which ends any expression before it.
                    b"const" | b"export" | b"interface" => depth = bracket.base + bracket.lasting,
                    b"else" => (bracket.lasting, depth) = (bracket.lasting + 1, depth + 1),
                    b"if" | b"while" | b"for" | b"with" | b"do" | b"new" | b"typeof" | b"void" | b"delete"
                    | b"await" | b"yield" | b"keyof" | b"readonly" | b"extends" | b"unique" => depth += 1,
                    _ => {}
                }
                after_value = !matches!(word, b"return" | b"case" | b"typeof");
            }
            b'<' => (bracket.lasting, depth) = (bracket.lasting + 1, depth + 1),
            b'>' => (bracket.lasting, depth) = (bracket.lasting.saturating_sub(1), depth + 1),
            _ => depth += 1,
        }
        if !is_word_byte(byte) {
            after_value = matches!(byte, b')' | b']' | b'"' | b'\'' | b'`');
        }
        if depth > MAX_ESTIMATE {
            return Some(text.floor_char_boundary(at) as u32);
        }
    }
    None
}

/// No fewer than the tokens of a text: its bytes, without white space and the letters that follow a letter.
fn most_tokens(bytes: &[u8]) -> usize {
    let is_letter = |byte: u8| (byte | 0x20).is_ascii_lowercase();
    let is_free = |(&before, &byte): (&u8, &u8)| {
        (byte == b' ') | (byte == b'\t') | (byte == b'\n') | (is_letter(before) & is_letter(byte))
    };
    // With no branches, and a count that fits a byte, this compiles to vector code.
    let blocks = bytes.chunks(128).zip(bytes.get(1..).unwrap_or_default().chunks(128));
    let free = blocks.map(|(before, own)| before.iter().zip(own).map(|pair| u8::from(is_free(pair))).sum::<u8>());
    bytes.len() - free.map(usize::from).sum::<usize>()
}

/// After a `}`, a new line that starts with a word or a comment is another statement or member.
fn starts_statement(rest: &[u8]) -> bool {
    let next = rest.iter().position(|byte| !byte.is_ascii_whitespace()).unwrap_or(0);
    rest[..next].contains(&b'\n') && (is_word_byte(rest[next]) || rest[next..].starts_with(b"/*"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_count_misses_no_token() {
        for (text, tokens) in [("", 0), ("new new Thing", 3), ("!(a?.[b])", 9), ("typeof\tvoid\n-x", 4)] {
            assert_eq!(most_tokens(text.as_bytes()), tokens, "{text}");
        }
        assert_eq!(most_tokens("new ".repeat(1000).as_bytes()), 1000);
    }
}
