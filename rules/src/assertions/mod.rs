//! Casts and `!`.

pub(crate) mod narrowing;
pub(crate) mod no_contradictory_cast;
pub(crate) mod no_unnecessary_type_assertion;
