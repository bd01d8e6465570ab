//! Operators and statements that need a type of the right kind.

pub(crate) mod no_base_to_string;
pub(crate) mod no_deprecated;
pub(crate) mod no_for_in_array;
pub(crate) mod no_unguarded_global;
pub(crate) mod no_unnecessary_condition;
pub(crate) mod only_throw_error;
pub(crate) mod restrict_plus_operands;
