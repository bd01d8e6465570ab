//! Variables.

mod exemptions;
mod no_shadow;
mod no_undef;
mod no_unused_vars;
mod prefer_const;
mod removal;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Variables",
    rules: &[
        Definition::of::<no_unused_vars::NoUnusedVars>(),
        Definition::of::<no_shadow::NoShadow>(),
        Definition::of::<no_undef::NoUndef>(),
        Definition::of::<prefer_const::PreferConst>(),
    ],
};
