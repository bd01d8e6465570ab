//! Type assertions.

mod bangs;
mod consistent_type_assertions;
mod destination;
mod interchangeable;
mod narrowing;
mod no_confusing_non_null_assertion;
mod no_contradictory_cast;
mod no_extra_non_null_assertion;
mod no_non_null_asserted_nullish_coalescing;
mod no_non_null_asserted_optional_chain;
mod no_non_null_assertion;
mod no_unnecessary_type_assertion;
mod non_nullable_type_assertion_style;
mod prefer_as_const;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Type assertions",
    rules: &[
        Definition::of::<no_contradictory_cast::NoContradictoryCast>(),
        Definition::of::<no_unnecessary_type_assertion::NoUnnecessaryTypeAssertion>(),
        Definition::of::<non_nullable_type_assertion_style::NonNullableTypeAssertionStyle>(),
        Definition::of::<consistent_type_assertions::ConsistentTypeAssertions>(),
        Definition::of::<no_confusing_non_null_assertion::NoConfusingNonNullAssertion>(),
        Definition::of::<no_extra_non_null_assertion::NoExtraNonNullAssertion>(),
        Definition::of::<no_non_null_asserted_nullish_coalescing::NoNonNullAssertedNullishCoalescing>(),
        Definition::of::<no_non_null_asserted_optional_chain::NoNonNullAssertedOptionalChain>(),
        Definition::of::<no_non_null_assertion::NoNonNullAssertion>(),
        Definition::of::<prefer_as_const::PreferAsConst>(),
    ],
};
