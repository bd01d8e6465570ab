//! Splits a comment into tags, and reads each tag's type and name.

use crate::cursor::{Cursor, Parsed, is_word_char};
use crate::{DocTag, SyntaxError, TagKind};
use jslint_tree::{Keyword, Kind, List, NodeId, Span, SymbolId, Tree, known};

/// Appends the tags of the block comment at `comment` to `tags`, and their types to `tree`.
pub fn scan(source: &str, comment: Span, tree: &mut Tree, tags: &mut Vec<DocTag>) {
    let Some(text) = source.get(..(comment.end as usize).saturating_sub(2)) else { return };
    let content = comment.start as usize + 2;
    let mut next = next_tag(text, content, content);
    while let Some(start) = next {
        let mut cursor = Cursor::new(text, start + 1, tree);
        let mut tag = cursor.tag();
        let (head_end, description) = (cursor.end, cursor.at);
        next = next_tag(text, head_end, content);
        let body = text.get(start..next.unwrap_or(text.len())).unwrap_or_default();
        let end = (start + body.trim_end_matches(|c: char| c.is_whitespace() || c == '*').len()).max(head_end);
        tag.span = Span::new(start as u32, end as u32);
        tag.description = Span::new(description.min(end) as u32, end as u32);
        tags.push(tag);
    }
}

/// Appends the type that stands in these braces to `tree`, whatever its tag. `None` if it does not parse.
pub fn scan_type(source: &str, braces: Span, tree: &mut Tree) -> Option<NodeId> {
    let mut cursor = Cursor::new(source.get(..braces.end as usize)?, braces.start as usize, tree);
    cursor.advance(1);
    cursor.doc_type().ok().filter(|_| cursor.rest() == "}")
}

/// A tag starts at an `@` that has space before it and a letter after, outside backticks.
fn next_tag(text: &str, from: usize, content: usize) -> Option<usize> {
    let bytes = text.as_bytes();
    let (mut in_code, mut last) = (false, from);
    for offset in memchr::memchr2_iter(b'@', b'`', bytes.get(from..)?) {
        let at = from + offset;
        in_code = in_code && !bytes[last..at].contains(&b'\n');
        last = at;
        let spaced = at == content || text[..at].ends_with(|before: char| before == '*' || before.is_whitespace());
        if bytes[at] == b'`' {
            in_code = !in_code;
        } else if spaced && !in_code && bytes.get(at + 1).is_some_and(u8::is_ascii_alphabetic) {
            return Some(at);
        }
    }
    None
}

