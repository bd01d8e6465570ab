//! What may change a value, or stop the function, between two places.

use jslint_lint::Context;
use jslint_lint::syntax::{function_value, own_nodes};
use jslint_model::{Node, TypeFlags};
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, Kind, UnaryOp};

/// Whether running this one node, its operands aside, may give `value` another value.
pub(super) fn may_change<'p>(node: Node<'p>, value: Node<'p>) -> bool {
    match node.kind() {
        Kind::Assign { target, .. } | Kind::Unary { op: UnaryOp::Delete, operand: target } => {
            writes(node.at(target).skip_wrappers(), value)
        }
        Kind::Binding { .. } => writes(node, value),
        // The target of a plain assignment is written when its value is there.
        _ if node.has(Flags::TARGET) => !matches!(node.parent().kind(), Kind::Assign { .. }) && writes(node, value),
        Kind::Await { .. } | Kind::Yield { .. } => value.object().is_some() || is_shared(value),
        _ => node.invocation().is_some_and(|(callee, args)| {
            let closure = callee.local_declaration().and_then(function_value);
            let handed = callee.object().into_iter().chain(args.iter()).chain(closure);
            is_shared(value) || (value.object().is_some() && handed.into_iter().any(|given| reaches(given, value)))
        }),
    }
}

/// Another path may lead to the same object, so a member of the same name counts wherever it is.
fn writes<'p>(target: Node<'p>, value: Node<'p>) -> bool {
    value.any_within(&mut |part| match (target.kind(), part.kind()) {
        (Kind::Member { name: written, .. }, Kind::Member { name, .. }) => written == name,
        (Kind::Index { object, .. }, Kind::Member { object: owner, .. } | Kind::Index { object: owner, .. }) => {
            target.at(object).is_same_expression(part.at(owner))
        }
        _ => part.is_same_expression(target),
    })
}

/// Whether other functions assign to a variable in it.
fn is_shared(value: Node) -> bool {
    value.any_within(&mut |part| {
        part.local_symbol().is_some_and(|symbol| {
            symbol.is_assigned_in_closure() || symbol.flags.contains(SymbolFlags::ALIAS) && part == value
        })
    })
}

/// Whether something that a call is given leads to an object that holds the value.
fn reaches<'p>(given: Node<'p>, value: Node<'p>) -> bool {
    let is_owner = |node: Node<'p>| {
        std::iter::successors(value.object(), |owner| owner.skip_parens().object())
            .any(|owner| owner.is_same_expression(node))
    };
    let given = given.skip_wrappers();
    match given.kind() {
        Kind::Function { .. } | Kind::Object { .. } | Kind::Array { .. } => {
            given.any_within(&mut |part| is_owner(part))
        }
        _ => is_owner(given),
    }
}

/// Whether a call may be what ends the function where the value is missing: `fail()`, or `assert(value)`.
pub(super) fn may_stop<'p>(call: Node<'p>, is_in_branch: bool, subjects: &[Node<'p>], cx: &Context<'p>) -> bool {
    let Some((callee, args)) = call.invocation() else { return false };
    let is_subject = |part: Node<'p>| subjects.iter().any(|subject| subject.is_same_expression(part));
    let is_asked = args.iter().any(|argument| argument.any_within(&mut |part| is_subject(part)));
    if !is_in_branch && !is_asked {
        return cx.always_throws(call);
    }
    let may_throw = |function: Node<'p>| {
        let mut throws = false;
        own_nodes(function, &mut |node| throws |= matches!(node.kind(), Kind::Throw { .. }));
        throws
    };
    cx.type_of(callee).may_be(TypeFlags::OPAQUE)
        || cx.always_throws(call)
        || cx.candidate_signatures(call).any(|signature| {
            signature.guard().is_some_and(|guard| guard.asserts) || signature.declaration().is_some_and(may_throw)
        })
}
