//! Casts and `!`.

pub(crate) mod destination;
pub(crate) mod interchangeable;
pub(crate) mod narrowing;
pub(crate) mod no_contradictory_cast;
pub(crate) mod no_unnecessary_type_assertion;
pub(crate) mod non_nullable_type_assertion_style;
