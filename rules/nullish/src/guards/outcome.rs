//! Which way the code around a test goes if the tested value is missing.

use jslint_lint::prelude::*;
use jslint_lint::uses::{next_link, previous_link, written_nullish};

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
pub(crate) struct IfMissing<'p> {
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
        outcome.holder = user.is(Tag::Variable).then(|| user.name_node()).flatten();
        let is_passed_on = user.invocation().is_some() && user.parent().is(Tag::Statement);
        let is_kept = matches!(value, Value::Bool(_)) && !is_decided;
        (!is_kept && !is_passed_on).then_some(outcome)
    }

    /// What the parent of a node comes to, if the node's value decides that.
    fn step(&mut self, node: Node<'p>, value: Value) -> Option<Value> {
        let user = node.parent();
        match user.view() {
            View::Paren { .. } => Some(value),
            View::Unary { op: UnaryOp::Not, .. } => Some(Value::Bool(!value.is_truthy())),
            View::Unary { op: UnaryOp::Typeof, .. } => (value == Value::Missing).then_some(Value::TypeName),
            View::Binary { op, left, right } if op.is_equality() => {
                let other = (if left == node { right } else { left }).skip_parens();
                let is_equal = match (value, other.view()) {
                    (Value::TypeName, View::String { value }) => value.as_str() == "undefined",
                    (Value::Missing, _) if written_nullish(other).is_some() => true,
                    (Value::Missing, View::String { .. } | View::Number { .. } | View::Bool { .. }) => false,
                    _ => return None,
                };
                Some(Value::Bool(is_equal == op.tests_equal()))
            }
            View::Binary { op, left, right } if op.is_logical() => {
                let runs_right = match op {
                    _ if left != node => return Some(value),
                    BinaryOp::And => value.is_truthy(),
                    BinaryOp::Or => !value.is_truthy(),
                    _ => value == Value::Missing,
                };
                self.choose(runs_right, right, None);
                (!runs_right).then_some(value)
            }
            _ if let Some((_, then, otherwise)) = user.branches().filter(|parts| parts.0 == node) => {
                self.choose(value.is_truthy(), then, otherwise);
                None
            }
            View::While { test, body } if test == node => {
                self.choose(value.is_truthy(), body, None);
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

    fn choose(&mut self, takes_first: bool, first: Node<'p>, second: Option<Node<'p>>) {
        let (taken, skipped) = if takes_first { (Some(first), second) } else { (second, Some(first)) };
        self.taken.extend(taken);
        self.skipped.extend(skipped);
    }
}
