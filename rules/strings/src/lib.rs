//! Strings.

mod no_unnecessary_template_expression;
mod no_useless_escape;
mod prefer_regexp_exec;
mod prefer_string_starts_ends_with;
mod restrict_template_expressions;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Strings",
    rules: &[
        Definition::of::<restrict_template_expressions::RestrictTemplateExpressions>(),
        Definition::of::<no_unnecessary_template_expression::NoUnnecessaryTemplateExpression>(),
        Definition::of::<prefer_regexp_exec::PreferRegexpExec>(),
        Definition::of::<prefer_string_starts_ends_with::PreferStringStartsEndsWith>(),
        Definition::of::<no_useless_escape::NoUselessEscape>(),
    ],
};
