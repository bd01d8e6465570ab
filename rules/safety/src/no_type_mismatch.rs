use jslint_lint::callbacks::unsafe_param;
use jslint_lint::prelude::*;

use jslint_lint::claims::{Chain, switch_subject};
use jslint_lint::maps::ruled_out;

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
    const META: Meta = Meta::typed("no-type-mismatch", DOCS).overlaps_compiler().shares_faults();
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
        Tag::Switch,
    ];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        match node.view() {
            View::Variable { .. } | View::Param { .. } | View::Property { .. } => {
                if let Some((written, value)) =
                    node.annotation().zip(node.initializer()).filter(|(_, value)| !is_filled_later(node, *value))
                {
                    let wanted = if node.has(Flags::OPTIONAL) {
                        cx.written_type(written).or_undefined()
                    } else {
                        cx.written_type(written)
                    };
                    check_value(value, wanted, node.name_node().unwrap_or(value), Some(written), cx);
                }
            }
            View::Assign { op, target, value, .. }
                if !node.has(Flags::TARGET)
                    && !check_readonly(target, cx)
                    && op.is_none()
                    && has_declared_type(target, cx) =>
            {
                // `text = text + end` may leave a set of literals, as `text += end` may.
                let is_computed = matches!(value.skip_parens().view(), View::Binary { op, .. } if op.computes())
                    && target.object().is_none();
                let wanted = if is_computed { cx.type_of(target).base_of_literals() } else { cx.type_of(target) };
                check_value(value, wanted, target, cx.origin_of(target), cx);
            }
            View::Update { operand, .. } => drop(check_readonly(operand, cx)),
            View::Call { .. } | View::New { .. } => check_call(node, cx),
            View::Switch { .. } => check_cases(node, cx),
            View::Return { value: Some(value) } => {
                node.enclosing_function().into_iter().for_each(|function| check_result(function, value, node, cx))
            }
            View::Function { body: Some(body), .. } if !body.is(Tag::Block) => check_result(node, body, body, cx),
            _ => {}
        }
    }
}

/// JavaScript may start an object empty, or take it from a function that is called at once, and then assign its
/// members.
fn is_filled_later(variable: Node, value: Node) -> bool {
    let is_empty = value.is_js()
        && match value.view() {
            View::Object { .. } => value.items().is_empty(),
            View::Call { callee, .. } => callee.skip_parens().form().is_some(),
            _ => false,
        };
    let gains_member = |used: Node| used.parent().has(Flags::TARGET);
    is_empty && variable.name_node().is_some_and(|name| name.uses().any(gains_member))
}

/// An assignment that declares its target cannot contradict it.
fn has_declared_type<'p>(target: Node<'p>, cx: &Context<'p>) -> bool {
    match target.view() {
        View::Ident { .. } => target.local_declarations().only().is_some_and(|declaration| {
            matches!(declaration.tag(), Tag::Variable | Tag::Param | Tag::Element | Tag::Ident) && !target.is_imported()
        }),
        _ if jslint_lint::constants::is_global_path(target, "module.exports") => false,
        _ => cx.accessed_property(target).is_some_and(|property| {
            property.parts().all(|part| {
                part.declaration()
                    .is_some_and(|declaration| declaration.annotation().is_some() || declaration.is(Tag::Property))
            })
        }),
    }
}

fn check_readonly<'p>(target: Node<'p>, cx: &Context<'p>) -> bool {
    let Some(property) = cx.accessed_property(target).filter(|property| property.is_readonly()) else { return false };
    let is_own = target.object().is_some_and(|object| object.is(Tag::This));
    let constructs = |node: Node<'p>| {
        matches!(node.form(), Some(Form::Constructor | Form::StaticBlock)) || node.is_constructor_function()
    };
    let declares = property.declaration().is_some_and(|declaration| {
        declaration == target.parent() || (declaration.is_js() && declaration.is(Tag::Variable))
    });
    if declares || (is_own && !property.is_accessor() && target.enclosing_function().is_some_and(constructs)) {
        return false;
    }
    cx.report(target, format!("`{}` is readonly.", excerpt(target.text())))
        .origin(property.declaration().and_then(Node::name_node), "it is declared here");
    true
}

fn check_cases<'p>(switch: Node<'p>, cx: &Context<'p>) {
    let Some(subject) = switch_subject(switch) else { return };
    let tested = cx.type_of(subject);
    // Any value may be tested for `null`, and what is left of a value may be nothing at all.
    let is_telling = |ty: Type| !ty.may_be(TypeFlags::OPAQUE) && !ty.non_nullish().is(TypeFlags::NEVER);
    for (case, ty) in switch.items().iter().zip(cx.case_types(switch)).filter(|_| is_telling(tested)) {
        if let Some(test) = case.test().filter(|_| is_telling(ty) && !ty.may_overlap(tested)) {
            cx.report(test, format!("This case never matches: it is `{ty}`, and the switch is on `{tested}`."))
                .blames(test.span(), Insight::Symptom)
                .origin(cx.origin_of(subject), "its type comes from here");
        }
    }
}

