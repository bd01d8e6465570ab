//! Enums.

pub(crate) mod no_mixed_enums;
pub(crate) mod no_unsafe_enum_assignment;
pub(crate) mod no_unsafe_enum_comparison;
