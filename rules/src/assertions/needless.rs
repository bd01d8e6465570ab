//! Assertions that name another type than the value has, and are still of no use.

use jslint_lint::Context;
use jslint_lint::syntax::operands;
use jslint_model::{Answer, Node, Signature, Type, TypeFlags};
use jslint_tree::{Form, Kind};

/// How far type arguments and signatures are searched.
const MAX_DEPTH: u32 = 4;

fn holds_any(ty: Type, depth: u32) -> bool {
    let in_signature = |signature: Signature| {
        signature.declared_params().chain([signature.return_type()]).any(|part| holds_any(part, depth + 1))
    };
    let is_alias = ty.is(TypeFlags::OBJECT) && !ty.is_instance() && !ty.is_array_or_tuple();
    ty.is(TypeFlags::ANY | TypeFlags::NOT_KNOWN)
        || (depth < MAX_DEPTH
            && (((is_alias || !ty.is(TypeFlags::INSTANTIABLE))
                && ty.components().into_iter().any(|part| holds_any(part, depth + 1)))
                || (ty.is(TypeFlags::OBJECT) && ty.call_signatures().any(in_signature))))
}

fn is_literal(value: Node) -> bool {
    matches!(
        value.kind(),
        Kind::String { .. }
            | Kind::Number { .. }
            | Kind::BigInt { .. }
            | Kind::Bool { .. }
            | Kind::Null
            | Kind::Regex
            | Kind::Array { .. }
            | Kind::Object { .. }
            | Kind::Template { .. }
            | Kind::Class { .. }
            | Kind::Function { .. }
            | Kind::Jsx { .. }
    )
}

fn fits<'p>(found: Type<'p>, wanted: Type<'p>) -> bool {
    found.is_assignable_to(wanted) == Answer::Yes
}

/// Whether two types that are spelt differently say the same of a value.
pub fn are_equivalent<'p>(value: Node<'p>, found: Type<'p>, claimed: Type<'p>) -> bool {
    if found == claimed {
        return found.is_wholly_known();
    }
    // Two index signatures or two generics may fit each other, and still take different keys.
    if claimed.some(|member| {
        member.is(TypeFlags::INDEXED | TypeFlags::INTERSECTION)
            || (!member.is(TypeFlags::PRIMITIVE) && !member.is_instance() && member.index_signatures().next().is_some())
    }) {
        return false;
    }
    let outline = |ty: Type<'p>| {
        let mut members: Vec<_> =
            ty.properties().map(|property| (property.name().as_str(), property.is_readonly())).collect();
        members.sort_unstable();
        (
            members,
            ty.some(|member| member.index_signatures().next().is_some()),
            ty.type_args().collect::<Vec<_>>(),
            ty.may_be(TypeFlags::ENUM),
            ty.is(TypeFlags::NON_PRIMITIVE),
            ty.is(TypeFlags::INTERSECTION),
            ty.mentions_type_parameter(),
        )
    };
    let sets_literals = || {
        !matches!(value.kind(), Kind::Object { .. })
            || value.items().is_empty()
            || claimed.properties().any(|property| property.ty().is(TypeFlags::LITERAL))
    };
    !(is_literal(value) && sets_literals())
        && fits(found, claimed)
        && fits(claimed, found)
        && !holds_any(found, 0)
        && !holds_any(claimed, 0)
        && outline(found) == outline(claimed)
}

/// Whether the place of a cast takes the value as it is.
pub fn is_taken_uncast<'p>(cast: Node<'p>, value: Node<'p>, claimed: Type<'p>, cx: &Context<'p>) -> bool {
    if steers_its_place(cast, value, claimed, cx) {
        return false;
    }
    let Some(wanted) = cx.expected_type(cast) else { return false };
    let innermost = std::iter::successors(Some(value), |inner| {
        if let Kind::Cast { expression, .. } = inner.kind() { Some(inner.at(expression).skip_parens()) } else { None }
    })
    .last()
    .unwrap_or(value);
    let found = cx.type_of(if cx.type_of(value).is(TypeFlags::ANY | TypeFlags::UNKNOWN) { innermost } else { value });
    // `{} as Tagged<Extra>` is there to say what `Extra` is.
    let is_only_a_tag =
        claimed.is(TypeFlags::OBJECT) && claimed.properties().next().is_none() && feeds_inference(cast, cx);
    if is_only_a_tag
        || holds_any(found, 0)
        || (claimed.is(TypeFlags::UNION) && jslint_lint::uses::written_nullish(value).is_some())
    {
        return false;
    }
    // An optional property may be absent, and yet take no `undefined`.
    let is_property = matches!(cast.with_parens().parent().kind(), Kind::Property { .. });
    if is_property && found.may_be(TypeFlags::UNDEFINED) && cx.compiler_options().exact_optional_property_types {
        return false;
    }
    if wanted.is(TypeFlags::ANY) {
        return matches!(cast.with_parens().parent().kind(), Kind::Call { .. } | Kind::New { .. })
            && !holds_any(claimed, 0);
    }
    let is_generic = |ty: Type<'p>| ty.call_signatures().any(Signature::is_generic);
    let loses_generics = || {
        wanted
            .properties()
            .any(|property| is_generic(property.ty()) && !found.property_type(property.name()).is_some_and(is_generic))
    };
    !holds_any(wanted, 0)
        && fits(found, wanted)
        && !found.has_generic_signature()
        && (claimed.is(TypeFlags::ANY) || !loses_generics())
}

