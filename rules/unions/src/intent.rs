//! Whether a `switch` that lacks members forgot them, or is partial on purpose.

use jslint_lint::prelude::*;

/// Whether so few members are missing that the author meant to list them all: one, up to three where there are twice
/// as many cases, or one for every five cases. In published code, a switch that lacks more picks some members out.
pub(super) fn looks_forgotten(missing: usize, cases: usize) -> bool {
    (1..=(cases / 2).clamp(1, 3).max(cases / 5)).contains(&missing)
}

/// Whether the cases return the function's result, and a missing member makes it `undefined`.
pub(super) fn gives_result(switch: Node) -> bool {
    fn last_statement(holder: Node<'_>) -> Option<Node<'_>> {
        holder.items().last().and_then(|last| match last.view() {
            View::Block { .. } => last_statement(last),
            _ => Some(last),
        })
    }
    let ends_function = switch.enclosing_function().and_then(Node::body).and_then(last_statement) == Some(switch);
    let mut ends = switch.items().iter().filter_map(last_statement);
    ends_function && ends.any(|end| matches!(end.view(), View::Return { value, .. } if value.is_some()))
}

/// Whether a `default` runs straight into a `throw`, or into a call that never returns.
pub(super) fn only_throws<'p>(case: Node<'p>, cx: &Context<'p>) -> bool {
    let is_throwing_call =
        |value: Node<'p>| value.skip_wrappers().is(Tag::Call) && cx.always_throws(value.skip_wrappers());
    let ends = |statement: Node<'p>| match statement.view() {
        View::Throw { .. } => Some(true),
        View::Block { .. } => Some(only_throws(statement, cx)),
        View::Return { value, .. } => Some(value.is_some_and(is_throwing_call)),
        View::Statement { expression, .. } => is_throwing_call(expression).then_some(true),
        View::Variables { .. } | View::Empty => None,
        _ => Some(false),
    };
    case.items().iter().find_map(ends).unwrap_or(false)
}
