//! Whether a value would serve every later use as well under its own type as under the one that it is cast to.

use jslint_lint::prelude::*;

/// How far into type arguments and signatures an `any` is looked for.
const MAX_DEPTH: u32 = 4;

pub(super) fn are_interchangeable<'p>(value: Node<'p>, found: Type<'p>, claimed: Type<'p>) -> bool {
    if found == claimed {
        return found.is_known();
    }
    let fits_both_ways =
        || found.is_assignable_to(claimed) == Answer::Yes && claimed.is_assignable_to(found) == Answer::Yes;
    ![found, claimed].into_iter().any(is_vague)
        && !pins_literal(value, claimed)
        && found.may_be(TypeFlags::ENUM) == claimed.may_be(TypeFlags::ENUM)
        && offer_same_members(found, claimed)
        && fits_both_ways()
}

/// Assignability proves little about a type with `any` or a type parameter in it.
fn is_vague(ty: Type) -> bool {
    mentions(ty, TypeFlags::ANY | TypeFlags::NOT_KNOWN | TypeFlags::INSTANTIABLE, 0)
}

/// Whether `any` is the type itself, one of its arguments, or a part of its signature.
pub(super) fn mentions_any(ty: Type) -> bool {
    mentions(ty, TypeFlags::ANY | TypeFlags::NOT_KNOWN, 0)
}

fn mentions(ty: Type, kinds: TypeFlags, depth: u32) -> bool {
    ty.may_be(kinds)
        || (depth < MAX_DEPTH && inner_types(ty).into_iter().any(|inner| mentions(inner, kinds, depth + 1)))
}

fn inner_types(ty: Type<'_>) -> Vec<Type<'_>> {
    let mut inner = Vec::new();
    for part in ty.members().flat_map(Type::parts) {
        inner.extend(part.type_args());
        inner.extend(part.index_signatures().map(|index| index.value));
        inner.extend(part.tuple_elements().into_iter().flatten().map(|element| element.ty));
        let constructs =
            part.construct_signatures().filter(|_| part.symbol().is_none_or(|symbol| !symbol.is(SymbolFlags::CLASS)));
        for signature in part.call_signatures().chain(constructs) {
            inner.extend(signature.declared_params().chain([signature.return_type()]));
        }
    }
    inner
}

/// In `{ kind: 'a' } as Tagged`, the cast is what keeps `kind` from being any string.
fn pins_literal<'p>(value: Node<'p>, claimed: Type<'p>) -> bool {
    let is_literal = |property: Property| property.ty().every(|member| member.is(TypeFlags::LITERAL));
    value.is(Tag::Object) && claimed.properties().any(is_literal)
}

/// Two types can fit each other and still differ in optional members, `readonly`, index signatures and arguments.
fn offer_same_members<'p>(found: Type<'p>, claimed: Type<'p>) -> bool {
    let (found, claimed) = (found.non_nullish(), claimed.non_nullish());
    let has_twin = |property: Property<'p>| {
        found.property(property.name()).is_some_and(|twin| twin.is_readonly() == property.is_readonly())
    };
    let is_empty = claimed.is(TypeFlags::OBJECT) && claimed.properties().next().is_none() && !claimed.is_callable();
    let keys = |ty: Type<'p>| ty.members().flat_map(Type::index_signatures).map(|index| index.key).collect::<Vec<_>>();
    // Any two types with no named members look alike.
    !is_empty
        && keys(found) == keys(claimed)
        && found.parts().count() == claimed.parts().count()
        && found.properties().count() == claimed.properties().count()
        && claimed.properties().all(has_twin)
        && found.type_args().eq(claimed.type_args())
}
