//! Type safety.

mod leaks;
mod no_optional_callback_param;
mod no_type_mismatch;
mod no_unsafe_argument;
mod no_unsafe_assignment;
mod no_unsafe_call;
mod no_unsafe_callback_param;
mod no_unsafe_member_access;
mod no_unsafe_return;
mod no_unsafe_type_assertion;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Type safety",
    rules: &[
        Definition::of::<no_type_mismatch::NoTypeMismatch>(),
        Definition::of::<no_unsafe_callback_param::NoUnsafeCallbackParam>(),
        Definition::of::<no_optional_callback_param::NoOptionalCallbackParam>(),
        Definition::of::<no_unsafe_member_access::NoUnsafeMemberAccess>(),
        Definition::of::<no_unsafe_call::NoUnsafeCall>(),
        Definition::of::<no_unsafe_argument::NoUnsafeArgument>(),
        Definition::of::<no_unsafe_assignment::NoUnsafeAssignment>(),
        Definition::of::<no_unsafe_return::NoUnsafeReturn>(),
        Definition::of::<no_unsafe_type_assertion::NoUnsafeTypeAssertion>(),
    ],
};
