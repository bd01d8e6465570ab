//! Objects and arrays.

mod dot_notation;
mod no_array_delete;
mod no_for_in_array;
mod prefer_destructuring;
mod prefer_find;
mod prefer_includes;
mod prefer_reduce_type_parameter;
mod require_array_sort_compare;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Objects and arrays",
    rules: &[
        Definition::of::<no_for_in_array::NoForInArray>(),
        Definition::of::<no_array_delete::NoArrayDelete>(),
        Definition::of::<require_array_sort_compare::RequireArraySortCompare>(),
        Definition::of::<prefer_find::PreferFind>(),
        Definition::of::<prefer_includes::PreferIncludes>(),
        Definition::of::<prefer_reduce_type_parameter::PreferReduceTypeParameter>(),
        Definition::of::<dot_notation::DotNotation>(),
        Definition::of::<prefer_destructuring::PreferDestructuring>(),
    ],
};
