//! Type assertions.

mod destination;
mod interchangeable;
mod narrowing;
mod no_contradictory_cast;
mod no_unnecessary_type_assertion;
mod non_nullable_type_assertion_style;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Type assertions",
    rules: &[
        Definition::of::<no_contradictory_cast::NoContradictoryCast>(),
        Definition::of::<no_unnecessary_type_assertion::NoUnnecessaryTypeAssertion>(),
        Definition::of::<non_nullable_type_assertion_style::NonNullableTypeAssertionStyle>(),
    ],
};
