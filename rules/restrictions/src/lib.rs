//! Restricted code.

mod eslint_no_implied_eval;
mod global_object;
mod no_alert;
mod no_console;
mod no_deprecated;
mod no_eval;
mod no_implied_eval;
mod no_new_func;
mod no_restricted_exports;
mod no_restricted_globals;
mod no_restricted_imports;
mod no_restricted_properties;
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
        Definition::of::<eslint_no_implied_eval::EslintNoImpliedEval>(),
        Definition::of::<no_alert::NoAlert>(),
        Definition::of::<no_console::NoConsole>(),
        Definition::of::<no_eval::NoEval>(),
        Definition::of::<no_new_func::NoNewFunc>(),
        Definition::of::<no_restricted_exports::NoRestrictedExports>(),
        Definition::of::<no_restricted_globals::NoRestrictedGlobals>(),
        Definition::of::<no_restricted_imports::NoRestrictedImports>(),
        Definition::of::<no_restricted_properties::NoRestrictedProperties>(),
    ],
};
