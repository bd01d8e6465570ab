//! Sorts what a function does with each of its values into reads, tests and writes.

use jslint_lint::uses::{previous_link, written_nullish};
use jslint_model::Node;
use jslint_tree::{BinaryOp, Flags, Kind, Name, SymbolId, UnaryOp, known};
use rustc_hash::FxHashMap;

/// Longer paths are left alone, which keeps a long chain of members linear.
const MAX_STEPS: usize = 6;

/// One part of a path such as `this.rows[index].cells`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Step {
    This,
    Variable(SymbolId),
    Member(Name),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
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
pub(super) struct Event<'p> {
    pub node: Node<'p>,
    pub role: Role,
    /// In `Timeline::nodes`.
    pub position: usize,
}

/// One function's code. A function inside it is a single node.
#[derive(Default)]
pub(super) struct Timeline<'p> {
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
    if !matches!(
        node.kind(),
        Kind::Function { .. } | Kind::Class { .. } | Kind::TypeQuery { .. } | Kind::TypeRef { .. }
    ) {
        node.for_each_child(|child| add_in_order(child, nodes));
    }
    nodes.push(node);
}

/// Last step first. A global is no such path: a test of one is about the platform.
fn path_of(mut node: Node) -> Option<Vec<Step>> {
    let mut path = Vec::new();
    while path.len() < MAX_STEPS {
        path.push(match node.kind() {
            Kind::This { .. } => Step::This,
            Kind::Ident { symbol, .. } | Kind::Binding { symbol, .. } if symbol.is_some() => Step::Variable(symbol),
            Kind::Member { name, .. } => Step::Member(name),
            Kind::Index { index, .. } => match node.at(index).kind() {
                Kind::String { value } => Step::Member(value),
                Kind::Number { value } => Step::Member(value.to_name()),
                Kind::Ident { symbol, .. } if symbol.is_some() => Step::Variable(symbol),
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
    match node.kind() {
        // In `link = link.next` the write comes last.
        Kind::Assign { target, .. } | Kind::Variable { target, .. } => {
            Some((node.at(target).skip_parens(), Role::Write))
        }
        Kind::Ident { .. } | Kind::Member { .. } | Kind::Index { .. } => Some((node, role_of(node)?)),
        _ => None,
    }
}

fn role_of(value: Node) -> Option<Role> {
    let whole = value.with_parens();
    let user = whole.parent();
    let is = |id| id == whole.id;
    let role = match user.kind() {
        Kind::Assign { target, .. } if is(target) => return None,
        _ if value.has(Flags::TARGET) => Role::Write,
        _ if previous_link(user) == Some(whole) && user.has(Flags::OPTIONAL) => return Some(Role::NullTest),
        _ if previous_link(user) == Some(whole) || user.callee() == Some(whole) => Role::Read,
        Kind::ForOf { right, .. } | Kind::Binary { op: BinaryOp::In, right, .. } if is(right) => Role::Read,
        Kind::Spread { .. } if !matches!(user.parent().kind(), Kind::Object { .. } | Kind::Jsx { .. }) => Role::Read,
        Kind::Variable { target, .. }
            if matches!(user.at(target).kind(), Kind::ObjectPattern { .. } | Kind::ArrayPattern { .. }) =>
        {
            Role::Read
        }
        Kind::Binary { op: BinaryOp::Coalesce, left, .. } if is(left) => Role::NullTest,
        Kind::Binary { op, left, right } if op.is_equality() => {
            let other = user.at(if is(left) { right } else { left });
            if written_nullish(other).is_some() { Role::NullTest } else { Role::OtherTest }
        }
        Kind::Unary { op: UnaryOp::Typeof, .. } if is_compared_with_undefined(user) => Role::NullTest,
        Kind::Unary { op: UnaryOp::Typeof, .. } | Kind::Binary { op: BinaryOp::Instanceof, .. } => Role::OtherTest,
        _ if is_taken_as_boolean(whole) => Role::TruthTest,
        Kind::Call { .. } if is_taken_as_boolean(user) => Role::OtherTest,
        _ => return None,
    };
    // `a?.b.c` reads `a.b` only if `a` is there, and `if (a?.b)` may be about `a` alone.
    Some(if value.has(Flags::IN_CHAIN) { Role::OtherTest } else { role })
}

fn is_compared_with_undefined(operand: Node) -> bool {
    let Kind::Binary { op, left, right } = operand.parent().kind() else { return false };
    op.is_equality()
        && [left, right].iter().any(|&side| operand.at(side).kind() == Kind::String { value: known::UNDEFINED })
}

fn is_taken_as_boolean(value: Node) -> bool {
    let user = value.parent();
    match user.kind() {
        Kind::Unary { op: UnaryOp::Not, .. } => true,
        Kind::Binary { op: BinaryOp::And | BinaryOp::Or, left, .. } => left == value.id || is_taken_as_boolean(user),
        Kind::Paren { .. } => is_taken_as_boolean(user),
        Kind::Case { .. } => false,
        _ => user.test() == Some(value),
    }
}
