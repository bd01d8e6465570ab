//! What counts as a promise.

use crate::prelude::*;

/// Whether some member has a `then` that takes a callback.
pub fn is_thenable(ty: Type) -> bool {
    has_then_with(ty, 1)
}

/// Whether some member has a `then` that also takes a callback for failure.
pub fn is_rejectable(ty: Type) -> bool {
    has_then_with(ty, 2)
}

fn has_then_with(ty: Type, callbacks: usize) -> bool {
    let takes_callback = |signature: Signature, position| {
        signature.param_type(position).is_some_and(|param| param.some(|member| member.call_signatures().len() > 0))
    };
    let takes_all = |then: Type| {
        then.call_signatures().any(|signature| (0..callbacks).all(|position| takes_callback(signature, position)))
    };
    ty.constraint_or_self().some(|member| {
        member.is(TypeFlags::OBJECT | TypeFlags::INTERSECTION)
            && member.property_type(known::THEN).is_some_and(|then| then.some(takes_all))
    })
}

/// Whether some signature of some member returns a thenable.
pub fn returns_thenable(function: Type) -> bool {
    function
        .constraint_or_self()
        .some(|member| member.call_signatures().any(|signature| is_thenable(signature.return_type())))
}
