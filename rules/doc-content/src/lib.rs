//! What doc comments say.

mod check_access;
mod check_property_names;
mod check_template_names;
mod check_values;
mod implements_on_classes;
mod informative_docs;
mod known_types;
mod param_tags;
mod public;
mod reject_any_type;
mod reject_function_type;
mod require_description;
mod require_jsdoc;
mod require_next_type;
mod require_param;
mod require_param_description;
mod require_param_name;
mod require_param_type;
mod require_property;
mod require_property_description;
mod require_property_name;
mod require_property_type;
mod require_returns;
mod require_returns_check;
mod require_returns_description;
mod require_returns_type;
mod require_template;
mod require_throws;
mod require_throws_type;
mod require_yields;
mod require_yields_check;
mod require_yields_type;
mod results;
mod ts_no_empty_object_type;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "What doc comments say",
    rules: &[
        Definition::of::<check_access::CheckAccess>(),
        Definition::of::<check_property_names::CheckPropertyNames>(),
        Definition::of::<check_template_names::CheckTemplateNames>(),
        Definition::of::<check_values::CheckValues>(),
        Definition::of::<implements_on_classes::ImplementsOnClasses>(),
        Definition::of::<informative_docs::InformativeDocs>(),
        Definition::of::<reject_any_type::RejectAnyType>(),
        Definition::of::<reject_function_type::RejectFunctionType>(),
        Definition::of::<require_description::RequireDescription>(),
        Definition::of::<require_jsdoc::RequireJsdoc>(),
        Definition::of::<require_next_type::RequireNextType>(),
        Definition::of::<require_param::RequireParam>(),
        Definition::of::<require_param_description::RequireParamDescription>(),
        Definition::of::<require_param_name::RequireParamName>(),
        Definition::of::<require_param_type::RequireParamType>(),
        Definition::of::<require_property::RequireProperty>(),
        Definition::of::<require_property_description::RequirePropertyDescription>(),
        Definition::of::<require_property_name::RequirePropertyName>(),
        Definition::of::<require_property_type::RequirePropertyType>(),
        Definition::of::<require_returns::RequireReturns>(),
        Definition::of::<require_returns_check::RequireReturnsCheck>(),
        Definition::of::<require_returns_description::RequireReturnsDescription>(),
        Definition::of::<require_returns_type::RequireReturnsType>(),
        Definition::of::<require_template::RequireTemplate>(),
        Definition::of::<require_throws::RequireThrows>(),
        Definition::of::<require_throws_type::RequireThrowsType>(),
        Definition::of::<require_yields::RequireYields>(),
        Definition::of::<require_yields_check::RequireYieldsCheck>(),
        Definition::of::<require_yields_type::RequireYieldsType>(),
        Definition::of::<ts_no_empty_object_type::TsNoEmptyObjectType>(),
    ],
};
