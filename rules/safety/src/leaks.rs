//! Where an `any` gets past a declared type.

use jslint_lint::prelude::*;

pub fn is_any_array(ty: Type) -> bool {
    ty.array_element().is_some_and(|element| element.is(TypeFlags::ANY))
}

/// Whether `found` has `any`, as a whole or as a type argument, where `wanted` has a real type.
pub fn leaks_any<'p>(found: Type<'p>, wanted: Type<'p>) -> bool {
    /// A recursive alias has arguments without end.
    const MAX_DEPTH: u32 = 8;
    fn within<'p>(found: Type<'p>, wanted: Type<'p>, depth: u32) -> bool {
        if found.is(TypeFlags::ANY) {
            return !wanted.is(TypeFlags::OPAQUE);
        }
        depth < MAX_DEPTH
            && found != wanted
            && found.paired_args(wanted).into_iter().any(|(found, wanted)| within(found, wanted, depth + 1))
    }
    within(found, wanted, 0)
}

/// Like `leaks_any`, for a value. `new Map()` is declared as a map of `any`, but it is empty.
pub fn value_leaks_any<'p>(value: Node<'p>, wanted: Type<'p>, cx: &Context<'p>) -> bool {
    let made = value.skip_parens();
    let is_empty_map = || {
        made.is(Tag::New)
            && made.type_args().is_empty()
            && made.invocation().is_some_and(|(class, args)| args.is_empty() && class.is_global(known::MAP))
    };
    leaks_any(cx.type_of(value), wanted) && !is_empty_map()
}