/// Whether the cast may choose an overload, feed an inference or narrow a target, so that its place depends on it.
fn steers_its_place<'p>(cast: Node<'p>, value: Node<'p>, claimed: Type<'p>, cx: &Context<'p>) -> bool {
    let user = cast.with_parens().parent();
    if matches!(user.kind(), Kind::Cast { .. } | Kind::Satisfies { .. } | Kind::Spread { .. }) {
        return true;
    }
    if claimed.is(TypeFlags::ANY) {
        return operands(user).is_some() || feeds_inference(cast, cx);
    }
    let is_union_of_choices = || cx.expected_type(cast).is_none_or(|wanted| wanted.non_nullish().is(TypeFlags::UNION));
    let by_user = match user.kind() {
        Kind::Variable { target, .. } => !matches!(user.at(target).kind(), Kind::Binding { .. }),
        Kind::Assign { op, .. } => op.is_some() || !matches!(user.parent().kind(), Kind::Statement { .. }),
        Kind::Property { .. } if matches!(user.parent().kind(), Kind::Object { .. }) => {
            matches!(user.parent().parent().kind(), Kind::Satisfies { .. })
                || matches!(user.parent().parent().parent().kind(), Kind::Satisfies { .. })
                || (cx.expected_type(user.parent()).is_some_and(|whole| whole.is(TypeFlags::UNION))
                    && is_union_of_choices())
        }
        Kind::Call { args, .. } | Kind::New { args, .. } => {
            user.list(args).position(cast.with_parens()).is_some_and(|position| {
                cx.candidate_signatures(user).len() > 1
                    && !cx.candidate_signatures(user).all(|signature| {
                        signature.param_type(position).is_some_and(|wanted| fits(cx.type_of(value), wanted))
                    })
            })
        }
        _ => false,
    };
    by_user
        || matches!(value.kind(), Kind::Template { .. } | Kind::Array { .. })
        || (feeds_inference(cast, cx)
            && !is_literal(value.skip_wrappers())
            && !matches!(user.kind(), Kind::Property { .. }))
}

/// Whether the value is, or is returned into, an argument of a call that infers its type arguments.
fn feeds_inference<'p>(value: Node<'p>, cx: &Context<'p>) -> bool {
    let (mut inner, mut is_returned) = (value, false);
    for outer in value.ancestors() {
        match outer.kind() {
            Kind::Return { .. } => is_returned = true,
            Kind::Function { form, body, .. }
                if form == Form::Declaration
                    || (matches!(outer.at(body).kind(), Kind::Block { .. }) && !std::mem::take(&mut is_returned)) =>
            {
                return false;
            }
            Kind::Call { .. }
                if outer.type_args().is_empty() && cx.candidate_signatures(outer).any(Signature::is_generic) =>
            {
                return true;
            }
            Kind::Call { callee, .. } | Kind::New { callee, .. } if callee != inner.id => return false,
            _ => {}
        }
        inner = outer;
    }
    false
}

/// Whether the place of a `!` takes the `null` and `undefined` that it removes.
pub fn takes_nullish<'p>(assertion: Node<'p>, found: Type<'p>, cx: &Context<'p>) -> bool {
    let user = assertion.with_parens().parent();
    let is_declared = match user.kind() {
        Kind::Call { callee, .. } | Kind::New { callee, .. } => callee != assertion.with_parens().id,
        Kind::Variable { .. } | Kind::Property { .. } => user.annotation().is_some(),
        kind => matches!(kind, Kind::JsxAttribute { .. }),
    };
    let takes_all = |wanted: Type<'p>| {
        [TypeFlags::NULL, TypeFlags::UNDEFINED, TypeFlags::VOID, TypeFlags::UNKNOWN]
            .into_iter()
            .all(|kind| !found.may_be(kind) || wanted.may_be(kind))
    };
    // The compiler treats `key` apart from the other attributes.
    is_declared
        && !user.text().starts_with("key=")
        && !found.may_be(TypeFlags::ANY | TypeFlags::NOT_KNOWN)
        && cx.expected_type(assertion).is_some_and(takes_all)
}
