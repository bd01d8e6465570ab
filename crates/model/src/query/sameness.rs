//! Whether two expressions are the same, and whether one can be evaluated twice.

use crate::checker::Checker;
use crate::flow::reference::unwrapped;
use crate::members::property::PropertyFlags;
use crate::node::Node;
use jslint_project::Origin;
use jslint_tree::{Kind, UnaryOp};
use smallvec::SmallVec;

impl<'p> Node<'p> {
    /// Whether the two are written the same but for parentheses and casts, with the same meaning for each name.
    pub fn is_same_expression(self, other: Node<'p>) -> bool {
        same_expression(self, other)
    }

    /// Like `is_same_expression`, but a cast in TypeScript's syntax or an assignment makes another expression.
    pub fn is_same_reference(self, other: Node<'p>) -> bool {
        let is_plain =
            |node: Node| !matches!(node.bare().kind(), Kind::Assign { .. } | Kind::Cast { .. } | Kind::Binary { .. });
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
        (Kind::This { .. } | Kind::Super, Kind::This { .. } | Kind::Super) => true,
        (Kind::ImportMeta, Kind::ImportMeta) | (Kind::NewTarget, Kind::NewTarget) => true,
        (Kind::Regex | Kind::BigInt { .. } | Kind::Key { .. }, _) => a.kind() == b.kind() && a.text() == b.text(),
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
            | Kind::Unary { .. }
            | Kind::Array { .. }
            | Kind::Object { .. }
            | Kind::Property { .. }
            | Kind::Spread { .. }
            | Kind::Conditional { .. }),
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

/// The built-in methods that change their object, or give another result each time.
const CHANGING_METHODS: [&str; 12] = [
    "shift",
    "pop",
    "splice",
    "push",
    "unshift",
    "next",
    "read",
    "exec",
    "random",
    "randomUUID",
    "now",
    "getRandomValues",
];

/// What evaluating an expression does, beside giving its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effects {
    /// A fix may repeat it, drop it or move it.
    None,
    /// It calls a function or a getter.
    Possible,
    /// A second evaluation gives another value, as with `queue.shift()`.
    Certain,
}

impl<'p> Checker<'p> {
    pub(crate) fn effects_of(&self, node: Node<'p>) -> Effects {
        let mut effects = match node.kind() {
            Kind::Function { .. } => return Effects::None,
            Kind::Update { .. } | Kind::Yield { .. } | Kind::Assign { op: Some(_), .. } => Effects::Certain,
            Kind::Call { callee, .. }
                if node
                    .at(callee)
                    .object()
                    .and(node.at(callee).name())
                    .is_some_and(|name| CHANGING_METHODS.contains(&name.as_str())) =>
            {
                Effects::Certain
            }
            Kind::Call { .. }
            | Kind::New { .. }
            | Kind::Tagged { .. }
            | Kind::ImportCall { .. }
            | Kind::Await { .. }
            | Kind::Assign { .. }
            | Kind::Class { .. }
            | Kind::Unary { op: UnaryOp::Delete, .. } => Effects::Possible,
            Kind::Member { .. } | Kind::Index { .. } if !node.is_in_type() && self.runs_own_getter(node) => {
                Effects::Possible
            }
            _ => Effects::None,
        };
        node.for_each_child(|child| effects = effects.max(self.effects_of(child)));
        effects
    }

    /// The getters of built-in types only read.
    fn runs_own_getter(&self, access: Node<'p>) -> bool {
        let is_own =
            |getter: Node| getter.form().is_some() && matches!(getter.file.origin, Origin::Project | Origin::Package);
        self.accessed_property(access).is_some_and(|property| {
            property.parts().iter().any(|part| part.is(PropertyFlags::ACCESSOR) && part.declaration.is_some_and(is_own))
        })
    }
}
