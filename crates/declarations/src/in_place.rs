//! A type as it can be written in the source itself, for a fix that adds an annotation.

use crate::text::take_marks;
use crate::writer::Writer;
use jslint_lint::prelude::*;

/// A longer type would be a burden in the source, and wants a name that only a person can give.
const MAX_LENGTH: usize = 160;

/// The type on one line, as the signature of `function` can name it. `None` if it cannot, or is not known.
pub fn spell_type<'p>(ty: Type<'p>, function: Node<'p>, cx: &Context<'p>) -> Option<String> {
    let (host, file) = cx.model_host()?;
    let mut writer = Writer::new(host, file);
    let owners: Vec<_> = std::iter::once(function).chain(function.ancestors()).collect();
    let is_static = owners.iter().any(|owner| owner.has(Flags::STATIC));
    let generic = owners.iter().rev().filter(|owner| owner.is(Tag::Function) || (owner.is(Tag::Class) && !is_static));
    let params = generic.flat_map(|owner| owner.type_params().iter());
    writer.type_params = params.filter_map(|param| Some((param, param.name()?.to_string()))).collect();
    writer.has_this = function.parent().is(Tag::Class) && !is_static;
    writer.begin(function, String::new());

    let (text, _) = take_marks(&writer.inferred(ty).text);
    let text = text.lines().map(str::trim).collect::<Vec<_>>().join(" ").replace("; }", " }");
    let is_hidden = |&id| {
        let variable = function.scope().look_up(file.symbol(id).name);
        variable.is_some_and(|variable| variable.scope().kind() != ScopeKind::Top)
    };
    let is_whole = writer.gaps.is_empty() && writer.imports.is_empty() && writer.statements.is_empty();
    let fits = text.len() <= MAX_LENGTH && !text.contains("*/") && !text.contains("/*");
    (is_whole && fits && !writer.needed.iter().any(is_hidden)).then_some(text)
}

/// What a function returns, where writing that down changes nothing for its callers.
pub fn spell_result<'p>(function: Node<'p>, cx: &Context<'p>) -> Option<String> {
    let signature =
        cx.types().filter(|_| function.is_function() && !function.has(Flags::GENERATOR))?.signature_of(function);
    let result = signature.return_type();
    let value = if function.has(Flags::ASYNC) { result.awaited() } else { result };
    // An annotation would end an inferred type guard, and close an object that JavaScript may still add to.
    let would_change = signature.guard().is_some()
        || value.some(|member| member.is(TypeFlags::ANY | TypeFlags::NEVER) || member.is_open_literal());
    // A path that ends with no `return` gives `undefined`, which an annotated function has to say in its code.
    let ends_silently = !value.is(TypeFlags::VOID)
        && cx.path_with_types(function).runs_off_end()
        && function.body()?.is(Tag::Block)
        && !value.can_be_undefined();
    (!would_change && !ends_silently).then(|| spell_type(result, function, cx))?
}
