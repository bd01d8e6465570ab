//! The types that a fix may write into a tag under `useTypes`: those that the compiler has there already.

use jslint_blocks::prelude::*;
use jslint_declarations::{spell_result, spell_type};
use jslint_lint::prelude::*;

/// Whether a `@type` gives the function its signature.
pub fn has_signature_tag(doc: &Documented) -> bool {
    doc.tags_called("type").any(|tag| !tag.ty.is_empty())
}

/// Whether the function's place gives its parameters their types.
pub fn has_context<'p>(function: Node<'p>, cx: &Context<'p>) -> bool {
    cx.types().is_some_and(|model| model.expected_signature(function).is_some())
}

pub fn type_of_result<'p>(function: Node<'p>, cx: &Context<'p>) -> Option<String> {
    (function.is_js() && !function.has(Flags::DOC_SIGNATURE)).then(|| spell_result(function, cx))?
}

pub fn type_of_param<'p>(param: Node<'p>, cx: &Context<'p>) -> Option<String> {
    let (model, function) = (cx.types().filter(|_| param.is_js() && !param.has(Flags::REST))?, param.parent());
    let is_given = param.initializer().is_some() || has_context(function, cx);
    // What a generic call infers may change once its callback has types of its own.
    let is_settled =
        !function.passed_to().is_some_and(|(call, _)| model.candidate_signatures(call).any(Signature::is_generic));
    let ty = (is_given && is_settled && param.annotation().is_none()).then(|| model.declared_type(param))?;
    let says_nothing = ty.some(|member| member.is(TypeFlags::OPAQUE) || member.is_open_literal())
        || ty.every(|member| member.is(TypeFlags::NULLISH));
    (!says_nothing).then(|| spell_type(ty, function, cx))?
}
