//! Modules.

mod consistent_type_exports;
mod no_useless_rename;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Modules",
    rules: &[
        Definition::of::<consistent_type_exports::ConsistentTypeExports>(),
        Definition::of::<no_useless_rename::NoUselessRename>(),
    ],
};
