//! Conditions.

mod no_unnecessary_boolean_literal_compare;
mod no_unnecessary_condition;
mod no_unnecessary_optional_chain;
mod strict_boolean_expressions;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Conditions",
    rules: &[
        Definition::of::<no_unnecessary_optional_chain::NoUnnecessaryOptionalChain>(),
        Definition::of::<no_unnecessary_condition::NoUnnecessaryCondition>(),
        Definition::of::<no_unnecessary_boolean_literal_compare::NoUnnecessaryBooleanLiteralCompare>(),
        Definition::of::<strict_boolean_expressions::StrictBooleanExpressions>(),
    ],
};
