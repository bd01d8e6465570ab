//! The comments of declarations.

use jslint_lint::prelude::*;

/// Whether a doc comment is among those before a statement.
pub fn is_documented(statement: Node) -> bool {
    let (source, start) = (statement.source(), statement.statement_span().start);
    let mut before = std::iter::successors(source.comment_before(start), |later| source.comment_before(later.start));
    before.any(|comment| source.slice(comment).starts_with("/**"))
}
