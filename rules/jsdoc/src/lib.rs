//! JSDoc.

mod check_optional_params;
mod check_param_names;
mod check_rest_params;
mod check_signature;
mod check_types;
mod no_ignored_tag;
mod no_inline_param_type;
mod no_legacy_syntax;
mod no_type_param_conflict;
mod no_undefined_types;
mod no_unused_types;
mod no_value_as_type;
mod param_members;
mod preferred_types;
mod require_exported_types;
mod require_type_arguments;
mod valid_types;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "JSDoc",
    rules: &[
        Definition::of::<no_type_param_conflict::NoTypeParamConflict>(),
        Definition::of::<valid_types::ValidTypes>(),
        Definition::of::<no_undefined_types::NoUndefinedTypes>(),
        Definition::of::<check_param_names::CheckParamNames>(),
        Definition::of::<check_signature::CheckSignature>(),
        Definition::of::<check_optional_params::CheckOptionalParams>(),
        Definition::of::<check_rest_params::CheckRestParams>(),
        Definition::of::<no_ignored_tag::NoIgnoredTag>(),
        Definition::of::<no_value_as_type::NoValueAsType>(),
        Definition::of::<require_type_arguments::RequireTypeArguments>(),
        Definition::of::<no_inline_param_type::NoInlineParamType>(),
        Definition::of::<check_types::CheckTypes>(),
        Definition::of::<require_exported_types::RequireExportedTypes>(),
        Definition::of::<no_legacy_syntax::NoLegacySyntax>(),
        Definition::of::<no_unused_types::NoUnusedTypes>(),
    ],
};
