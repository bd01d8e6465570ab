//! The tokens around a node, for the keywords and the punctuation that are no nodes.

use crate::{InSource, Source};
use jslint_model::Node;
use jslint_summary::{RawToken, TokenKind};
use jslint_tree::Span;

/// Past either end of the file there is an empty token, so a rule need not test for that.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token<'p> {
    pub span: Span,
    pub kind: TokenKind,
    pub text: &'p str,
}

impl From<Token<'_>> for Span {
    fn from(token: Token) -> Span {
        token.span
    }
}

impl Token<'_> {
    /// Whether it is this keyword or sign. Text in JSX that reads the same is not.
    pub fn is(self, text: &str) -> bool {
        self.text == text && self.kind != TokenKind::JsxText
    }
}

impl<'p> Source<'p> {
    fn token(self, raw: &RawToken) -> Token<'p> {
        Token { span: raw.span, kind: raw.kind, text: self.slice(raw.span) }
    }

    fn token_or_edge(self, raw: Option<&RawToken>, edge: u32) -> Token<'p> {
        self.token(raw.unwrap_or(&RawToken { span: Span::at(edge), kind: TokenKind::Sign }))
    }

    /// The first token that starts at or after an offset.
    pub fn token_after(self, offset: u32) -> Token<'p> {
        let all = self.file.tokens();
        self.token_or_edge(all.get(all.partition_point(|token| token.span.start < offset)), self.text().len() as u32)
    }

    /// The last token that ends at or before an offset.
    pub fn token_before(self, offset: u32) -> Token<'p> {
        let all = self.file.tokens();
        self.token_or_edge(all[..all.partition_point(|token| token.span.end <= offset)].last(), 0)
    }

    pub fn tokens_in(self, span: impl Into<Span>) -> impl DoubleEndedIterator<Item = Token<'p>> + ExactSizeIterator {
        let (all, span) = (self.file.tokens(), span.into());
        let rest = &all[all.partition_point(|token| token.span.start < span.start)..];
        rest[..rest.partition_point(|token| token.span.end <= span.end)].iter().map(move |raw| self.token(raw))
    }

    /// Where some text first stands in a span, outside comments. It needs no tokens, and so is for the gaps between
    /// nodes, which hold no strings. It also serves inside JSDoc.
    pub fn find_token(self, within: impl Into<Span>, token: &str) -> Option<Span> {
        let within = within.into();
        let starts = self.slice(within).match_indices(token).map(|(at, _)| within.start + at as u32);
        let comments = self.comments_in(within);
        starts
            .map(|start| Span::new(start, start + token.len() as u32))
            .find(|&span| !comments.iter().any(|comment| comment.contains(span)))
    }

    /// From a closing bracket back to the one that opens it, both included.
    pub fn brackets_ending_at(self, end: u32) -> Span {
        let mut depth = 0;
        let opening =
            self.tokens_in(Span::new(0, end)).rev().filter(|token| token.kind == TokenKind::Sign).find(|token| {
                depth +=
                    i32::from(matches!(token.text, ")" | "]" | "}")) - i32::from(matches!(token.text, "(" | "[" | "{"));
                depth <= 0
            });
        Span::new(opening.map_or(end, |token| token.span.start), end)
    }
}

#[easy_ext::ext(Tokens)]
pub impl<'p> Node<'p> {
    fn first_token(self) -> Token<'p> {
        self.source().token_after(self.span().start)
    }

    fn last_token(self) -> Token<'p> {
        self.source().token_before(self.span().end)
    }

    /// The token before the node and its parentheses.
    fn token_before(self) -> Token<'p> {
        self.source().token_before(self.wrapped().span().start)
    }

    /// The token after the node and its parentheses.
    fn token_after(self) -> Token<'p> {
        self.source().token_after(self.wrapped().span().end)
    }

    /// The comments between the node and the token before it.
    fn comments_before(self) -> &'p [Span] {
        let (source, start) = (self.source(), self.span().start);
        source.comments_in(Span::new(source.token_before(start).span.end, start))
    }

    fn has_comments(self) -> bool {
        self.source().has_comment_in(self)
    }

    /// Whether it stands in parentheses of its own. Those of an `if` or a call are not its own.
    fn is_parenthesized(self) -> bool {
        self.wrapped() != self
    }
}
