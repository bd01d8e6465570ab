//! Null and undefined.

mod consistent_nullish;
mod guards;
mod lost_guards;
mod no_contradicted_guard;
mod no_redundant_undefined;
mod no_unsafe_nullish_access;
mod no_unsafe_optional_chaining;
mod prefer_nullish_coalescing;
mod prefer_optional_chain;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Null and undefined",
    rules: &[
        Definition::of::<no_unsafe_nullish_access::NoUnsafeNullishAccess>(),
        Definition::of::<no_contradicted_guard::NoContradictedGuard>(),
        Definition::of::<prefer_optional_chain::PreferOptionalChain>(),
        Definition::of::<prefer_nullish_coalescing::PreferNullishCoalescing>(),
        Definition::of::<consistent_nullish::ConsistentNullish>(),
        Definition::of::<no_redundant_undefined::NoRedundantUndefined>(),
        Definition::of::<no_unsafe_optional_chaining::NoUnsafeOptionalChaining>(),
    ],
};
