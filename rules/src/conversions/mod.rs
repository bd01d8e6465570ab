//! Values that are turned into strings or numbers without a word.

pub(crate) mod no_base_to_string;
pub(crate) mod no_misused_spread;
pub(crate) mod no_unnecessary_type_conversion;
pub(crate) mod no_unsafe_unary_minus;
pub(crate) mod restrict_plus_operands;
