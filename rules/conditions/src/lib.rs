//! Conditions.

mod constancy;
mod eqeqeq;
mod no_compare_neg_zero;
mod no_cond_assign;
mod no_constant_binary_expression;
mod no_constant_condition;
mod no_eq_null;
mod no_extra_boolean_cast;
mod no_negated_condition;
mod no_nested_ternary;
mod no_self_compare;
mod no_ternary;
mod no_unnecessary_boolean_literal_compare;
mod no_unnecessary_condition;
mod no_unnecessary_optional_chain;
mod no_unneeded_ternary;
mod no_unsafe_negation;
mod strict_boolean_expressions;
mod use_isnan;
mod valid_typeof;
mod yoda;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Conditions",
    rules: &[
        Definition::of::<no_unnecessary_optional_chain::NoUnnecessaryOptionalChain>(),
        Definition::of::<no_unnecessary_condition::NoUnnecessaryCondition>(),
        Definition::of::<no_unnecessary_boolean_literal_compare::NoUnnecessaryBooleanLiteralCompare>(),
        Definition::of::<strict_boolean_expressions::StrictBooleanExpressions>(),
        Definition::of::<eqeqeq::Eqeqeq>(),
        Definition::of::<no_compare_neg_zero::NoCompareNegZero>(),
        Definition::of::<no_cond_assign::NoCondAssign>(),
        Definition::of::<no_constant_binary_expression::NoConstantBinaryExpression>(),
        Definition::of::<no_constant_condition::NoConstantCondition>(),
        Definition::of::<no_eq_null::NoEqNull>(),
        Definition::of::<no_extra_boolean_cast::NoExtraBooleanCast>(),
        Definition::of::<no_negated_condition::NoNegatedCondition>(),
        Definition::of::<no_nested_ternary::NoNestedTernary>(),
        Definition::of::<no_self_compare::NoSelfCompare>(),
        Definition::of::<no_ternary::NoTernary>(),
        Definition::of::<no_unneeded_ternary::NoUnneededTernary>(),
        Definition::of::<no_unsafe_negation::NoUnsafeNegation>(),
        Definition::of::<use_isnan::UseIsnan>(),
        Definition::of::<valid_typeof::ValidTypeof>(),
        Definition::of::<yoda::Yoda>(),
    ],
};
