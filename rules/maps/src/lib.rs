//! Maps.

mod no_map_get_assertion;
mod no_unchecked_map_get;
mod prefer_single_map_lookup;
mod wording;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Maps",
    rules: &[
        Definition::of::<no_unchecked_map_get::NoUncheckedMapGet>(),
        Definition::of::<no_map_get_assertion::NoMapGetAssertion>(),
        Definition::of::<prefer_single_map_lookup::PreferSingleMapLookup>(),
    ],
};
