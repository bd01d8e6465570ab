//! Where the compiler follows `a && a.b`, and loses track of `a?.b`.

use jslint_lint::prelude::*;
use jslint_lint::uses::{is_condition, links_back};

fn root_of(access: Node<'_>) -> Node<'_> {
    links_back(access).last().unwrap_or(access)
}

/// After `const found = a && a.find()`, a test of `found` tells the compiler that `a` is there. After `a?.find()` it
/// does not. `whole` is a condition that ends in such a call.
pub fn guards_later_code<'p>(guarded: Node<'p>, whole: Node<'p>) -> bool {
    let passes_truth_on = |outer: &Node| match outer.view() {
        View::Binary { op, .. } => op.is_logical(),
        View::Unary { op, .. } => op == UnaryOp::Not,
        _ => outer.is(Tag::Paren),
    };
    let holder = whole.ancestors().find(|outer| !passes_truth_on(outer));
    let Some(View::Variable { target, .. }) = holder.map(Node::view) else { return false };
    let root = root_of(guarded);
    target.uses().any(|name| is_condition(name) || name.holder().is(Tag::Variable))
        && (!root.is_local() || root.uses().any(|name| name.span().start >= whole.span().end))
}

/// In a loop that tests `last?.size === size` and then stores `size` in `last`, the type of each rests on the other's.
/// The compiler may then take `last` for what it was before the loop.
pub fn is_fed_back<'p>(guarded: Node<'p>, compared: Node<'p>) -> bool {
    let Some(outermost) = guarded.ancestors().filter(|outer| outer.is_loop()).last() else { return false };
    let stores_it = |name: Node<'p>| {
        let value = name.parent().initializer().filter(|_| name.has(Flags::TARGET));
        value.is_some_and(|value| value.any_within(&mut |part| part.is_same_expression(compared)))
    };
    !compared.is_literal()
        && root_of(guarded).uses().any(|name| outermost.span().contains(name.span()) && stores_it(name))
}
