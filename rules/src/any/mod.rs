//! Values of type `any`, and where they spread.

pub(crate) mod leaks;
pub(crate) mod no_unsafe_argument;
pub(crate) mod no_unsafe_assignment;
pub(crate) mod no_unsafe_call;
pub(crate) mod no_unsafe_member_access;
pub(crate) mod no_unsafe_return;
pub(crate) mod no_unsafe_type_assertion;
