//! How types are written.

pub(crate) mod no_duplicate_type_constituents;
pub(crate) mod no_generated_empty_object_type;
pub(crate) mod no_redundant_type_constituents;
pub(crate) mod no_unnecessary_type_arguments;
pub(crate) mod no_unnecessary_type_parameters;
