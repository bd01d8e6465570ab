//! The tests that lead up to a claim that nothing is left.

use crate::prelude::*;

/// Up to so many steps of the flow graph, finding a chain is quicker than asking for a type.
const MAX_CHEAP_STEPS: usize = 32;

fn root(node: Node<'_>) -> Node<'_> {
    std::iter::successors(Some(node.skip_parens()), |link| link.object().map(Node::skip_wrappers))
        .last()
        .unwrap_or(node)
}

/// For `kind` after `const { kind } = shape` or `const kind = shape.kind`: `shape`, and the node that names the member.
pub fn aliased_member(name: Node<'_>) -> Option<(Node<'_>, Node<'_>)> {
    let declaration =
        name.local_declaration().filter(|declaration| declaration.root_declaration().has(Flags::CONST))?;
    match declaration.view() {
        View::Element { key, .. } => Some((declaration.parent().parent().initializer()?, key?)),
        _ => declaration.initializer().and_then(|access| Some((access.object()?, access))),
    }
}

/// The `if` whose test holds this condition.
pub fn statement_of(condition: Node<'_>) -> Option<Node<'_>> {
    let is_part = |node: &Node| matches!(node.tag(), Tag::Binary | Tag::Unary | Tag::Paren);
    condition.ancestors().find(|outer| !is_part(outer)).filter(|outer| outer.is(Tag::If))
}

/// The tests of a value that lead up to a claim about it.
#[derive(Default)]
pub struct Chain<'p> {
    /// The conditions of `if` statements, with how each came out. Last first.
    pub conditions: Vec<Outcome<'p>>,
    /// The `switch` before them, if the claim stands for the values that it has no case for.
    pub switch: Option<Node<'p>>,
}

impl<'p> Chain<'p> {
    pub fn before(value: Node<'p>) -> Chain<'p> {
        let (subject, mut chain) = (root(value), Chain::default());
        if !matches!(subject.tag(), Tag::Ident | Tag::This) {
            return chain;
        }
        for outcome in subject.outcomes_before() {
            let holder = outcome.test.parent();
            if !holder.is(Tag::Switch) {
                let counts = statement_of(outcome.test).is_some() && mentions(outcome.test, subject);
                chain.conditions.extend(counts.then_some(outcome));
            } else if tests_of(holder, outcome.test).any(|test| mentions(test, subject)) {
                let own_case = value.ancestors().find(|outer| outer.parent() == holder);
                chain.switch = own_case.is_none_or(|case| case.test().is_none()).then_some(holder);
                break;
            }
        }
        chain
    }

    /// What is at fault if the claim about `value` is false: a `switch` by its subject, or else the claim.
    pub fn blamed(&self, value: Node) -> Option<Span> {
        match self.switch.and_then(switch_subject) {
            _ if !self.conditions.is_empty() => Some(value.skip_parens().span()),
            subject => subject.map(Node::span),
        }
    }
}

pub fn switch_subject(switch: Node<'_>) -> Option<Node<'_>> {
    let View::Switch { discriminant, .. } = switch.view() else { return None };
    Some(discriminant.skip_parens())
}

/// The subject of a `switch`, and for `switch (true)` its cases.
fn tests_of<'p>(switch: Node<'p>, subject: Node<'p>) -> impl Iterator<Item = Node<'p>> {
    let is_on_true = matches!(subject.view(), View::Bool { value: true });
    std::iter::once(subject).chain(switch.items().iter().take_while(move |_| is_on_true).filter_map(Node::test))
}

/// Whether finding the chain costs more than asking for a type, as it does far down a long function.
pub fn is_far_from_start(value: Node<'_>) -> bool {
    matches!(root(value).view(), View::Ident { .. } | View::This) && root(value).steps_from_start() > MAX_CHEAP_STEPS
}

fn mentions<'p>(test: Node<'p>, subject: Node<'p>) -> bool {
    let is_alias = |name| aliased_member(name).is_some_and(|(owner, _)| root(owner).is_same_expression(subject));
    test.any_within(&mut |part| match part.tag() {
        Tag::Ident | Tag::Binding => part.is_same_expression(subject) || is_alias(part),
        Tag::This | Tag::Super => subject.is(Tag::This),
        _ => false,
    })
}
