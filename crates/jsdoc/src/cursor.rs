//! Tokens inside a comment, read straight from the file's text.

use crate::SyntaxError;
use jslint_tree::{Flags, Kind, List, MAX_NESTING, Name, NodeId, Span, Tree, word_length};

pub type Parsed<T = NodeId> = Result<T, SyntaxError>;

pub struct Cursor<'a> {
    /// The file's text up to the end of the comment's content.
    text: &'a str,
    pub tree: &'a mut Tree,
    /// Always at the start of a token, once `skip_space` has run.
    pub at: usize,
    /// Where the last token ended.
    pub end: usize,
    depth: u32,
    /// Inside the `extends` operand of a conditional type, where another may not start.
    pub in_extends: bool,
}

pub fn is_word_char(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || c == '$' || (!c.is_ascii() && c.is_alphanumeric())
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str, at: usize, tree: &'a mut Tree) -> Self {
        Cursor { text, tree, at, end: at, depth: 0, in_extends: false }
    }

    pub fn rest(&self) -> &'a str {
        self.text.get(self.at..).unwrap_or_default()
    }

    pub fn between(&self, start: usize, end: usize) -> &'a str {
        self.text.get(start..end).unwrap_or_default()
    }

    pub fn peek(&self) -> u8 {
        self.text.as_bytes().get(self.at).copied().unwrap_or(0)
    }

    /// Skips white space and the `*` that starts each line.
    pub fn skip_space(&mut self) {
        let mut line_start = false;
        loop {
            match self.peek() {
                b'\n' | b'\r' => line_start = true,
                b' ' | b'\t' => {}
                b'*' if line_start => line_start = false,
                _ => return,
            }
            self.at += 1;
        }
    }

    /// Moves past a token of this many bytes, and past the space and line comments after it.
    pub fn advance(&mut self, length: usize) {
        self.at += length;
        self.end = self.at;
        self.skip_space();
        while self.is_at("//") && self.depth > 0 {
            self.at += self.rest().find('\n').unwrap_or(self.rest().len());
            self.skip_space();
        }
    }

    pub fn on_new_line(&self) -> bool {
        self.at > self.end && self.between(self.end, self.at).bytes().any(|byte| byte == b'\n')
    }

    #[inline]
    pub fn is_at(&self, token: &str) -> bool {
        token.bytes().enumerate().all(|(offset, byte)| self.text.as_bytes().get(self.at + offset) == Some(&byte))
    }

    #[inline]
    pub fn eat(&mut self, token: &str) -> bool {
        let found = self.is_at(token);
        if found {
            self.advance(token.len());
        }
        found
    }

    pub fn fail<T>(&self, expected: &'static str) -> Parsed<T> {
        Err(SyntaxError { at: self.at.min(self.text.len()) as u32, expected })
    }

    /// `quoted` is the token between backticks, as an error shows it.
    pub fn expect(&mut self, quoted: &'static str) -> Parsed<()> {
        if self.eat(&quoted[1..quoted.len() - 1]) { Ok(()) } else { self.fail(quoted) }
    }

    pub fn peek_word(&self) -> &'a str {
        let rest = self.rest();
        let word = &rest[..word_length(rest.as_bytes())];
        if word.is_ascii() { word } else { &word[..word.find(|c| !is_word_char(c)).unwrap_or(word.len())] }
    }

    pub fn eat_word(&mut self, word: &str) -> bool {
        let found = self.is_at(word) && self.peek_word().len() == word.len();
        if found {
            self.advance(word.len());
        }
        found
    }

    pub fn word(&mut self) -> Parsed<Name> {
        let word = self.peek_word();
        if word.is_empty() {
            return self.fail("a name");
        }
        let name = Name::starting(self.rest().as_bytes(), word);
        self.advance(word.len());
        Ok(name)
    }

    pub fn binding(&mut self) -> Parsed {
        let start = self.at;
        let name = self.word()?;
        Ok(self.node(start, Kind::Binding { name, symbol: Default::default() }))
    }

    pub fn string(&mut self) -> Parsed<Name> {
        let quote = self.peek() as char;
        if quote != '"' && quote != '\'' {
            return self.fail("a string");
        }
        let mut value = String::new();
        let mut chars = self.rest().char_indices().skip(1);
        while let Some((offset, c)) = chars.next() {
            match c {
                '\n' => break,
                '\\' => value.extend(unescape(&mut chars.by_ref().map(|(_, c)| c))),
                _ if c == quote => {
                    self.advance(offset + 1);
                    return Ok(Name::new(&value));
                }
                _ => value.push(c),
            }
        }
        self.fail("a closing quote")
    }

    /// Tests what comes next, and leaves the cursor where it was.
    pub fn look_ahead(&mut self, test: impl FnOnce(&mut Self) -> bool) -> bool {
        let saved = (self.at, self.end, self.tree.size());
        let found = test(self);
        (self.at, self.end) = (saved.0, saved.1);
        self.tree.truncate(saved.2);
        found
    }

    /// Moves past the bracket under the cursor and all that it encloses.
    pub fn skip_balanced(&mut self) -> bool {
        let mut open = 0u32;
        for (offset, byte) in self.rest().bytes().enumerate() {
            match byte {
                b'(' | b'[' | b'{' => open += 1,
                b')' | b']' | b'}' if open <= 1 => {
                    self.advance(offset + 1);
                    return true;
                }
                b')' | b']' | b'}' => open -= 1,
                _ => {}
            }
        }
        false
    }

    /// Counts one more level of nesting, until the enclosing `nested` call returns.
    pub fn deepen(&mut self) -> Parsed<()> {
        self.depth += 1;
        if self.depth > MAX_NESTING { self.fail("less nesting") } else { Ok(()) }
    }

    pub fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let depth = self.depth;
        let result = self.deepen().and_then(|()| parse(self));
        self.depth = depth;
        result
    }

    /// Items with commas between them, up to and including `close`.
    pub fn separated(&mut self, close: &'static str, mut item: impl FnMut(&mut Self) -> Parsed) -> Parsed<List> {
        let mut items = Vec::new();
        while self.peek() != close.as_bytes()[1] {
            items.push(item(self)?);
            if !self.eat(",") {
                break;
            }
        }
        self.expect(close)?;
        Ok(self.tree.push_list(&items))
    }

    pub fn span_from(&self, start: usize) -> Span {
        Span::new(start as u32, self.end.max(start) as u32)
    }

    pub fn node(&mut self, start: usize, kind: Kind) -> NodeId {
        self.flagged(start, kind, Flags::empty())
    }

    pub fn flagged(&mut self, start: usize, kind: Kind, flags: Flags) -> NodeId {
        self.tree.push(kind, self.span_from(start), flags | Flags::FROM_DOC)
    }
}

/// The character that an escape stands for; the backslash has been read.
pub fn unescape(chars: &mut impl Iterator<Item = char>) -> Option<char> {
    let from_hex = |digits: String| char::from_u32(u32::from_str_radix(&digits, 16).ok()?);
    Some(match chars.next()? {
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'b' => '\u{8}',
        'f' => '\u{c}',
        'v' => '\u{b}',
        '0' => '\0',
        'x' => from_hex(chars.take(2).collect())?,
        'u' => match chars.next()? {
            '{' => from_hex(chars.take_while(|&c| c != '}').collect())?,
            first => from_hex(std::iter::once(first).chain(chars.take(3)).collect())?,
        },
        other => other,
    })
}
