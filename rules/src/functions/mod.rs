//! Parameters and results.

pub(crate) mod completion;
pub(crate) mod consistent_return;
pub(crate) mod no_confusing_void_expression;
pub(crate) mod no_meaningless_void_operator;
pub(crate) mod no_useless_default_assignment;
pub(crate) mod prefer_readonly_parameter_types;
pub(crate) mod strict_void_return;
