//! A type as it can be written in the source itself, for a fix that adds an annotation.

use crate::text::take_marks;
use crate::writer::Writer;
use jslint_lint::prelude::*;
use jslint_lint::syntax::{function_value, returned_values};
use rustc_hash::FxHashSet;

/// A longer type would be a burden in the source, and wants a name that only a person can give.
const MAX_LENGTH: usize = 160;
const MAX_CALLEES: usize = 200;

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
    // The compiler infers otherwise through a type parameter that is narrowed, or that an index signature holds.
    let fits = fits && !(ty.mentions_type_parameter() && (text.contains("& {}") || text.contains("[key: ")));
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
    // While the function around it has none, an annotation may end a circle that hides errors from the compiler.
    let is_in_open_result = function
        .enclosing_function()
        .is_some_and(|outer| outer.annotation().is_none() && !returned_values(outer).is_empty());
    (!would_change && !is_in_open_result && has_plain_returns(function, value, cx) && !is_recursive(function))
        .then(|| spell_type(result, function, cx))?
}

/// An annotation would give a returned function types for its parameters. And where one class stands for its subclasses,
/// the compiler would check what the model has taken on trust.
fn has_plain_returns<'p>(function: Node<'p>, result: Type<'p>, cx: &Context<'p>) -> bool {
    let is_kept = |member: Type<'p>| {
        !member.is_instance() || member.is_array_or_tuple() || result.members().any(|own| own == member)
    };
    returned_values(function).into_iter().all(|value| {
        let ty = if function.has(Flags::ASYNC) { cx.type_of(value).awaited() } else { cx.type_of(value) };
        let holds_function = |node: Node| {
            node.is(Tag::Function)
                && node.passed_to().is_none()
                && node.params().iter().any(|it| it.annotation().is_none())
        };
        let is_evolving = value
            .bare()
            .local_declaration()
            .is_some_and(|it| it.is(Tag::Variable) && it.annotation().or(it.initializer()).is_none());
        ty.every(|member| is_kept(member) && !(is_evolving && member.is_instance()))
            && !value.any_within(&mut { holds_function })
    })
}

/// Whether it calls itself, also through other functions of its file. The compiler may then take its result for `any`.
fn is_recursive(function: Node) -> bool {
    let (mut waiting, mut seen) = (vec![function], FxHashSet::default());
    while let Some(caller) = waiting.pop().filter(|_| seen.len() < MAX_CALLEES) {
        let calls_it = caller.any_within(&mut |node| {
            let callee = node.callee().and_then(function_behind).filter(|callee| callee.annotation().is_none());
            waiting.extend(callee.filter(|&callee| seen.insert(callee)));
            callee == Some(function)
        });
        if calls_it {
            return true;
        }
    }
    seen.len() >= MAX_CALLEES
}

fn function_behind(callee: Node<'_>) -> Option<Node<'_>> {
    match callee.bare().plain() {
        View::Member { object, name } if object.is(Tag::This) => {
            callee.this_owner().parent().items().iter().find(|member| member.name() == Some(name))
        }
        _ => callee.bare().local_declaration().and_then(function_value),
    }
}
