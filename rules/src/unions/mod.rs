//! Code that forgets some members of a union.

mod cases;
pub(crate) mod if_exhaustiveness_check;
mod intent;
pub(crate) mod no_unsafe_union_access;
pub(crate) mod switch_exhaustiveness_check;
