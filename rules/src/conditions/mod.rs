//! Tests whose outcome the types already settle.

pub(crate) mod no_unnecessary_boolean_literal_compare;
pub(crate) mod no_unnecessary_condition;
pub(crate) mod no_unnecessary_optional_chain;
pub(crate) mod strict_boolean_expressions;
