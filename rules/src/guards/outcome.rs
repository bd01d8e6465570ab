//! Which way the code around a test goes if the tested value is missing.

use jslint_lint::uses::{next_link, previous_link, written_nullish};
use jslint_model::Node;
use jslint_tree::{BinaryOp, Flags, Kind, NodeId, UnaryOp};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Value {
    Missing,
    /// What `typeof` gives for a missing value.
    TypeName,
    Bool(bool),
}

impl Value {
    fn is_truthy(self) -> bool {
        matches!(self, Value::TypeName | Value::Bool(true))
    }
}

#[derive(Default)]
pub(super) struct IfMissing<'p> {
    /// The branches that run for certain.
    pub taken: Vec<Node<'p>>,
    /// Those that do not.
    pub skipped: Vec<Node<'p>>,
    /// The variable that takes the result.
    pub holder: Option<Node<'p>>,
}

impl<'p> IfMissing<'p> {
    /// `None` where a boolean is stored or passed on, so that the decision is made elsewhere.
    pub fn of(tested: Node<'p>) -> Option<IfMissing<'p>> {
        let (mut outcome, mut node, mut value) = (IfMissing::default(), tested, Value::Missing);
        while let Some(next) = outcome.step(node, value) {
            (node, value) = (node.parent(), next);
        }
        let user = node.parent();
        let is_decided = !outcome.taken.is_empty() || !outcome.skipped.is_empty();
        outcome.holder = matches!(user.kind(), Kind::Variable { .. }).then(|| user.name_node()).flatten();
        let is_passed_on = user.invocation().is_some() && matches!(user.parent().kind(), Kind::Statement { .. });
        let is_kept = matches!(value, Value::Bool(_)) && !is_decided;
        (!is_kept && !is_passed_on).then_some(outcome)
    }

    /// What the parent of a node comes to, if the node's value decides that.
    fn step(&mut self, node: Node<'p>, value: Value) -> Option<Value> {
        let user = node.parent();
        match user.kind() {
            Kind::Paren { .. } => Some(value),
            Kind::Unary { op: UnaryOp::Not, .. } => Some(Value::Bool(!value.is_truthy())),
            Kind::Unary { op: UnaryOp::Typeof, .. } => (value == Value::Missing).then_some(Value::TypeName),
            Kind::Binary { op, left, right } if op.is_equality() => {
                let other = user.at(if left == node.id { right } else { left }).skip_parens();
                let is_equal = match (value, other.kind()) {
                    (Value::TypeName, Kind::String { value }) => value.as_str() == "undefined",
                    (Value::Missing, _) if written_nullish(other).is_some() => true,
                    (Value::Missing, Kind::String { .. } | Kind::Number { .. } | Kind::Bool { .. }) => false,
                    _ => return None,
                };
                Some(Value::Bool(is_equal == op.tests_equal()))
            }
            Kind::Binary { op, left, right } if op.is_logical() => {
                let runs_right = match op {
                    _ if left != node.id => return Some(value),
                    BinaryOp::And => value.is_truthy(),
                    BinaryOp::Or => !value.is_truthy(),
                    _ => value == Value::Missing,
                };
                self.choose(user, runs_right, right, NodeId::NONE);
                (!runs_right).then_some(value)
            }
            Kind::If { test, then, otherwise } | Kind::Conditional { test, then, otherwise } if test == node.id => {
                self.choose(user, value.is_truthy(), then, otherwise);
                None
            }
            Kind::While { test, body } if test == node.id => {
                self.choose(user, value.is_truthy(), body, NodeId::NONE);
                None
            }
            // `gate?.open(key)` is missing too, and `key` is not looked at.
            _ if value == Value::Missing && next_link(node).is_some() && user.has(Flags::IN_CHAIN) => {
                user.for_each_child(|part| self.skipped.extend((previous_link(user) != Some(part)).then_some(part)));
                Some(value)
            }
            _ => None,
        }
    }

    fn choose(&mut self, owner: Node<'p>, takes_first: bool, first: NodeId, second: NodeId) {
        let (taken, skipped) = if takes_first { (first, second) } else { (second, first) };
        self.taken.extend(owner.get(taken));
        self.skipped.extend(owner.get(skipped));
    }
}
