//! Classes.

mod accessor_pairs;
mod accessors;
mod class_literal_property_style;
mod class_methods_use_this;
mod constructor_super;
mod explicit_member_accessibility;
mod grouped_accessor_pairs;
mod member_groups;
mod member_ordering;
mod new_cap;
mod no_constructor_return;
mod no_dupe_class_members;
mod no_empty_static_block;
mod no_extraneous_class;
mod no_this_alias;
mod no_this_before_super;
mod no_unnecessary_parameter_property_assignment;
mod no_unsafe_class_instance_assignment;
mod no_unused_private_class_members;
mod no_useless_constructor;
mod parameter_properties;
mod prefer_readonly;
mod prefer_return_this_type;
mod related_getter_setter_pairs;
mod super_calls;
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
        Definition::of::<accessor_pairs::AccessorPairs>(),
        Definition::of::<class_methods_use_this::ClassMethodsUseThis>(),
        Definition::of::<constructor_super::ConstructorSuper>(),
        Definition::of::<grouped_accessor_pairs::GroupedAccessorPairs>(),
        Definition::of::<new_cap::NewCap>(),
        Definition::of::<no_constructor_return::NoConstructorReturn>(),
        Definition::of::<no_dupe_class_members::NoDupeClassMembers>(),
        Definition::of::<no_this_before_super::NoThisBeforeSuper>(),
        Definition::of::<no_unused_private_class_members::NoUnusedPrivateClassMembers>(),
        Definition::of::<no_useless_constructor::NoUselessConstructor>(),
        Definition::of::<class_literal_property_style::ClassLiteralPropertyStyle>(),
        Definition::of::<explicit_member_accessibility::ExplicitMemberAccessibility>(),
        Definition::of::<member_ordering::MemberOrdering>(),
        Definition::of::<no_empty_static_block::NoEmptyStaticBlock>(),
        Definition::of::<no_extraneous_class::NoExtraneousClass>(),
        Definition::of::<no_this_alias::NoThisAlias>(),
        Definition::of::<no_unnecessary_parameter_property_assignment::NoUnnecessaryParameterPropertyAssignment>(),
        Definition::of::<parameter_properties::ParameterProperties>(),
    ],
};
