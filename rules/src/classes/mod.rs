//! Classes and their members.

pub(crate) mod no_unsafe_class_instance_assignment;
pub(crate) mod prefer_readonly;
pub(crate) mod prefer_return_this_type;
pub(crate) mod related_getter_setter_pairs;
pub(crate) mod unbound_method;
