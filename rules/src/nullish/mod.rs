//! Values that may be absent.

pub(crate) mod consistent_nullish;
pub(crate) mod no_unnecessary_optional_chain;
pub(crate) mod no_unsafe_nullish_access;
pub(crate) mod no_unsafe_union_access;
pub(crate) mod prefer_nullish_coalescing;
pub(crate) mod prefer_optional_chain;
pub(crate) mod uses;
