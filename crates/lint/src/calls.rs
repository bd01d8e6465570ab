//! Calls of methods, and what their arguments must be.

use crate::context::Context;
use crate::prelude::*;

/// The object and the method's name in `object.method(…)`.
pub fn method_call<'p>(call: Node<'p>, cx: &Context<'p>) -> Option<(Node<'p>, &'static str)> {
    let View::Call { callee, .. } = call.view() else { return None };
    let callee = callee.skip_parens();
    Some((callee.object()?, cx.accessed_name(callee)?.as_str()))
}

/// The callback of `filter`, `find`, `some` and their kin on an array.
pub fn array_predicate<'p>(call: Node<'p>, cx: &Context<'p>) -> Option<Node<'p>> {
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
    let is_array = |ty: Type<'p>| ty.parts().any(|part| part.is_array_or_tuple());
    (is_test && cx.type_of(callee.object()?).constrained().some(is_array)).then(|| args.get(0))?
}

/// Whether an expression could be a promise or a function at all, going by its syntax.
pub fn may_be_object(node: Node) -> bool {
    match node.skip_parens().view() {
        View::Binary { op, .. } => op.is_logical() || op == BinaryOp::Comma,
        kind => !matches!(
            kind,
            View::String { .. }
                | View::Number { .. }
                | View::Bool { .. }
                | View::Null
                | View::Template { .. }
                | View::Unary { .. }
                | View::Update { .. }
                | View::Regex
                | View::Missing
        ),
    }
}

/// Whether no signature that the call could use takes `undefined` at this position.
pub fn refuses_undefined<'p>(call: Node<'p>, position: usize, cx: &Context<'p>) -> bool {
    let mut wanted = cx.candidate_signatures(call).filter_map(|signature| signature.param_type(position)).peekable();
    wanted.peek().is_some()
        && wanted.all(|ty| cx.builtin(Builtin::Undefined).is_assignable_to(ty.constrained()) == Answer::No)
}

/// Whether a node is a call whose type arguments are inferred, and so may come from what is expected of it.
pub fn infers_result<'p>(node: Node<'p>, cx: &Context<'p>) -> bool {
    let is_open = |signature: Signature| signature.is_generic() && signature.return_type().mentions_type_parameter();
    node.invocation().is_some() && node.type_args().is_empty() && cx.candidate_signatures(node).any(is_open)
}
