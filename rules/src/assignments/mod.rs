//! Values against their declared types.

pub(crate) mod no_type_mismatch;