fn check_result<'p>(function: Node<'p>, value: Node<'p>, at: Node<'p>, cx: &Context<'p>) {
    let Some(written) =
        function.annotation().filter(|_| !function.has(Flags::GENERATOR) && !function.is_constructor_function())
    else {
        return;
    };
    let (wanted, found) = (cx.written_type(written), cx.type_of(value));
    let (wanted, found) =
        if function.has(Flags::ASYNC) { (wanted.awaited(), found.awaited()) } else { (wanted, found) };
    check_types(value, found, wanted, at, Some(written), cx);
}

fn check_call<'p>(call: Node<'p>, cx: &Context<'p>) {
    let Some((callee, args)) =
        call.invocation().filter(|(_, args)| !args.iter().any(|argument| argument.is(Tag::Spread)))
    else {
        return;
    };

    let is_certain = |signature: &Signature<'p>| {
        signature.declaration().is_some_and(|declaration| {
            declaration.source().origin() != Origin::Embedded
                && !(declaration.is_js() && declaration.source().origin() == Origin::Package)
        })
    };
    let takes_count = |signature: &Signature<'p>| {
        args.len() >= signature.min_args() && signature.max_args().is_none_or(|most| args.len() <= most)
    };
    let Some(only) =
        only(cx.candidate_signatures(call)).filter(is_certain).filter(|_| callee.skip_parens().form().is_none())
    else {
        return;
    };
    let written: Vec<_> = call.type_args().iter().map(|arg| cx.written_type(arg)).collect();
    let only = if written.is_empty() { only } else { only.applied(&written).unwrap_or(only) };
    let count_is_inferred = only.is_generic() && only.has_rest();
    if !takes_count(&only) && !count_is_inferred {
        let (least, most) = (only.min_args(), only.max_args().unwrap_or(usize::MAX));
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
        .origin(only.declaration().and_then(Node::name_node), "it is declared here");
        return;
    }
    for (position, argument) in args.iter().enumerate() {
        let wanted = only.param_type(position).filter(|param| !(only.is_generic() && param.mentions_type_parameter()));
        // Like the compiler, stops at the first argument that does not fit.
        if wanted.is_some_and(|ty| {
            check_value(argument, ty, argument, only.param_node(position).and_then(Node::annotation), cx)
        }) {
            return;
        }
    }
}

fn check_value<'p>(
    value: Node<'p>,
    wanted: Type<'p>,
    at: Node<'p>,
    origin: Option<Node<'p>>,
    cx: &Context<'p>,
) -> bool {
    !wanted.is(TypeFlags::OPAQUE) && check_types(value, cx.type_of(value), wanted, at, origin, cx)
}

/// Whether tests that the compiler does not follow have ruled out the part that does not fit.
fn is_known_to_fit<'p>(value: Node<'p>, found: Type<'p>, wanted: Type<'p>, cx: &Context<'p>) -> bool {
    let absent = ruled_out(value, cx);
    !absent.is_empty() && found.filter(|member| !member.is(absent)).is_assignable_to(wanted) != Answer::No
}

/// The code that the mismatch goes back to: an incomplete chain, a callback's parameter, or a missing value.
fn cause_of<'p>(value: Node<'p>, found: Type<'p>, wanted: Type<'p>, cx: &Context<'p>) -> Option<Span> {
    if wanted.is(TypeFlags::NEVER) {
        return Chain::before(value).blamed(value);
    }
    let mut param = None;
    value.any_within(&mut |part| {
        param = part.form().and_then(|_| unsafe_param(part, cx));
        param.is_some()
    });
    let fits_if_there = || found.non_nullish().is_assignable_to(wanted) != Answer::No;
    param.map(|(param, _)| param.span()).or_else(|| fits_if_there().then(|| value.skip_parens().span()))
}

