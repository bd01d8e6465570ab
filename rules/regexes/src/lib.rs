//! Regular expressions.

mod no_misleading_character_class;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Regular expressions",
    rules: &[Definition::of::<no_misleading_character_class::NoMisleadingCharacterClass>()],
};
