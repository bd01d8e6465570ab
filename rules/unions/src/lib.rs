//! Unions and enums.

mod cases;
mod if_exhaustiveness_check;
mod intent;
mod no_mixed_enums;
mod no_unsafe_enum_assignment;
mod no_unsafe_enum_comparison;
mod no_unsafe_union_access;
mod switch_exhaustiveness_check;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Unions and enums",
    rules: &[
        Definition::of::<switch_exhaustiveness_check::SwitchExhaustivenessCheck>(),
        Definition::of::<if_exhaustiveness_check::IfExhaustivenessCheck>(),
        Definition::of::<no_unsafe_union_access::NoUnsafeUnionAccess>(),
        Definition::of::<no_unsafe_enum_comparison::NoUnsafeEnumComparison>(),
        Definition::of::<no_mixed_enums::NoMixedEnums>(),
        Definition::of::<no_unsafe_enum_assignment::NoUnsafeEnumAssignment>(),
    ],
};
