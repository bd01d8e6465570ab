//! Classes.

mod no_unsafe_class_instance_assignment;
mod prefer_readonly;
mod prefer_return_this_type;
mod related_getter_setter_pairs;
mod unbound_method;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Classes",
    rules: &[
        Definition::of::<no_unsafe_class_instance_assignment::NoUnsafeClassInstanceAssignment>(),
        Definition::of::<unbound_method::UnboundMethod>(),
        Definition::of::<prefer_readonly::PreferReadonly>(),
        Definition::of::<prefer_return_this_type::PreferReturnThisType>(),
        Definition::of::<related_getter_setter_pairs::RelatedGetterSetterPairs>(),
    ],
};
