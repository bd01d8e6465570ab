//! Values against their declared types.

pub(crate) mod no_contradictory_cast;
pub(crate) mod no_optional_callback_param;
pub(crate) mod no_redundant_undefined;
pub(crate) mod no_type_mismatch;
pub(crate) mod no_unnecessary_type_assertion;
pub(crate) mod no_unsafe_callback_param;
