//! Whether two expressions are the same.

use crate::flow::reference::unwrapped;
use crate::node::Node;
use jslint_tree::Kind;
use smallvec::SmallVec;

impl<'p> Node<'p> {
    /// Whether the two are written the same but for parentheses and casts, with the same meaning for each name.
    pub fn is_same_expression(self, other: Node<'p>) -> bool {
        same_expression(self, other)
    }

    /// Like `is_same_expression`, but a cast in TypeScript's syntax or an assignment makes another expression.
    pub fn is_same_reference(self, other: Node<'p>) -> bool {
        let is_plain = |node: Node| {
            !matches!(node.skip_doc_casts().kind(), Kind::Assign { .. } | Kind::Cast { .. } | Kind::Binary { .. })
        };
        is_plain(self) && is_plain(other) && same_expression(self, other)
    }
}

/// Whether two expressions are written the same, with the same meaning for each name.
pub(crate) fn same_expression<'p>(a: Node<'p>, b: Node<'p>) -> bool {
    let (a, b) = (unwrapped(a.skip_wrappers()), unwrapped(b.skip_wrappers()));
    match (a.kind(), b.kind()) {
        (
            Kind::Ident { name: x, symbol: p, .. } | Kind::Binding { name: x, symbol: p },
            Kind::Ident { name: y, symbol: q, .. } | Kind::Binding { name: y, symbol: q },
        ) => (x, p) == (y, q),
        (Kind::This { .. }, Kind::This { .. }) => true,
        (Kind::Member { object: p, name: x, .. }, Kind::Member { object: q, name: y, .. }) => {
            x == y && same_expression(a.at(p), b.at(q))
        }
        (x @ (Kind::String { .. } | Kind::Number { .. } | Kind::Bool { .. } | Kind::Null), y) => x == y,
        (Kind::Binary { op: x, .. }, Kind::Binary { op: y, .. }) if x != y => false,
        (Kind::Unary { op: x, .. }, Kind::Unary { op: y, .. }) if x != y => false,
        (
            x @ (Kind::Index { .. }
            | Kind::Call { .. }
            | Kind::Template { .. }
            | Kind::Binary { .. }
            | Kind::Unary { .. }),
            y,
        ) if x.tag() == y.tag() => {
            let [left, right] = [a, b].map(|node| {
                let mut children = SmallVec::<[Node; 4]>::new();
                node.for_each_child(|child| children.push(child));
                children
            });
            left.len() == right.len() && left.into_iter().zip(right).all(|(x, y)| same_expression(x, y))
        }
        _ => false,
    }
}
