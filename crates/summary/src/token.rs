//! The tokens that the parser read, for the punctuation and the keywords that are no nodes.

use jslint_tree::Span;
use oxc_parser::Kind;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// A name, a keyword or a `#private` name.
    Word,
    Sign,
    Number,
    String,
    Regex,
    /// A template's text, with the backtick, `${` or `}` at each end.
    Template,
    JsxText,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RawToken {
    pub span: Span,
    pub kind: TokenKind,
}

impl RawToken {
    pub(crate) fn of(token: &oxc_parser::Token) -> RawToken {
        let kind = match token.kind() {
            Kind::Str => TokenKind::String,
            Kind::RegExp => TokenKind::Regex,
            Kind::JSXText => TokenKind::JsxText,
            Kind::NoSubstitutionTemplate | Kind::TemplateHead | Kind::TemplateMiddle | Kind::TemplateTail => {
                TokenKind::Template
            }
            kind if kind.is_number() => TokenKind::Number,
            kind if kind.is_identifier_or_keyword() => TokenKind::Word,
            _ => TokenKind::Sign,
        };
        RawToken { span: Span::new(token.start(), token.end()), kind }
    }
}
