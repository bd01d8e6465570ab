//! The rules, one module each, grouped by family.

use jslint_lint::Definition;

mod any;
mod arrays;
mod assertions;
mod assignments;
mod availability;
mod callbacks;
mod classes;
mod conditions;
mod conversions;
mod enums;
mod errors;
mod functions;
mod guards;
mod jsdoc;
mod maps;
mod names;
mod nullish;
mod options;
mod promises;
mod strings;
mod types;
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
    guards::no_contradicted_guard::NoContradictedGuard,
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
    any::no_unsafe_member_access::NoUnsafeMemberAccess,
    any::no_unsafe_call::NoUnsafeCall,
    any::no_unsafe_argument::NoUnsafeArgument,
    any::no_unsafe_assignment::NoUnsafeAssignment,
    any::no_unsafe_return::NoUnsafeReturn,
    any::no_unsafe_type_assertion::NoUnsafeTypeAssertion,
    conversions::no_unsafe_unary_minus::NoUnsafeUnaryMinus,
    enums::no_unsafe_enum_comparison::NoUnsafeEnumComparison,
    enums::no_mixed_enums::NoMixedEnums,
    enums::no_unsafe_enum_assignment::NoUnsafeEnumAssignment,
    classes::no_unsafe_class_instance_assignment::NoUnsafeClassInstanceAssignment,
    arrays::no_array_delete::NoArrayDelete,
    arrays::require_array_sort_compare::RequireArraySortCompare,
    arrays::prefer_find::PreferFind,
    arrays::prefer_includes::PreferIncludes,
    arrays::prefer_reduce_type_parameter::PreferReduceTypeParameter,
    strings::restrict_template_expressions::RestrictTemplateExpressions,
    strings::no_unnecessary_template_expression::NoUnnecessaryTemplateExpression,
    strings::prefer_regexp_exec::PreferRegexpExec,
    strings::prefer_string_starts_ends_with::PreferStringStartsEndsWith,
    conversions::no_unnecessary_type_conversion::NoUnnecessaryTypeConversion,
    conversions::no_misused_spread::NoMisusedSpread,
    errors::no_implied_eval::NoImpliedEval,
    promises::prefer_promise_reject_errors::PreferPromiseRejectErrors,
    promises::require_await::RequireAwait,
    promises::return_await::ReturnAwait,
    promises::promise_function_async::PromiseFunctionAsync,
    promises::use_unknown_in_catch_callback_variable::UseUnknownInCatchCallbackVariable,
    types::no_duplicate_type_constituents::NoDuplicateTypeConstituents,
    types::no_redundant_type_constituents::NoRedundantTypeConstituents,
    types::no_generated_empty_object_type::NoGeneratedEmptyObjectType,
    types::no_unnecessary_type_arguments::NoUnnecessaryTypeArguments,
    types::no_unnecessary_type_parameters::NoUnnecessaryTypeParameters,
    assertions::non_nullable_type_assertion_style::NonNullableTypeAssertionStyle,
    conditions::no_unnecessary_boolean_literal_compare::NoUnnecessaryBooleanLiteralCompare,
    conditions::strict_boolean_expressions::StrictBooleanExpressions,
    functions::no_confusing_void_expression::NoConfusingVoidExpression,
    functions::no_meaningless_void_operator::NoMeaninglessVoidOperator,
    functions::consistent_return::ConsistentReturn,
    functions::strict_void_return::StrictVoidReturn,
    functions::no_useless_default_assignment::NoUselessDefaultAssignment,
    functions::prefer_readonly_parameter_types::PreferReadonlyParameterTypes,
    classes::unbound_method::UnboundMethod,
    classes::prefer_readonly::PreferReadonly,
    classes::prefer_return_this_type::PreferReturnThisType,
    classes::related_getter_setter_pairs::RelatedGetterSetterPairs,
    names::dot_notation::DotNotation,
    names::prefer_destructuring::PreferDestructuring,
    names::consistent_type_exports::ConsistentTypeExports,
    names::no_unnecessary_qualifier::NoUnnecessaryQualifier,
    names::no_unused_vars::NoUnusedVars,
    jsdoc::no_unused_types::NoUnusedTypes,
    names::naming_convention::NamingConvention,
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
