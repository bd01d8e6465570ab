//! The tests that lead up to a claim that nothing is left.

use jslint_model::{Node, Outcome};
use jslint_tree::{Flags, Kind};

fn root(node: Node<'_>) -> Node<'_> {
    std::iter::successors(Some(node.skip_parens()), |link| link.object().map(Node::skip_wrappers))
        .last()
        .unwrap_or(node)
}

/// For `kind` after `const { kind } = shape` or `const kind = shape.kind`: `shape`, and the node that names the member.
pub fn aliased_member(name: Node<'_>) -> Option<(Node<'_>, Node<'_>)> {
    let declaration =
        name.local_declaration().filter(|declaration| declaration.root_declaration().has(Flags::CONST))?;
    match declaration.kind() {
        Kind::Element { key, .. } => Some((declaration.parent().parent().initializer()?, declaration.get(key)?)),
        _ => declaration.initializer().and_then(|access| Some((access.object()?, access))),
    }
}

/// The `if` whose test holds this condition.
pub fn statement_of(condition: Node<'_>) -> Option<Node<'_>> {
    let is_part = |node: &Node| matches!(node.kind(), Kind::Binary { .. } | Kind::Unary { .. } | Kind::Paren { .. });
    condition.ancestors().find(|outer| !is_part(outer)).filter(|outer| matches!(outer.kind(), Kind::If { .. }))
}

/// The conditions of `if` statements that are about a value, with how each came out on the way to it. Last first.
pub fn chain_before(value: Node<'_>) -> Vec<Outcome<'_>> {
    let subject = root(value);
    if !matches!(subject.kind(), Kind::Ident { .. } | Kind::This { .. }) {
        return Vec::new();
    }
    let is_about = |test: Node<'_>| mentions(test, subject);
    // What a `switch` has left is that statement's fault.
    let outcomes = subject
        .outcomes_before()
        .take_while(|outcome| !(matches!(outcome.test.parent().kind(), Kind::Switch { .. }) && is_about(outcome.test)));
    outcomes.filter(|outcome| statement_of(outcome.test).is_some() && is_about(outcome.test)).collect()
}

/// Whether finding the chain costs more than asking for a type, as it does far down a long function.
pub fn is_far_from_start(value: Node<'_>) -> bool {
    matches!(root(value).kind(), Kind::Ident { .. } | Kind::This { .. }) && root(value).steps_from_start() > 500
}

fn mentions<'p>(test: Node<'p>, subject: Node<'p>) -> bool {
    test.any_within(&mut |part| {
        part.is_same_expression(subject)
            || aliased_member(part).is_some_and(|(owner, _)| root(owner).is_same_expression(subject))
    })
}
