//! Operators and conversions.

mod logical_assignment_operators;
mod no_base_to_string;
mod no_bitwise;
mod no_implicit_coercion;
mod no_loss_of_precision;
mod no_magic_numbers;
mod no_misused_spread;
mod no_multi_assign;
mod no_octal;
mod no_plusplus;
mod no_return_assign;
mod no_sequences;
mod no_unexpected_multiline;
mod no_unnecessary_type_conversion;
mod no_unsafe_unary_minus;
mod no_unused_expressions;
mod no_void;
mod operator_assignment;
mod prefer_exponentiation_operator;
mod prefer_numeric_literals;
mod radix;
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
        Definition::of::<logical_assignment_operators::LogicalAssignmentOperators>(),
        Definition::of::<no_bitwise::NoBitwise>(),
        Definition::of::<no_implicit_coercion::NoImplicitCoercion>(),
        Definition::of::<no_loss_of_precision::NoLossOfPrecision>(),
        Definition::of::<no_magic_numbers::NoMagicNumbers>(),
        Definition::of::<no_multi_assign::NoMultiAssign>(),
        Definition::of::<no_octal::NoOctal>(),
        Definition::of::<no_plusplus::NoPlusplus>(),
        Definition::of::<no_return_assign::NoReturnAssign>(),
        Definition::of::<no_sequences::NoSequences>(),
        Definition::of::<no_unexpected_multiline::NoUnexpectedMultiline>(),
        Definition::of::<no_unused_expressions::NoUnusedExpressions>(),
        Definition::of::<no_void::NoVoid>(),
        Definition::of::<operator_assignment::OperatorAssignment>(),
        Definition::of::<prefer_exponentiation_operator::PreferExponentiationOperator>(),
        Definition::of::<prefer_numeric_literals::PreferNumericLiterals>(),
        Definition::of::<radix::Radix>(),
    ],
};
