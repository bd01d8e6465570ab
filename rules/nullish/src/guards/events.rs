//! Sorts what a function does with each of its values into reads, tests and writes.

use jslint_lint::prelude::*;
use jslint_lint::uses::{previous_link, written_nullish};
use rustc_hash::FxHashMap;

/// Longer paths are left alone, which keeps a long chain of members linear.
const MAX_STEPS: usize = 6;

/// One part of a path such as `this.rows[index].cells`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Step {
    This,
    /// By its first declaration.
    Variable(NodeId),
    Member(Name),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    /// It would throw if the value were missing.
    Read,
    /// `value == null`, `value?.name`, `value ?? other`
    NullTest,
    /// `if (value)`, which may also be about `0` or `''`.
    TruthTest,
    /// `value instanceof Shape` or `isShape(value)`, which may stand guard as well.
    OtherTest,
    Write,
}

#[derive(Clone, Copy)]
pub(crate) struct Event<'p> {
    pub node: Node<'p>,
    pub role: Role,
    /// In `Timeline::nodes`.
    pub position: usize,
}

/// One function's code. A function inside it is a single node.
#[derive(Default)]
pub(crate) struct Timeline<'p> {
    /// In the order that they are done with: operands before their operator.
    pub nodes: Vec<Node<'p>>,
    /// For each value that is tested somewhere, what happens to it, in order.
    pub histories: Vec<Vec<Event<'p>>>,
}

impl<'p> Timeline<'p> {
    pub fn of(body: Node<'p>) -> Timeline<'p> {
        let mut nodes = Vec::new();
        add_in_order(body, &mut nodes);
        let mut by_path = FxHashMap::<Vec<Step>, Vec<Event>>::default();
        for (position, &node) in nodes.iter().enumerate() {
            if let Some((node, role)) = event_at(node)
                && let Some(path) = path_of(node).filter(|path| path != &[Step::This])
            {
                by_path.entry(path).or_default().push(Event { node, role, position });
            }
        }
        let is_tested = |history: &Vec<Event>| history.iter().any(|event| event.role.is_test_for_null());
        Timeline { nodes, histories: by_path.into_values().filter(is_tested).collect() }
    }
}

impl Role {
    pub fn is_test_for_null(self) -> bool {
        matches!(self, Role::NullTest | Role::TruthTest)
    }
}

fn add_in_order<'p>(node: Node<'p>, nodes: &mut Vec<Node<'p>>) {
    if !matches!(node.tag(), Tag::Function | Tag::Class | Tag::TypeQuery | Tag::TypeRef) {
        node.for_each_child(|child| add_in_order(child, nodes));
    }
    nodes.push(node);
}

/// Last step first. A global is no such path: a test of one is about the platform.
fn path_of(mut node: Node) -> Option<Vec<Step>> {
    let mut path = Vec::new();
    while path.len() < MAX_STEPS {
        path.push(match node.view() {
            View::This => Step::This,
            View::Ident { .. } | View::Binding { .. } => Step::Variable(node.local_declaration()?.id),
            View::Member { name, .. } => Step::Member(name),
            View::Index { index, .. } => match index.view() {
                View::String { value } => Step::Member(value),
                View::Number { value } => Step::Member(value.to_name()),
                View::Ident { .. } => Step::Variable(index.local_declaration()?.id),
                _ => return None,
            },
            _ => return None,
        });
        match node.object() {
            Some(object) => node = object.skip_parens(),
            None => return Some(path),
        }
    }
    None
}

fn event_at(node: Node<'_>) -> Option<(Node<'_>, Role)> {
    match node.view() {
        // In `link = link.next` the write comes last.
        View::Assign { target, .. } | View::Variable { target, .. } => Some((target.skip_parens(), Role::Write)),
        View::Ident { .. } | View::Member { .. } | View::Index { .. } => Some((node, role_of(node)?)),
        _ => None,
    }
}

fn role_of(value: Node) -> Option<Role> {
    let whole = value.with_parens();
    let user = whole.parent();
    let is = |part| part == whole;
    let role = match user.view() {
        View::Assign { target, .. } if is(target) => return None,
        _ if value.has(Flags::TARGET) => Role::Write,
        _ if previous_link(user) == Some(whole) && user.has(Flags::OPTIONAL) => return Some(Role::NullTest),
        _ if previous_link(user) == Some(whole) || user.callee() == Some(whole) => Role::Read,
        View::ForOf { right, .. } | View::Binary { op: BinaryOp::In, right, .. } if is(right) => Role::Read,
        View::Spread { .. } if !matches!(user.parent().tag(), Tag::Object | Tag::Jsx) => Role::Read,
        View::Variable { target, .. } if matches!(target.tag(), Tag::ObjectPattern | Tag::ArrayPattern) => Role::Read,
        View::Binary { op: BinaryOp::Coalesce, left, .. } if is(left) => Role::NullTest,
        View::Binary { op, left, right } if op.is_equality() => {
            let other = if is(left) { right } else { left };
            if written_nullish(other).is_some() { Role::NullTest } else { Role::OtherTest }
        }
        View::Unary { op: UnaryOp::Typeof, .. } if is_compared_with_undefined(user) => Role::NullTest,
        View::Unary { op: UnaryOp::Typeof, .. } | View::Binary { op: BinaryOp::Instanceof, .. } => Role::OtherTest,
        _ if is_taken_as_boolean(whole) => Role::TruthTest,
        View::Call { .. } if is_taken_as_boolean(user) => Role::OtherTest,
        _ => return None,
    };
    // `a?.b.c` reads `a.b` only if `a` is there, and `if (a?.b)` may be about `a` alone.
    Some(if value.has(Flags::IN_CHAIN) { Role::OtherTest } else { role })
}

fn is_compared_with_undefined(operand: Node) -> bool {
    let View::Binary { op, left, right } = operand.parent().view() else { return false };
    op.is_equality()
        && [left, right].iter().any(|&side| matches!(side.view(), View::String { value: known::UNDEFINED }))
}

fn is_taken_as_boolean(value: Node) -> bool {
    let user = value.parent();
    match user.view() {
        View::Unary { op: UnaryOp::Not, .. } => true,
        View::Binary { op: BinaryOp::And | BinaryOp::Or, left, .. } => left == value || is_taken_as_boolean(user),
        View::Paren { .. } => is_taken_as_boolean(user),
        View::Case { .. } => false,
        _ => user.test() == Some(value),
    }
}
