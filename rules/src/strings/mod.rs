//! Strings and templates.

pub(crate) mod no_unnecessary_template_expression;
pub(crate) mod prefer_regexp_exec;
pub(crate) mod prefer_string_starts_ends_with;
pub(crate) mod restrict_template_expressions;
