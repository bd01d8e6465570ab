//! Operators and conversions.

mod no_base_to_string;
mod no_misused_spread;
mod no_unnecessary_type_conversion;
mod no_unsafe_unary_minus;
mod restrict_plus_operands;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Operators and conversions",
    rules: &[
        Definition::of::<no_base_to_string::NoBaseToString>(),
        Definition::of::<restrict_plus_operands::RestrictPlusOperands>(),
        Definition::of::<no_unsafe_unary_minus::NoUnsafeUnaryMinus>(),
        Definition::of::<no_unnecessary_type_conversion::NoUnnecessaryTypeConversion>(),
        Definition::of::<no_misused_spread::NoMisusedSpread>(),
    ],
};
