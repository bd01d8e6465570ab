//! The tree of a pattern. oxc parses it, and this is the only module that knows oxc's form of it.

use jslint_tree::{Name, Span};
use oxc_regular_expression::{LiteralParser, Options, ast};

/// A part of a pattern, with its span in that pattern.
#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    pub span: Span,
    pub part: Part,
    pub children: Vec<Term>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    /// Its children are its alternatives, each a `Sequence`.
    Group(Group),
    Sequence,
    /// Its one child, repeated.
    Repeat {
        min: u64,
        max: Option<u64>,
    },
    /// A code point. Without the flag `u` or `v` it is a UTF-16 unit.
    Character(u32),
    /// `.`, `\d`, `\p{…}` and the like.
    Set,
    /// `^`, `$`, `\b` or `\B`.
    Boundary,
    /// `[…]`. It combines its children if it holds `&&` or `--`.
    Class {
        is_negated: bool,
        combines: bool,
    },
    /// Its children are its two ends.
    Range,
    /// `\q{…}`. Its children are its alternatives.
    Strings,
    NumberedReference(u32),
    NamedReference(Name),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Group {
    /// The pattern itself.
    Whole,
    Capturing(Option<Name>),
    Plain,
    Look {
        is_behind: bool,
        is_negated: bool,
    },
}

impl Term {
    /// The error says why `new RegExp(pattern, flags)` would throw.
    pub fn parse(pattern: &str, flags: &str) -> Result<Term, String> {
        let arena = oxc_allocator::Allocator::default();
        let parsed = LiteralParser::new(&arena, pattern, Some(flags), Options::default()).parse();
        let parsed = parsed.map_err(|error| error.message.to_string())?;
        Ok(group(Span::new(0, pattern.len() as u32), Group::Whole, &parsed.body))
    }

    /// This term and all inside it, outer ones first.
    pub fn all(&self) -> impl Iterator<Item = &Term> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || waiting.pop().inspect(|next| waiting.extend(next.children.iter().rev())))
    }
}

macro_rules! span_of {
    ($node:expr) => {
        Span::new($node.span.start, $node.span.end)
    };
}

fn leaf(span: Span, part: Part) -> Term {
    Term { span, part, children: Vec::new() }
}

fn character(written: &ast::Character) -> Term {
    leaf(span_of!(written), Part::Character(written.value))
}

fn group(span: Span, kind: Group, body: &ast::Disjunction) -> Term {
    let sequence = |it: &ast::Alternative| Term {
        span: span_of!(it),
        part: Part::Sequence,
        children: it.body.iter().map(term).collect(),
    };
    Term { span, part: Part::Group(kind), children: body.body.iter().map(sequence).collect() }
}

fn term(written: &ast::Term) -> Term {
    use ast::LookAroundAssertionKind::{Lookbehind, NegativeLookahead, NegativeLookbehind};
    match written {
        ast::Term::BoundaryAssertion(it) => leaf(span_of!(it), Part::Boundary),
        ast::Term::Character(it) => character(it),
        ast::Term::Dot(it) => leaf(span_of!(it), Part::Set),
        ast::Term::CharacterClassEscape(it) => leaf(span_of!(it), Part::Set),
        ast::Term::UnicodePropertyEscape(it) => leaf(span_of!(it), Part::Set),
        ast::Term::IndexedReference(it) => leaf(span_of!(it), Part::NumberedReference(it.index)),
        ast::Term::NamedReference(it) => leaf(span_of!(it), Part::NamedReference(Name::new(&it.name))),
        ast::Term::CharacterClass(it) => class(it),
        ast::Term::IgnoreGroup(it) => group(span_of!(it), Group::Plain, &it.body),
        ast::Term::CapturingGroup(it) => {
            group(span_of!(it), Group::Capturing(it.name.as_ref().map(|name| Name::new(name))), &it.body)
        }
        ast::Term::LookAroundAssertion(it) => {
            let is_behind = matches!(it.kind, Lookbehind | NegativeLookbehind);
            let is_negated = matches!(it.kind, NegativeLookahead | NegativeLookbehind);
            group(span_of!(it), Group::Look { is_behind, is_negated }, &it.body)
        }
        ast::Term::Quantifier(it) => {
            Term { span: span_of!(it), part: Part::Repeat { min: it.min, max: it.max }, children: vec![term(&it.body)] }
        }
    }
}

fn class(written: &ast::CharacterClass) -> Term {
    let combines = written.kind != ast::CharacterClassContentsKind::Union;
    let part = Part::Class { is_negated: written.negative, combines };
    Term { span: span_of!(written), part, children: written.body.iter().map(class_item).collect() }
}

fn class_item(written: &ast::CharacterClassContents) -> Term {
    use ast::CharacterClassContents as Item;
    match written {
        Item::Character(it) => character(it),
        Item::CharacterClassEscape(it) => leaf(span_of!(it), Part::Set),
        Item::UnicodePropertyEscape(it) => leaf(span_of!(it), Part::Set),
        Item::NestedCharacterClass(it) => class(it),
        Item::CharacterClassRange(it) => {
            Term { span: span_of!(it), part: Part::Range, children: vec![character(&it.min), character(&it.max)] }
        }
        Item::ClassStringDisjunction(it) => {
            let sequence = |it: &ast::ClassString| Term {
                span: span_of!(it),
                part: Part::Sequence,
                children: it.body.iter().map(character).collect(),
            };
            Term { span: span_of!(it), part: Part::Strings, children: it.body.iter().map(sequence).collect() }
        }
    }
}
