//! What counts as a promise.

use crate::prelude::*;

/// Whether some member has a `then` that takes this many callbacks.
pub fn is_thenable<'p>(ty: Ty<'p>, callbacks: usize, cx: &Context<'_, 'p>) -> bool {
    cx.constraint_or_self(ty).some(|member| {
        let then = member.is(T::OBJECT | T::INTERSECTION).then(|| cx.type_of_name(member, known::THEN)).flatten();
        let takes_callback = |signature, at| {
            cx.param_at(signature, at).is_some_and(|it| it.some(|it| !cx.call_signatures(it).is_empty()))
        };
        then.is_some_and(|it| {
            it.some(|it| {
                cx.call_signatures(it).iter().any(|&signature| (0..callbacks).all(|at| takes_callback(signature, at)))
            })
        })
    })
}

/// Whether some signature of some member returns a thenable.
pub fn returns_thenable<'p>(function: Ty<'p>, cx: &Context<'_, 'p>) -> bool {
    cx.constraint_or_self(function)
        .some(|member| cx.call_signatures(member).iter().any(|&it| is_thenable(cx.return_type(it), 1, cx)))
}

/// Whether an expression could be a promise or a function at all, going by its syntax.
pub fn may_be_object(node: Node) -> bool {
    match node.skip_parens().kind() {
        Kind::Binary { op, .. } => op.is_logical() || op == BinaryOp::Comma,
        kind => !matches!(
            kind,
            Kind::String { .. }
                | Kind::Number { .. }
                | Kind::Bool { .. }
                | Kind::Null
                | Kind::Template { .. }
                | Kind::Unary { .. }
                | Kind::Update { .. }
                | Kind::Regex
                | Kind::Missing
        ),
    }
}

/// The object and the method's name in `object.method(…)`.
pub fn method_call<'p>(call: Node<'p>, cx: &Context<'_, 'p>) -> Option<(Node<'p>, &'static str)> {
    let Kind::Call { callee, .. } = call.kind() else { return None };
    let callee = call.at(callee).skip_parens();
    Some((callee.object()?, cx.accessed_name(callee)?.as_str()))
}

/// The callback of `filter`, `find`, `some` and their kin on an array.
pub fn array_predicate<'p>(call: Node<'p>, cx: &Context<'_, 'p>) -> Option<Node<'p>> {
    let (callee, args) = call.invocation()?;
    let is_test = matches!(
        callee.name()?,
        known::FILTER
            | known::FIND
            | known::FIND_INDEX
            | known::FIND_LAST
            | known::FIND_LAST_INDEX
            | known::SOME
            | known::EVERY
    );
    let is_array = |it: Ty<'p>| it.parts().into_iter().any(|part| cx.is_array_or_tuple(part));
    (is_test && cx.constrained_type_of(callee.object()?).some(is_array)).then(|| args.get(0))?
}
