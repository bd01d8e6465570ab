//! Functions.

mod consistent_return;
mod no_confusing_void_expression;
mod no_meaningless_void_operator;
mod no_useless_default_assignment;
mod prefer_readonly_parameter_types;
mod strict_void_return;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Functions",
    rules: &[
        Definition::of::<no_confusing_void_expression::NoConfusingVoidExpression>(),
        Definition::of::<no_meaningless_void_operator::NoMeaninglessVoidOperator>(),
        Definition::of::<consistent_return::ConsistentReturn>(),
        Definition::of::<strict_void_return::StrictVoidReturn>(),
        Definition::of::<no_useless_default_assignment::NoUselessDefaultAssignment>(),
        Definition::of::<prefer_readonly_parameter_types::PreferReadonlyParameterTypes>(),
    ],
};
