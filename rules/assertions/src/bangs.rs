//! The postfix `!`.

use jslint_lint::prelude::*;

pub fn without_bang<'p>(assertion: Node<'p>, operand: Node<'p>) -> Rewrite {
    let end = assertion.span().end;
    Rewrite::rebuild(assertion, [operand], [Edit::delete(Span::new(end - 1, end))])
}
