//! Coarse questions about what kind of type a type is.

use crate::prelude::*;

/// Whether each member of a union is of one of these kinds. One part of an intersection is enough.
pub fn is_all(ty: Type, kinds: TypeFlags) -> bool {
    ty.every(|member| member.parts().any(|part| part.is(kinds)))
}

/// Like `is_all`, for at least one member.
pub fn is_some(ty: Type, kinds: TypeFlags) -> bool {
    ty.some(|member| member.parts().any(|part| part.is(kinds)))
}

/// Whether each member of a union is an array or a tuple.
pub fn is_array(ty: Type) -> bool {
    ty.constrained().every(|member| member.parts().any(Type::is_array_or_tuple))
}

pub fn is_error_like(ty: Type) -> bool {
    ty.constraint_or_self().every(|member| {
        member.parts().any(|part| {
            part.extends_global(known::ERROR)
                || !part.is_known()
                || part.has_unknown_base()
                || part.mapped_model().is_some_and(is_error_like)
        })
    })
}

/// Whether each member of a union is, or extends, the built-in class or interface of this name.
pub fn is_built_in(ty: Type, name: &str) -> bool {
    let name = Name::new(name);
    ty.constraint_or_self().every(|member| member.parts().any(|part| part.extends_global(name)))
}

/// The first declaration of the enum that a type is a member of.
pub fn enum_of<'p>(ty: Type<'p>, cx: &Context<'p>) -> Option<Node<'p>> {
    let Value::EnumMember(member) = ty.value()? else { return None };
    cx.symbol_of(if member.is(Tag::Enum) { member } else { member.parent() }).declaration()
}

/// The class that a type is an instance of, without regard to its bases.
pub fn class_of(ty: Type<'_>) -> Option<Symbol<'_>> {
    ty.symbol().filter(|symbol| ty.is_instance() && symbol.is(SymbolFlags::CLASS))
}