/// Says whether the value does not fit.
fn check_types<'p>(
    value: Node<'p>,
    found: Type<'p>,
    wanted: Type<'p>,
    at: Node<'p>,
    origin: Option<Node<'p>>,
    cx: &Context<'p>,
) -> bool {
    // Without `strictNullChecks` every type takes `null`, also deep inside, so only a clash of kinds is certain.
    let found = if cx.types_tell_of_null() { found } else { found.non_nullish() };
    let is_certain = || {
        cx.types_tell_of_null()
            || [found, wanted.non_nullish()].iter().any(|ty| ty.every(|member| member.is(TypeFlags::PRIMITIVE)))
    };
    // Whether one generic function stands for another is a matter of inference, where a "no" is not certain.
    let are_generic = || {
        [found, wanted]
            .iter()
            .all(|ty| ty.has_generic_signature() || ty.construct_signatures().any(Signature::is_generic))
    };
    // Where parameters exclude each other, the compiler lets `any` pass. Only a written `never` refuses it.
    let is_any_let_through =
        || found.is(TypeFlags::ANY) && origin.is_none_or(|written| cx.written_type(written) != wanted);
    // The comments of a package without declarations are often as vague as `Function`.
    let is_hearsay =
        || cx.origin_of(value).is_some_and(|source| source.is_js() && source.source().origin() == Origin::Package);
    if !found.contradicts(wanted) || !is_certain() || are_generic() || is_any_let_through() || is_hearsay() {
        return false;
    }
    if is_known_to_fit(value, found, wanted, cx) || check_parts(value.skip_parens(), wanted, origin, cx) {
        return true;
    }
    // The compiler blames the parts first, so it may have another fault to name than we can see.
    let is_unseen = |item: Node<'p>| {
        item.initializer().is_some_and(|part| {
            cx.type_of(part).why_not_known().is_some_and(Reason::is_missing_declaration)
                || cx.expected_type(part).is_some_and(|expected| !expected.is_wholly_known())
        })
    };
    if value.skip_parens().items().iter().any(is_unseen) {
        return false;
    }
    let object = wanted.non_nullish();
    let missing = (object.is(TypeFlags::OBJECT) && found.is(TypeFlags::OBJECT) && !object.is_array_or_tuple())
        .then(|| found.missing_property(object))
        .flatten();
    let (span, message) = match (found.excess_property(wanted), missing) {
        (Some(extra), _) => (
            extra.declaration().and_then(Node::name_node).unwrap_or(at).span(),
            format!("`{}` has no property `{}`.", wanted, extra.name().shown()),
        ),
        (_, Some(missing)) => {
            (at.span(), format!("This value lacks `{}`, which `{}` requires.", missing.name().shown(), object))
        }
        _ => (at.span(), format!("`{}` is given where `{}` is declared.", found, wanted)),
    };
    cx.report(span, message)
        .blames(cause_of(value, found, wanted, cx), Insight::Symptom)
        .origin(origin, "the declared type");
    true
}

/// Reports the parts of a literal or a conditional that are to blame, and says whether there were any.
fn check_parts<'p>(value: Node<'p>, wanted: Type<'p>, origin: Option<Node<'p>>, cx: &Context<'p>) -> bool {
    let parts: Vec<_> = match value.view() {
        View::Object { .. } => value
            .items()
            .iter()
            .filter_map(|item| {
                Some((if item.form() == Some(Form::Method) { item } else { item.initializer()? }, item.name_node()?))
            })
            .collect(),
        View::Array { .. } => {
            value.items().iter().filter(|item| !item.is(Tag::Spread)).map(|node| (node, node)).collect()
        }
        View::Conditional { then, otherwise, .. } if value.with_parens().parent().is(Tag::Return) => {
            return [then, otherwise].into_iter().filter(|&part| check_value(part, wanted, part, origin, cx)).count()
                > 0;
        }
        View::Function { body: Some(body), .. }
            if value.annotation().is_none() && !body.is(Tag::Block) && !value.has(Flags::ASYNC) =>
        {
            vec![(body, body)]
        }
        _ => return false,
    };
    let is_wrong = |&(part, at): &(Node<'p>, Node<'p>)| {
        !suits_a_likely_member(value, at, part, wanted, cx)
            && cx
                .expected_type(part)
                .is_some_and(|expected| !expected.is(TypeFlags::VOID) && check_value(part, expected, at, origin, cx))
    };
    parts.iter().filter(|it| is_wrong(it)).count() > 0
}

/// Whether a property would do for a member of the union that the object's literals allow. Then the whole is to blame.
fn suits_a_likely_member<'p>(
    object: Node<'p>,
    key: Node<'p>,
    part: Node<'p>,
    wanted: Type<'p>,
    cx: &Context<'p>,
) -> bool {
    let takes = |member: Type<'p>, key: Node<'p>, value: Node<'p>| {
        let declared = key.name().and_then(|name| member.property_type(name));
        declared.is_some_and(|declared| cx.type_of(value).is_assignable_to(declared) != Answer::No)
    };
    let literals = || {
        let entries = object.items().iter().filter_map(|item| item.name_node().zip(item.initializer()));
        entries.filter(|(_, value)| cx.type_of(*value).is(TypeFlags::LITERAL))
    };
    object.is(Tag::Object)
        && wanted.is(TypeFlags::UNION)
        && wanted.some(|member| takes(member, key, part) && literals().all(|(key, value)| takes(member, key, value)))
}
