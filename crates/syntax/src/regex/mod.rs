//! The regular expressions in code, as trees.

mod tree;

pub use tree::{Group, Part, Term};

use crate::constants::{constant_of, constant_string, is_global_path};
use crate::literal::{Piece, joined, pieces};
use jslint_model::{Node, View};
use jslint_tree::{Span, Tag};

/// A literal, or a call of `RegExp` whose pattern is a constant.
pub struct WrittenRegex<'p> {
    /// The literal, or the first argument.
    pub node: Node<'p>,
    pub pattern: String,
    /// `None` if they are not a constant.
    pub flags: Option<&'p str>,
    /// For each byte of the pattern, where its character is written. Empty if the pattern is computed.
    places: Vec<Span>,
}

impl<'p> WrittenRegex<'p> {
    /// The kinds of node that [`Self::of`] takes.
    pub const NODES: &'static [Tag] = &[Tag::Regex, Tag::Call, Tag::New];

    /// A literal that `RegExp` gives other flags counts at the call, and not by itself.
    pub fn of(node: Node<'p>) -> Option<WrittenRegex<'p>> {
        if node.is(Tag::Regex) {
            let is_given_flags =
                regexp_arguments(node.holder()).is_some_and(|(it, flags)| it == node && flags.is_some());
            return Self::of_literal(node).filter(|_| !is_given_flags);
        }
        let (pattern, flags) = regexp_arguments(node)?;
        let given = flags.map_or(Some(""), constant_string);
        match pattern.view() {
            View::Regex => {
                Some(WrittenRegex { flags: given, ..Self::of_literal(pattern).filter(|_| flags.is_some())? })
            }
            View::String { .. } => Some(WrittenRegex { flags: given, ..Self::of_string(pattern) }),
            _ if constant_of(pattern).is(Tag::Regex) => None,
            _ => {
                let text = constant_string(pattern)?.to_owned();
                Some(WrittenRegex { node: pattern, pattern: text, flags: given, places: Vec::new() })
            }
        }
    }

    /// A literal as it stands, or a plain call of `RegExp` with a string in quotes.
    pub fn spelt_out(node: Node<'p>) -> Option<WrittenRegex<'p>> {
        use crate::Expressions;
        let has_string = regexp_arguments(node).is_some_and(|(pattern, _)| pattern.is_quoted());
        if has_string { Self::of(node) } else { Self::of_literal(node) }
    }

    pub fn of_literal(node: Node<'p>) -> Option<WrittenRegex<'p>> {
        let (pattern, flags) = node.text().get(1..).filter(|_| node.is(Tag::Regex))?.rsplit_once('/')?;
        let start = node.span().start + 1;
        let places = pattern.char_indices().flat_map(|(at, character)| {
            let place = Span::new(start + at as u32, start + (at + character.len_utf8()) as u32);
            std::iter::repeat_n(place, character.len_utf8())
        });
        Some(WrittenRegex { node, pattern: pattern.to_owned(), flags: Some(flags), places: places.collect() })
    }

    fn of_string(node: Node<'p>) -> WrittenRegex<'p> {
        let inside = node.text().get(1..node.text().len().saturating_sub(1)).unwrap_or_default();
        let mut written = pieces(inside, node.span().start + 1).peekable();
        let (mut pattern, mut places) = (String::new(), Vec::new());
        while let Some(Piece { mut span, value, .. }) = written.next() {
            let Some(value) = value else { continue };
            let pair = written.peek().and_then(|next| joined(value, next.value?));
            if let Some(low) = written.next_if(|_| pair.is_some()) {
                span = span.through(low.span);
            }
            pattern.push(pair.or(char::from_u32(value)).unwrap_or(char::REPLACEMENT_CHARACTER));
            places.resize(pattern.len(), span);
        }
        WrittenRegex { node, pattern, flags: Some(""), places }
    }

    /// Whether it has the flag `u` or `v`.
    pub fn is_unicode(&self) -> bool {
        self.flags.is_some_and(|flags| flags.contains(['u', 'v']))
    }

    /// `None` if it is not valid.
    pub fn tree(&self) -> Option<Term> {
        Term::parse(&self.pattern, self.flags.unwrap_or_default()).ok()
    }

    /// Where a part of the pattern is written. For a computed pattern, that is all of it.
    pub fn place_of(&self, part: Span) -> Span {
        let ends = self.places.get(part.start as usize).zip(self.places.get(part.end.saturating_sub(1) as usize));
        ends.map_or(self.node.span(), |(first, &last)| first.through(last))
    }

    pub fn text_of(&self, part: Span) -> &str {
        part.text(&self.pattern)
    }
}

/// The pattern and the flags of `RegExp(…)` or `new RegExp(…)`.
pub fn regexp_arguments(call: Node<'_>) -> Option<(Node<'_>, Option<Node<'_>>)> {
    let (callee, args) = call.call_parts()?;
    is_global_path(callee, "RegExp").then(|| Some((args.first()?, args.get(1))))?
}
