//! Strings.

mod escapes;
mod no_multi_str;
mod no_nonoctal_decimal_escape;
mod no_octal_escape;
mod no_script_url;
mod no_template_curly_in_string;
mod no_unnecessary_template_expression;
mod no_useless_concat;
mod no_useless_escape;
mod prefer_regexp_exec;
mod prefer_string_starts_ends_with;
mod prefer_template;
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
        Definition::of::<no_multi_str::NoMultiStr>(),
        Definition::of::<no_nonoctal_decimal_escape::NoNonoctalDecimalEscape>(),
        Definition::of::<no_octal_escape::NoOctalEscape>(),
        Definition::of::<no_script_url::NoScriptUrl>(),
        Definition::of::<no_template_curly_in_string::NoTemplateCurlyInString>(),
        Definition::of::<no_useless_concat::NoUselessConcat>(),
        Definition::of::<prefer_template::PreferTemplate>(),
    ],
};
