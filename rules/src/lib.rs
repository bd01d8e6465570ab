//! The rules, one module each, grouped by family.

mod exhaustiveness;
mod expressions;
mod jsdoc;
mod maps;
mod nullish;
mod promises;
mod specifier;
mod switch;
mod types;

use jslint_lint::Definition;

macro_rules! registry {
    ($($rule:ty,)*) => {
        /// Every rule, in the order of the docs.
        pub static ALL: &[Definition] = &[$(Definition::of::<$rule>(),)*];
    };
}

registry! {
    exhaustiveness::switch_exhaustiveness_check::SwitchExhaustivenessCheck,
    exhaustiveness::if_exhaustiveness_check::IfExhaustivenessCheck,
    maps::no_unchecked_map_get::NoUncheckedMapGet,
    maps::no_map_get_assertion::NoMapGetAssertion,
    maps::prefer_single_map_lookup::PreferSingleMapLookup,
    nullish::no_unsafe_union_access::NoUnsafeUnionAccess,
    nullish::no_unsafe_nullish_access::NoUnsafeNullishAccess,
    nullish::no_unnecessary_optional_chain::NoUnnecessaryOptionalChain,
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
    types::no_type_mismatch::NoTypeMismatch,
    types::no_contradictory_cast::NoContradictoryCast,
    types::no_unnecessary_type_assertion::NoUnnecessaryTypeAssertion,
    types::no_unsafe_callback_param::NoUnsafeCallbackParam,
    types::no_optional_callback_param::NoOptionalCallbackParam,
    types::no_redundant_undefined::NoRedundantUndefined,
    promises::no_floating_promises::NoFloatingPromises,
    promises::no_misused_promises::NoMisusedPromises,
    promises::await_thenable::AwaitThenable,
    expressions::no_for_in_array::NoForInArray,
    expressions::only_throw_error::OnlyThrowError,
    expressions::no_unnecessary_condition::NoUnnecessaryCondition,
    expressions::no_base_to_string::NoBaseToString,
    expressions::restrict_plus_operands::RestrictPlusOperands,
    expressions::no_deprecated::NoDeprecated,
    expressions::no_unguarded_global::NoUnguardedGlobal,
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

/// What nearly every rule needs.
mod prelude {
    pub use jslint_lint::Preset::{All, Recommended, Strict};
    pub use jslint_lint::Safety::{Safe, Suggestion, Unsafe};
    pub use jslint_lint::{Context, Edit, Meta, Rule, excerpt, source};
    pub use jslint_model::{Data, Facts, Node, PropFlags, Sig, Ty, TypeFlags as T};
    pub use jslint_summary::SymbolFlags as S;
    pub use jslint_tree::{BinaryOp, Flags, Form, Kind, Name, NodeId, Span, Tag, UnaryOp, known};
    pub use schemars::JsonSchema;
    pub use serde::{Deserialize, Serialize};
}
