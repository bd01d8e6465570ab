//! What may change a value, or stop the function, between two places.

use jslint_lint::prelude::*;
use jslint_lint::syntax::{function_value, own_nodes};

/// Whether running this one node, its operands aside, may give `value` another value.
pub(crate) fn may_change<'p>(node: Node<'p>, value: Node<'p>) -> bool {
    match node.view() {
        View::Assign { target, .. } | View::Unary { op: UnaryOp::Delete, operand: target } => {
            writes(target.skip_wrappers(), value)
        }
        View::Binding { .. } => writes(node, value),
        // The target of a plain assignment is written when its value is there.
        _ if node.has(Flags::TARGET) => !node.parent().is(Tag::Assign) && writes(node, value),
        View::Await { .. } | View::Yield { .. } => value.object().is_some() || is_shared(value),
        _ => node.invocation().is_some_and(|(callee, args)| {
            let closure = callee.local_declaration().and_then(function_value);
            let handed = callee.object().into_iter().chain(args.iter()).chain(closure);
            is_shared(value) || (value.object().is_some() && handed.into_iter().any(|given| reaches(given, value)))
        }),
    }
}

/// Another path may lead to the same object, so a member of the same name counts wherever it is.
fn writes<'p>(target: Node<'p>, value: Node<'p>) -> bool {
    value.any_within(&mut |part| match (target.view(), part.view()) {
        (View::Member { name: written, .. }, View::Member { name, .. }) => written == name,
        (View::Index { object, .. }, View::Member { object: owner, .. } | View::Index { object: owner, .. }) => {
            object.is_same_expression(owner)
        }
        _ => part.is_same_expression(target),
    })
}

/// Whether other functions assign to a variable in it.
fn is_shared(value: Node) -> bool {
    value.any_within(&mut |part| part.is_reassigned_in_closure() || (part.is_imported() && part == value))
}

/// Whether something that a call is given leads to an object that holds the value.
fn reaches<'p>(given: Node<'p>, value: Node<'p>) -> bool {
    let is_owner = |node: Node<'p>| {
        std::iter::successors(value.object(), |owner| owner.skip_parens().object())
            .any(|owner| owner.is_same_expression(node))
    };
    let given = given.skip_wrappers();
    match given.view() {
        View::Function { .. } | View::Object { .. } | View::Array { .. } => {
            given.any_within(&mut |part| is_owner(part))
        }
        _ => is_owner(given),
    }
}

/// Whether a call may be what ends the function where the value is missing: `fail()`, or `assert(value)`.
pub(crate) fn may_stop<'p>(call: Node<'p>, is_in_branch: bool, subjects: &[Node<'p>], cx: &Context<'p>) -> bool {
    let Some((callee, args)) = call.invocation() else { return false };
    let is_subject = |part: Node<'p>| subjects.iter().any(|subject| subject.is_same_expression(part));
    let is_asked = args.iter().any(|argument| argument.any_within(&mut |part| is_subject(part)));
    if !is_in_branch && !is_asked {
        return cx.always_throws(call);
    }
    let may_throw = |function: Node<'p>| {
        let mut throws = false;
        own_nodes(function, &mut |node| throws |= node.is(Tag::Throw));
        throws
    };
    cx.type_of(callee).may_be(TypeFlags::OPAQUE)
        || cx.always_throws(call)
        || cx.candidate_signatures(call).any(|signature| {
            signature.guard().is_some_and(|guard| guard.asserts) || signature.declaration().is_some_and(may_throw)
        })
}
