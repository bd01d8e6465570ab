//! Values that are turned into strings or numbers without a word.

pub(crate) mod no_base_to_string;
pub(crate) mod restrict_plus_operands;
