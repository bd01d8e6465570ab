//! Type syntax.

mod no_duplicate_type_constituents;
mod no_generated_empty_object_type;
mod no_redundant_type_constituents;
mod no_unnecessary_qualifier;
mod no_unnecessary_type_arguments;
mod no_unnecessary_type_parameters;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Type syntax",
    rules: &[
        Definition::of::<no_duplicate_type_constituents::NoDuplicateTypeConstituents>(),
        Definition::of::<no_redundant_type_constituents::NoRedundantTypeConstituents>(),
        Definition::of::<no_generated_empty_object_type::NoGeneratedEmptyObjectType>(),
        Definition::of::<no_unnecessary_type_arguments::NoUnnecessaryTypeArguments>(),
        Definition::of::<no_unnecessary_type_parameters::NoUnnecessaryTypeParameters>(),
        Definition::of::<no_unnecessary_qualifier::NoUnnecessaryQualifier>(),
    ],
};
