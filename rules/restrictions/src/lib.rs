//! Restricted code.

mod no_deprecated;
mod no_implied_eval;
mod no_restricted_syntax;
mod no_unguarded_global;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Restricted code",
    rules: &[
        Definition::of::<no_deprecated::NoDeprecated>(),
        Definition::of::<no_unguarded_global::NoUnguardedGlobal>(),
        Definition::of::<no_implied_eval::NoImpliedEval>(),
        Definition::of::<no_restricted_syntax::NoRestrictedSyntax>(),
    ],
};
