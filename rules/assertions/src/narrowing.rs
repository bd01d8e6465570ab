//! A cast hides its value from narrowing, even if it names the type that the value has.

use jslint_lint::prelude::*;
use jslint_lint::uses::{flows_into, is_tested};

/// What the compiler would narrow without the cast.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Narrowing {
    Nothing,
    /// A type that is no union, to a literal or a subclass.
    Possible,
    Prevented,
}

pub(super) fn effect_on_narrowing<'p>(cast: Node<'p>, value: Node<'p>, cx: &Context<'p>) -> Narrowing {
    let ends_flow = |signature: Signature| signature.guard().is_some() || signature.return_type().is(TypeFlags::NEVER);
    if cast
        .called_by()
        .is_some_and(|call| call.parent().is(Tag::Statement) && cx.candidate_signatures(call).any(ends_flow))
    {
        return Narrowing::Prevented;
    }
    if !value.skip_parens().is_entity_name()
        && !matches!(value.skip_parens().tag(), Tag::This | Tag::Member | Tag::Index)
    {
        return Narrowing::Nothing;
    }

    // The cast, and the members that are read from it.
    let path: Vec<_> = std::iter::successors(Some(cast.with_parens()), |&inner| {
        Some(inner.parent()).filter(|outer| outer.object() == Some(inner)).map(Node::with_parens)
    })
    .collect();
    let is_union = |node: &Node<'p>| {
        cx.unnarrowed_type_of(node.skip_parens())
            .unwrap_or_else(|| cx.type_of(*node))
            .constrained()
            .is(TypeFlags::UNION)
    };
    let first_member = path.get(1).and_then(|member| cx.accessed_name(member.skip_parens()));
    let differs = |narrowed: Type<'p>| path.get(1).is_some_and(|&member| narrowed != cx.type_of(member));
    let was_tested = first_member.filter(|name| cx.tested_properties(value.skip_parens()).contains(name));
    match path.last() {
        _ if was_tested.and_then(|name| cx.narrowed_property(value.skip_parens(), name)).is_some_and(differs) => {
            Narrowing::Prevented
        }
        Some(&end) if narrows(end, cx) => {
            if path.iter().any(is_union) {
                Narrowing::Prevented
            } else {
                Narrowing::Possible
            }
        }
        _ if was_tested.is_some() || (path.len() > 2 && path[2..].iter().any(is_union)) => Narrowing::Possible,
        _ => Narrowing::Nothing,
    }
}

/// Whether a reference in this place would be narrowed by it.
fn narrows<'p>(reference: Node<'p>, cx: &Context<'p>) -> bool {
    let user = reference.parent();
    let decides = |test: Node| {
        is_tested(test)
            || flows_into(test, true, |_, holder| holder.is(Tag::Variable))
            || matches!(test.with_parens().parent().view(), View::Binary { op, .. } if op.is_logical())
    };
    match user.view() {
        _ if reference.skip_parens().has(Flags::TARGET) => true,
        View::Switch { .. } | View::Unary { op: UnaryOp::Typeof | UnaryOp::Not, .. } => true,
        View::Binary { op, .. } if op.is_equality() || matches!(op, BinaryOp::In | BinaryOp::Instanceof) => {
            decides(user)
        }
        View::Binary { op, left, .. } if op.is_logical() && left == reference => true,
        View::Call { .. } => cx.candidate_signatures(user).any(|signature| signature.guard().is_some()),
        _ => is_tested(reference),
    }
}