impl Cursor<'_> {
    fn tag(&mut self) -> DocTag {
        let start = self.at - 1;
        let rest = self.rest();
        let word = &rest[..dashed_word_length(rest)];
        self.advance(word.len());
        let mut tag = DocTag {
            kind: TagKind::of(word),
            span: Span::default(),
            word: self.span_from(start),
            ty: NodeId::NONE,
            braces: Span::at(self.end as u32),
            error: None,
            name: Span::at(self.end as u32),
            bracketed: false,
            default: Span::at(self.end as u32),
            type_params: List::NONE,
            description: Span::default(),
            subject: NodeId::NONE,
        };
        match tag.kind {
            TagKind::Param | TagKind::Property => {
                self.braced_type(&mut tag);
                self.tag_name(&mut tag);
                if tag.ty.is_none() && !self.on_new_line() {
                    self.braced_type(&mut tag);
                }
            }
            TagKind::Typedef | TagKind::Callback => {
                self.braced_type(&mut tag);
                self.tag_name(&mut tag);
            }
            TagKind::Type | TagKind::This | TagKind::Enum | TagKind::Extends | TagKind::Implements => {
                self.braced_type(&mut tag);
                let starts_type = !self.peek_word().is_empty() || matches!(self.peek(), b'[' | b'(' | b'"' | b'\'');
                if tag.ty.is_none() && !self.on_new_line() && starts_type {
                    let start = self.at;
                    tag.ty = self.attempt(Self::doc_type).unwrap_or_default();
                    tag.braces = self.span_from(start);
                }
            }
            TagKind::Returns | TagKind::Satisfies | TagKind::Throws => self.braced_type(&mut tag),
            TagKind::Template => {
                self.braced_type(&mut tag);
                match self.attempt(|cursor| cursor.template_params(tag.ty)) {
                    Ok(params) => tag.type_params = params,
                    Err(error) => tag.error = tag.error.or(Some(error)),
                }
            }
            TagKind::Import => match self.attempt(|cursor| cursor.import(start)) {
                Ok(import) => tag.ty = import,
                Err(error) => tag.error = Some(error),
            },
            _ => {}
        }
        if matches!(tag.kind, TagKind::Type | TagKind::Satisfies) && tag.ty.is_none() {
            self.note_missing(&mut tag, "a type in braces");
        }
        tag
    }

    fn note_missing(&self, tag: &mut DocTag, expected: &'static str) {
        tag.error.get_or_insert(SyntaxError { at: self.at as u32, expected });
    }

    /// Parses something, leaving no trace if it fails.
    fn attempt<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let saved = (self.at, self.end, self.tree.size());
        parse(self).inspect_err(|_| {
            (self.at, self.end) = (saved.0, saved.1);
            self.tree.truncate(saved.2);
        })
    }

    fn braced_type(&mut self, tag: &mut DocTag) {
        let start = self.at;
        if self.peek() != b'{' || self.rest().starts_with("{@") {
            return;
        }
        let parsed = self.attempt(|cursor| {
            cursor.advance(1);
            let ty = cursor.doc_type()?;
            cursor.expect("`}`")?;
            Ok(ty)
        });
        tag.ty = parsed.unwrap_or_else(|error| {
            tag.error = Some(error);
            self.skip_broken_type();
            self.keyword(start, Keyword::Unreadable)
        });
        tag.braces = self.span_from(start);
    }

    /// Skips to the matching brace, but not into the next tag.
    fn skip_broken_type(&mut self) {
        let rest = self.rest();
        let (mut open, mut length) = (0, 1);
        for (offset, pair) in rest.as_bytes().windows(2).enumerate() {
            open += i32::from(pair[0] == b'{') - i32::from(pair[0] == b'}');
            if pair[0] == b'}' {
                length = offset + 1;
            }
            if open == 0 || pair == b" @" {
                break;
            }
        }
        self.advance(length);
    }

    /// `a`, `a.b`, `a[].b`, `[a]` or `[a=default]`.
    fn tag_name(&mut self, tag: &mut DocTag) {
        tag.bracketed = self.eat("[");
        let quoted = self.peek() == b'`' && self.eat("`");
        let (start, mut rest) = (self.at, self.rest());
        while rest.starts_with(is_word_char) {
            rest = &rest[dashed_word_length(rest)..];
            match rest.strip_prefix("[].").or_else(|| rest.strip_prefix('.')) {
                Some(after) if after.starts_with(is_word_char) => rest = after,
                _ => break,
            }
        }
        let length = self.rest().len() - rest.len();
        if length > 0 {
            self.advance(length);
            tag.name = self.span_from(start);
        }
        if quoted {
            self.eat("`");
        }
        if !tag.bracketed {
            return;
        }
        if self.eat("=")
            && let Some(length) = default_length(self.rest())
        {
            let start = self.at;
            self.advance(self.rest()[..length].trim_end().len());
            tag.default = self.span_from(start);
            if length == 0 {
                self.note_missing(tag, "a default value");
            }
        }
        // A default may run over several lines, and a name may go on in quotes.
        if !self.eat("]") && !self.rest().split('@').next().is_some_and(|rest| rest.contains(']')) {
            self.note_missing(tag, "`]`");
        }
    }

    /// `T, const U, [V=Default]`. The constraint is for the first.
    fn template_params(&mut self, mut constraint: NodeId) -> Parsed<List> {
        let mut params = Vec::new();
        loop {
            let start = self.at;
            let mut flags = self.type_param_modifiers();
            let bracketed = self.eat("[");
            flags |= self.type_param_modifiers();
            let name = self.binding()?;
            let default = if bracketed && self.eat("=") { self.ty()? } else { NodeId::NONE };
            if bracketed {
                self.expect("`]`")?;
            }
            let constraint = std::mem::take(&mut constraint);
            params.push(self.flagged(start, Kind::TypeParam { name, constraint, default }, flags));
            if !self.look_ahead(|cursor| cursor.eat(",") && (cursor.peek() == b'[' || cursor.skip_word())) {
                return Ok(self.tree.push_list(&params));
            }
            self.eat(",");
        }
    }

    fn import(&mut self, start: usize) -> Parsed {
        let mut specifiers = Vec::new();
        if !self.peek_word().is_empty() {
            let (start, local) = (self.at, self.binding()?);
            specifiers.push(self.node(start, Kind::ImportSpecifier { imported: known::DEFAULT, local }));
            self.eat(",");
        }
        if self.eat("*") {
            self.expect("`as`")?;
            let (start, local) = (self.at, self.binding()?);
            specifiers.push(self.node(start, Kind::ImportSpecifier { imported: known::STAR, local }));
        } else if self.eat("{") {
            let named = self.separated("`}`", |cursor| {
                if cursor.look_ahead(|cursor| cursor.eat_word("type") && !matches!(cursor.peek_word(), "" | "as")) {
                    cursor.skip_word();
                }
                let start = cursor.at;
                let imported = if cursor.peek_word().is_empty() { cursor.string()? } else { cursor.word()? };
                let local = match cursor.eat_word("as") {
                    true => cursor.binding()?,
                    false => cursor.node(start, Kind::Binding { name: imported, symbol: SymbolId::NONE }),
                };
                Ok(cursor.node(start, Kind::ImportSpecifier { imported, local }))
            })?;
            specifiers.extend(self.tree.list(named));
        }
        self.expect("`from`")?;
        let (source, specifiers) = (self.string()?, self.tree.push_list(&specifiers));
        Ok(self.node(start, Kind::Import { source, specifiers, attributes: List::NONE }))
    }
}

fn dashed_word_length(text: &str) -> usize {
    let letters = text.bytes().position(|byte| !byte.is_ascii_alphabetic()).unwrap_or(text.len());
    text[letters..].find(|c| !is_word_char(c) && c != '-').map_or(text.len(), |more| letters + more)
}

/// The length of a default value, up to the bracket that closes its name.
fn default_length(text: &str) -> Option<usize> {
    let (mut open, mut quote) = (0, None);
    for (offset, byte) in text.bytes().enumerate() {
        match (byte, quote) {
            (b'\n', _) => return None,
            (_, Some(opening)) if byte == opening => quote = None,
            (_, Some(_)) => {}
            (b'"' | b'\'' | b'`', _) => quote = Some(byte),
            (b'[', _) => open += 1,
            (b']', _) if open == 0 => return Some(offset),
            (b']', _) => open -= 1,
            _ => {}
        }
    }
    None
}
