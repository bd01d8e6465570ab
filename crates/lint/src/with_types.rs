//! What types add to a rule that can do without them. Without `useTypes`, nothing is known.

use crate::kinds::{is_all, is_array};
use crate::prelude::*;

const PRIMITIVES: [TypeFlags; 3] = [TypeFlags::STRING_LIKE, TypeFlags::NUMBER_LIKE, TypeFlags::BOOLEAN_LITERAL];

/// Whether a value is known to be always a string, always a number or always a boolean, and which.
pub fn primitive_kind<'p>(node: Node<'p>, cx: &Context<'p>) -> Option<TypeFlags> {
    let ty = cx.types()?.type_of(node);
    PRIMITIVES.into_iter().find(|&kind| ty.is_known() && !ty.is(TypeFlags::NEVER) && is_all(ty, kind))
}

/// Whether `access` is known to name a member that the project or a package declares, and no built-in one.
pub fn is_own_method<'p>(access: Node<'p>, cx: &Context<'p>) -> bool {
    let (Some(model), Some(object), Some(name)) = (cx.types(), access.accessed_object(), access.static_name()) else {
        return false;
    };
    let is_own = |member: Type<'p>| {
        let declaration = member.property(Name::new(name)).and_then(Property::declaration);
        !is_array(member)
            && declaration.is_some_and(|it| matches!(it.source().origin(), Origin::Project | Origin::Package))
    };
    model.type_of(object).constraint_or_self().every(is_own)
}
