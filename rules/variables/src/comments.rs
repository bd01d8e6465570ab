//! The comments of declarations.

use jslint_lint::prelude::*;

/// Whether a doc comment is among those before a statement.
pub fn is_documented(statement: Node) -> bool {
    let (source, start) = (statement.source(), statement.statement_span().start);
    let before = source.comments_in(source.token_before(start).span.until(Span::at(start)));
    before.iter().any(|&comment| source.slice(comment).starts_with("/**"))
}
