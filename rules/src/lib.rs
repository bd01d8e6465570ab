//! The rules, one module each, grouped by family.

use jslint_lint::Definition;

mod arrays;
mod assertions;
mod assignments;
mod availability;
mod callbacks;
mod conditions;
mod conversions;
mod errors;
mod jsdoc;
mod maps;
mod nullish;
mod options;
mod promises;
mod unions;

macro_rules! registry {
    ($($rule:ty,)*) => {
        /// Every rule, in the order of the docs.
        pub static ALL: &[Definition] = &[$(Definition::of::<$rule>(),)*];
    };
}

registry! {
    unions::switch_exhaustiveness_check::SwitchExhaustivenessCheck,
    unions::if_exhaustiveness_check::IfExhaustivenessCheck,
    maps::no_unchecked_map_get::NoUncheckedMapGet,
    maps::no_map_get_assertion::NoMapGetAssertion,
    maps::prefer_single_map_lookup::PreferSingleMapLookup,
    unions::no_unsafe_union_access::NoUnsafeUnionAccess,
    nullish::no_unsafe_nullish_access::NoUnsafeNullishAccess,
    conditions::no_unnecessary_optional_chain::NoUnnecessaryOptionalChain,
    nullish::prefer_optional_chain::PreferOptionalChain,
    nullish::prefer_nullish_coalescing::PreferNullishCoalescing,
    nullish::consistent_nullish::ConsistentNullish,
    jsdoc::no_type_param_conflict::NoTypeParamConflict,
    jsdoc::valid_types::ValidTypes,
    jsdoc::no_undefined_types::NoUndefinedTypes,
    jsdoc::check_param_names::CheckParamNames,
    jsdoc::check_signature::CheckSignature,
    jsdoc::check_optional_params::CheckOptionalParams,
    jsdoc::check_rest_params::CheckRestParams,
    jsdoc::no_ignored_tag::NoIgnoredTag,
    jsdoc::no_value_as_type::NoValueAsType,
    jsdoc::require_type_arguments::RequireTypeArguments,
    jsdoc::no_inline_param_type::NoInlineParamType,
    jsdoc::check_types::CheckTypes,
    jsdoc::require_exported_types::RequireExportedTypes,
    jsdoc::no_legacy_syntax::NoLegacySyntax,
    assignments::no_type_mismatch::NoTypeMismatch,
    assertions::no_contradictory_cast::NoContradictoryCast,
    assertions::no_unnecessary_type_assertion::NoUnnecessaryTypeAssertion,
    callbacks::no_unsafe_callback_param::NoUnsafeCallbackParam,
    callbacks::no_optional_callback_param::NoOptionalCallbackParam,
    nullish::no_redundant_undefined::NoRedundantUndefined,
    promises::no_floating_promises::NoFloatingPromises,
    promises::no_misused_promises::NoMisusedPromises,
    promises::await_thenable::AwaitThenable,
    arrays::no_for_in_array::NoForInArray,
    errors::only_throw_error::OnlyThrowError,
    conditions::no_unnecessary_condition::NoUnnecessaryCondition,
    conversions::no_base_to_string::NoBaseToString,
    conversions::restrict_plus_operands::RestrictPlusOperands,
    availability::no_deprecated::NoDeprecated,
    availability::no_unguarded_global::NoUnguardedGlobal,
}

/// A rule's name without the prefix that ESLint or oxlint gives it.
pub fn without_prefix(name: &str) -> &str {
    ["@typescript-eslint/", "typescript/", "jslint/"]
        .iter()
        .find_map(|prefix| name.strip_prefix(prefix))
        .unwrap_or(name)
}

pub fn find(name: &str) -> Option<&'static Definition> {
    ALL.iter().find(|rule| rule.meta.name == without_prefix(name))
}
