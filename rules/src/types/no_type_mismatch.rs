use crate::exhaustiveness::if_exhaustiveness_check::{IfExhaustivenessCheck, chain_before};
use crate::maps::lookups::lookup_behind;
use crate::maps::no_unchecked_map_get::{NoUncheckedMapGet, refuses_undefined};
use crate::prelude::*;
use crate::types::no_unsafe_callback_param::{NoUnsafeCallbackParam, unsafe_param};
use jslint_project::Origin;

const DOCS: &str = r#"
A value that certainly contradicts its declared type, a wrong number of arguments, or a write to a readonly member.

It covers initializers, assignments, arguments and results. It is silent where a type is generic or not known, and
where several overloads could be meant, so it finds less than the compiler does.

## Example

Reported:

```js
/** @param {number} n */
const square = (n) => n * n;
square('two');
```

Accepted:

```js
/** @param {number} n */
const square = (n) => n * n;
square(2);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoTypeMismatch {}

impl Rule for NoTypeMismatch {
    const META: Meta = Meta::new("no-type-mismatch", Strict, DOCS).overlaps_compiler();
    const NODES: &[Tag] = &[
        Tag::Variable,
        Tag::Param,
        Tag::Property,
        Tag::Assign,
        Tag::Update,
        Tag::Call,
        Tag::New,
        Tag::Return,
        Tag::Function,
    ];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'_, 'p>) {
        match node.kind() {
            Kind::Variable { .. } | Kind::Param { .. } | Kind::Property { .. } => {
                if let Some((written, value)) =
                    node.annotation().zip(node.initializer()).filter(|(_, value)| !is_filled_later(node, *value))
                {
                    let wanted = if node.has(Flags::OPTIONAL) {
                        cx.optional(cx.written_type(written))
                    } else {
                        cx.written_type(written)
                    };
                    check_value(value, wanted, node.name_node().unwrap_or(value), Some(written), cx);
                }
            }
            Kind::Assign { op, target, value, .. } if !node.has(Flags::TARGET) => {
                let (target, value) = (node.at(target), node.at(value));
                if !check_readonly(target, cx) && op.is_none() && has_declared_type(target, cx) {
                    check_value(value, cx.type_of(target), target, cx.origin_of(target), cx);
                }
            }
            Kind::Update { operand } => drop(check_readonly(node.at(operand), cx)),
            Kind::Call { .. } | Kind::New { .. } => check_call(node, cx),
            Kind::Return { value, .. } if value.is_some() => {
                node.enclosing_function().into_iter().for_each(|it| check_result(it, node.at(value), node, cx))
            }
            Kind::Function { body, .. } if body.is_some() && !matches!(node.at(body).kind(), Kind::Block { .. }) => {
                check_result(node, node.at(body), node.at(body), cx)
            }
            _ => {}
        }
    }
}

/// JavaScript may start an object empty and then assign its members.
fn is_filled_later(variable: Node, value: Node) -> bool {
    let is_empty = value.is_js() && matches!(value.kind(), Kind::Object { .. }) && value.items().is_empty();
    let gains_member = |id| variable.at(id).parent().has(Flags::TARGET);
    is_empty
        && matches!(variable.name_node().map(Node::kind), Some(Kind::Binding { symbol, .. }) if variable.file.uses_of(symbol).any(gains_member))
}

/// An assignment that declares its target cannot contradict it.
fn has_declared_type<'p>(target: Node<'p>, cx: &Context<'_, 'p>) -> bool {
    match target.kind() {
        Kind::Ident { .. } => {
            target.local_symbol().is_some_and(|it| it.flags.contains(S::VARIABLE) && it.declarations.len() == 1)
        }
        _ if target.text() == "module.exports" => false,
        _ => cx.accessed_property(target).is_some_and(|it| {
            it.parts().iter().all(|part| {
                part.declaration
                    .is_some_and(|it| it.annotation().is_some() || matches!(it.kind(), Kind::Property { .. }))
            })
        }),
    }
}

fn check_readonly<'p>(target: Node<'p>, cx: &Context<'_, 'p>) -> bool {
    let Some(property) = cx.accessed_property(target).filter(|it| it.is(PropFlags::READONLY)) else { return false };
    let is_own = target.object().is_some_and(|it| matches!(it.kind(), Kind::This { .. }));
    let constructs = |it: Node<'p>| {
        matches!(it.form(), Some(Form::Constructor | Form::StaticBlock)) || cx.is_constructor_function(it)
    };
    let declares = property
        .declaration
        .is_some_and(|it| it == target.parent() || (it.is_js() && matches!(it.kind(), Kind::Variable { .. })));
    if declares || (is_own && !property.is(PropFlags::ACCESSOR) && target.enclosing_function().is_some_and(constructs))
    {
        return false;
    }
    cx.report(target.span(), format!("`{}` is readonly.", excerpt(target.text())))
        .origin(property.declaration.and_then(Node::name_node), "it is declared here");
    true
}

fn check_result<'p>(function: Node<'p>, value: Node<'p>, at: Node<'p>, cx: &Context<'_, 'p>) {
    let Some(written) =
        function.annotation().filter(|_| !function.has(Flags::GENERATOR) && !cx.is_constructor_function(function))
    else {
        return;
    };
    let (wanted, found) = (cx.written_type(written), cx.type_of(value));
    let (wanted, found) =
        if function.has(Flags::ASYNC) { (cx.awaited(wanted), cx.awaited(found)) } else { (wanted, found) };
    check_types(value, found, wanted, at, Some(written), cx);
}

fn check_call<'p>(call: Node<'p>, cx: &Context<'_, 'p>) {
    let Some((callee, args)) =
        call.invocation().filter(|(_, args)| !args.iter().any(|it| matches!(it.kind(), Kind::Spread { .. })))
    else {
        return;
    };
    let candidates = cx.candidate_signatures(call);
    let is_certain = |it: &Sig<'p>| {
        it.declaration
            .is_some_and(|it| it.file.origin != Origin::Embedded && !(it.is_js() && it.file.origin == Origin::Package))
    };
    let takes_count = |it: &Sig<'p>| {
        args.len() >= cx.min_args(*it) && (cx.takes_any_number(*it) || args.len() <= cx.param_count(*it))
    };
    let (&[only], true) = (candidates, callee.skip_parens().form().is_none() && candidates.iter().all(is_certain))
    else {
        return;
    };
    if !takes_count(&only) && (only.type_params.is_empty() || !only.has_rest) {
        let (least, most) = (cx.min_args(only), cx.param_count(only));
        let wanted = if args.len() < least { format!("at least {least}") } else { format!("at most {most}") };
        let at = args.get(most).unwrap_or(callee);
        let span = if at == callee && callee.object().is_some() {
            Span::new(callee.span().end - 1, call.span().end)
        } else {
            at.span()
        };
        cx.report(
            span,
            format!(
                "`{}` takes {wanted} argument{}, and is given {}.",
                excerpt(callee.text()),
                if wanted.ends_with(" 1") { "" } else { "s" },
                args.len()
            ),
        )
        .origin(only.declaration.and_then(Node::name_node), "it is declared here");
        return;
    }
    for (position, argument) in args.iter().enumerate() {
        let is_map_fault = || {
            cx.is_on(NoUncheckedMapGet::META.name)
                && lookup_behind(argument, cx).is_some()
                && refuses_undefined(call, position, cx)
        };
        let wanted = cx
            .param_at(only, position)
            .filter(|it| (only.type_params.is_empty() || !it.is(T::HAS_VARIABLES)) && !is_map_fault());
        // Like the compiler, stops at the first argument that does not fit.
        if wanted.is_some_and(|it| {
            check_value(argument, it, argument, only.param_node(position).and_then(Node::annotation), cx)
        }) {
            return;
        }
    }
}

fn check_value<'p>(
    value: Node<'p>,
    wanted: Ty<'p>,
    at: Node<'p>,
    origin: Option<Node<'p>>,
    cx: &Context<'_, 'p>,
) -> bool {
    !wanted.is(T::ANY_OR_UNKNOWN) && check_types(value, cx.type_of(value), wanted, at, origin, cx)
}

/// Whether a more specific rule speaks for this value, or it is known to be right.
fn is_spoken_for<'p>(value: Node<'p>, found: Ty<'p>, wanted: Ty<'p>, cx: &Context<'_, 'p>) -> bool {
    (wanted.is(T::NEVER) && cx.is_on(IfExhaustivenessCheck::META.name) && !chain_before(value, cx).is_empty())
        || (cx.is_on(NoUnsafeCallbackParam::META.name)
            && value.any_within(&mut |it| it.form().is_some() && unsafe_param(it, cx).is_some()))
        || (lookup_behind(value, cx).is_some_and(|get| cx.is_proven(get))
            && cx.is_assignable(cx.without(found, T::UNDEFINED), wanted))
}

/// Says whether the value does not fit.
fn check_types<'p>(
    value: Node<'p>,
    found: Ty<'p>,
    wanted: Ty<'p>,
    at: Node<'p>,
    origin: Option<Node<'p>>,
    cx: &Context<'_, 'p>,
) -> bool {
    if cx.is_generic(found) || cx.is_generic(wanted) || cx.is_beyond_embedded(found, wanted) {
        return false;
    }
    let fails = |found, wanted| cx.surely_assignable(found, wanted) == Some(false);
    if !fails(found, wanted) || !fails(cx.permissive(found), cx.permissive(wanted)) {
        return false;
    }
    if is_spoken_for(value, found, wanted, cx) || check_parts(value.skip_parens(), wanted, origin, cx) {
        return true;
    }
    let object = cx.non_nullish(wanted);
    let missing = (object.is(T::OBJECT) && found.is(T::OBJECT) && !cx.is_array_or_tuple(object))
        .then(|| cx.missing_property(found, object))
        .flatten();
    let (span, message) = match (cx.excess_property(found, wanted), missing) {
        (Some(extra), _) => (
            extra.declaration.and_then(Node::name_node).unwrap_or(at).span(),
            format!("`{}` has no property `{}`.", cx.display(wanted), extra.name),
        ),
        (_, Some(missing)) => {
            (at.span(), format!("This value lacks `{}`, which `{}` requires.", missing.name, cx.display(object)))
        }
        _ => (at.span(), format!("`{}` is given where `{}` is declared.", cx.display(found), cx.display(wanted))),
    };
    cx.report(span, message).origin(origin, "the declared type");
    true
}

/// Reports the parts of a literal or a conditional that are to blame, and says whether there were any.
fn check_parts<'p>(value: Node<'p>, wanted: Ty<'p>, origin: Option<Node<'p>>, cx: &Context<'_, 'p>) -> bool {
    let parts: Vec<_> = match value.kind() {
        Kind::Object { .. } => value
            .items()
            .iter()
            .filter_map(|it| {
                Some((if it.form() == Some(Form::Method) { it } else { it.initializer()? }, it.name_node()?))
            })
            .collect(),
        Kind::Array { .. } => {
            value.items().iter().filter(|it| !matches!(it.kind(), Kind::Spread { .. })).map(|it| (it, it)).collect()
        }
        Kind::Conditional { then, otherwise, .. }
            if matches!(value.with_parens().parent().kind(), Kind::Return { .. }) =>
        {
            return [then, otherwise]
                .into_iter()
                .filter(|&it| check_value(value.at(it), wanted, value.at(it), origin, cx))
                .count()
                > 0;
        }
        Kind::Function { body, .. }
            if value.annotation().is_none()
                && !matches!(value.at(body).kind(), Kind::Block { .. })
                && !value.has(Flags::ASYNC) =>
        {
            vec![(value.at(body), value.at(body))]
        }
        _ => return false,
    };
    let is_wrong = |&(part, at): &(Node<'p>, Node<'p>)| {
        cx.contextual_type(part).is_some_and(|it| !it.is(T::VOID) && check_value(part, it, at, origin, cx))
    };
    parts.iter().filter(|it| is_wrong(it)).count() > 0
}
