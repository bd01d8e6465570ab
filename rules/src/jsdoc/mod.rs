//! JSDoc annotations.

pub(crate) mod check_optional_params;
pub(crate) mod check_param_names;
pub(crate) mod check_rest_params;
pub(crate) mod check_signature;
pub(crate) mod check_types;
pub(crate) mod no_ignored_tag;
pub(crate) mod no_inline_param_type;
pub(crate) mod no_legacy_syntax;
pub(crate) mod no_type_param_conflict;
pub(crate) mod no_undefined_types;
pub(crate) mod no_unused_types;
pub(crate) mod no_value_as_type;
pub(crate) mod require_exported_types;
pub(crate) mod require_type_arguments;
pub(crate) mod valid_types;
