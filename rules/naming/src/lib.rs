//! Naming.

mod camelcase;
mod convention;
mod formats;
mod id_denylist;
mod id_length;
mod id_match;
mod naming_convention;
mod no_underscore_dangle;
mod subject;
mod written_names;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Naming",
    rules: &[
        Definition::of::<naming_convention::NamingConvention>(),
        Definition::of::<camelcase::Camelcase>(),
        Definition::of::<id_denylist::IdDenylist>(),
        Definition::of::<id_length::IdLength>(),
        Definition::of::<id_match::IdMatch>(),
        Definition::of::<no_underscore_dangle::NoUnderscoreDangle>(),
    ],
};
