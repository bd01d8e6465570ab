//! Values that may be absent.

pub(crate) mod consistent_nullish;
pub(crate) mod no_redundant_undefined;
pub(crate) mod no_unsafe_nullish_access;
pub(crate) mod prefer_nullish_coalescing;
pub(crate) mod prefer_optional_chain;
