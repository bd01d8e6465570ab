//! Whether one piece of a function is sure to run when another does.

use jslint_lint::uses::previous_link;
use jslint_model::Node;
use jslint_tree::{Flags, Kind};

pub(super) fn holds(outer: Node, inner: Node) -> bool {
    outer.span().contains(inner.span())
}

/// The branches around `node` that `other` is not in, from the inside out. Without any, `node` runs if `other` does.
pub(super) fn own_branches<'p>(node: Node<'p>, other: Node<'p>) -> impl Iterator<Item = Node<'p>> {
    std::iter::once(node)
        .chain(node.ancestors())
        .take_while(move |&outer| !holds(outer, other))
        .filter(|&outer| is_branch(outer))
}

/// Whether a node may be skipped, or cut short, when its parent runs.
fn is_branch(node: Node) -> bool {
    let parent = node.parent();
    match parent.kind() {
        Kind::If { test, .. } | Kind::Conditional { test, .. } | Kind::While { test, .. } => test != node.id,
        Kind::For { init, test, .. } => init != node.id && test != node.id,
        Kind::ForIn { right, .. } | Kind::ForOf { right, .. } => right != node.id,
        Kind::Switch { discriminant, .. } => discriminant != node.id,
        Kind::Binary { op, right, .. } | Kind::Assign { op: Some(op), value: right, .. } => {
            op.is_logical() && right == node.id
        }
        Kind::Element { init, .. } => init == node.id,
        Kind::DoWhile { .. } | Kind::Try { .. } | Kind::Labeled { .. } => true,
        _ => parent.has(Flags::IN_CHAIN) && previous_link(parent).is_some_and(|operand| operand != node),
    }
}

pub(super) fn is_exit(node: Node) -> bool {
    matches!(node.kind(), Kind::Return { .. } | Kind::Throw { .. } | Kind::Break { .. } | Kind::Continue { .. })
}
