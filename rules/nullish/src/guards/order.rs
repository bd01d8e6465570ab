//! Whether one piece of a function is sure to run when another does.

use jslint_lint::prelude::*;
use jslint_lint::uses::previous_link;

pub(crate) fn holds(outer: Node, inner: Node) -> bool {
    outer.span().contains(inner.span())
}

/// The branches around `node` that `other` is not in, from the inside out. Without any, `node` runs if `other` does.
pub(crate) fn own_branches<'p>(node: Node<'p>, other: Node<'p>) -> impl Iterator<Item = Node<'p>> {
    std::iter::once(node)
        .chain(node.ancestors())
        .take_while(move |&outer| !holds(outer, other))
        .filter(|&outer| is_branch(outer))
}

/// Whether a node may be skipped, or cut short, when its parent runs.
fn is_branch(node: Node) -> bool {
    let parent = node.parent();
    match parent.view() {
        View::If { test, .. } | View::Conditional { test, .. } | View::While { test, .. } => test != node,
        View::For { init, test, .. } => init != Some(node) && test != Some(node),
        View::ForIn { right, .. } | View::ForOf { right, .. } => right != node,
        View::Switch { discriminant, .. } => discriminant != node,
        View::Binary { op, right, .. } | View::Assign { op: Some(op), value: right, .. } => {
            op.is_logical() && right == node
        }
        View::Element { init, .. } => init == Some(node),
        View::DoWhile { .. } | View::Try { .. } | View::Labeled { .. } => true,
        _ => parent.has(Flags::IN_CHAIN) && previous_link(parent).is_some_and(|operand| operand != node),
    }
}

pub(crate) fn is_exit(node: Node) -> bool {
    matches!(node.tag(), Tag::Return | Tag::Throw | Tag::Break | Tag::Continue)
}
