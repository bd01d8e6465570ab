//! Whether a declared name is ever put to use. A rule that asks says `Needs::SCOPES`.

use crate::prelude::*;

/// Whether `typeof value` in a type is a use of that value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TypeUses {
    Count,
    DoNotCount,
}

/// Whether other files can reach it.
pub fn is_exported(variable: Variable) -> bool {
    let has_keyword = |binding: Node| {
        let root = binding.parent().root_declaration();
        root.has(Flags::EXPORT) || (root.is(Tag::Variable) && root.parent().has(Flags::EXPORT))
    };
    let is_listed = |used: Reference| matches!(used.node().parent().tag(), Tag::ExportSpecifier | Tag::ExportValue);
    variable.bindings().any(has_keyword) || variable.references().any(is_listed)
}

/// Whether code reads it, outside its own declaration and for more than its own next value.
pub fn is_read(variable: Variable, type_uses: TypeUses) -> bool {
    // An import has to stay for `typeof name`.
    let is_value = |binding: Node| !binding.parent().is(Tag::ImportSpecifier);
    let ignores_typeof = type_uses == TypeUses::DoNotCount && variable.bindings().all(is_value);
    // The right side of the latest `name = …;`.
    let mut next_value: Option<Node> = None;
    variable.references().any(|reference| {
        let name = reference.node();
        let around = next_value.filter(|value| value.span().contains(name.span()));
        next_value = around.or_else(|| assigned_value(reference, variable));
        let feeds_itself = around.is_some_and(|value| !is_in_stored_function(name, value)) || is_dropped_update(name);
        let is_only_for_type = ignores_typeof && is_in_typeof(name);
        only_tests_for_items(name)
            || (reference.is_read()
                && !feeds_itself
                && !is_only_for_type
                && !is_in_own_declaration(name, variable, type_uses))
    })
}

/// Whether nothing takes the value of an expression.
fn is_dropped(value: Node) -> bool {
    match value.holder().plain() {
        View::Binary { op: BinaryOp::Comma, left, .. } => left == value || is_dropped(value.holder()),
        user => matches!(user, View::Statement { .. }),
    }
}

/// `count++;` or `count += 1;`
fn is_dropped_update(name: Node) -> bool {
    let is_update = match name.holder().view() {
        View::Assign { op, target, .. } => target.bare() == name && !op.is_some_and(BinaryOp::is_logical),
        user => matches!(user, View::Update { .. }),
    };
    is_update && is_dropped(name.holder())
}

/// In a loop or in another function, what is assigned may be read by the next run of the same code.
fn assigned_value<'p>(reference: Reference<'p>, variable: Variable<'p>) -> Option<Node<'p>> {
    let name = reference.node();
    let View::Assign { target, value, .. } = name.holder().view() else { return None };
    let runs_once = || {
        reference.scope().var_scope() == variable.scope().var_scope()
            && !name.ancestors().take_while(|outer| outer.form().is_none()).any(Node::is_loop)
    };
    (target.bare() == name && is_dropped(name.holder()) && runs_once()).then_some(value.bare())
}

/// `timer = setTimeout(() => clear(timer))` hands the function on, so it may run after the assignment.
fn is_in_stored_function<'p>(name: Node<'p>, value: Node<'p>) -> bool {
    let is_inside = |node: &Node| value.span().contains(node.span());
    let Some(function) = name.enclosing_function().filter(is_inside) else { return false };
    let mut outwards = std::iter::successors(Some(function), |inner| Some(inner.holder()).filter(is_inside));
    let verdict = |inner: Node<'p>| match Some(inner.holder()).filter(is_inside)?.plain() {
        View::Binary { op: BinaryOp::Comma, left, .. } if left == inner => Some(false),
        View::Call { callee, .. } | View::New { callee, .. } => Some(callee != inner),
        View::Assign { .. } | View::Tagged { .. } | View::Yield { .. } | View::Block { .. } => Some(true),
        _ => None,
    };
    outwards.find_map(verdict).unwrap_or(false)
}

fn is_in_typeof(name: Node) -> bool {
    name.ancestors().find(|outer| !outer.is(Tag::Member)).is_some_and(|user| user.is(Tag::TypeQuery))
}

/// A function that only calls itself is of no use, and neither is a type that only names itself.
fn is_in_own_declaration(name: Node, variable: Variable, type_uses: TypeUses) -> bool {
    let whole_of = |declaration: Node<'_>| match declaration.view() {
        View::Function { .. } | View::Class { .. } => Some(declaration.span()),
        View::Variable { init, .. } => init.map(Node::bare).filter(|value| value.is(Tag::Function)).map(Node::span),
        View::Interface { .. } | View::TypeAlias { .. } | View::Enum { .. } | View::Namespace { .. } => {
            (type_uses == TypeUses::DoNotCount).then(|| declaration.span())
        }
        _ => None,
    };
    variable.bindings().filter_map(|binding| whole_of(binding.parent())).any(|whole| whole.contains(name.span()))
}

/// `for (const key in bag) return true;` needs its variable, and has no use for it.
fn only_tests_for_items(name: Node) -> bool {
    let head = if name.parent().is(Tag::Variable) { name.parent().parent() } else { name };
    let (View::ForIn { left, body, .. } | View::ForOf { left, body, .. }) = head.parent().view() else { return false };
    left == head && body.statements().next().unwrap_or(body).is(Tag::Return)
}
