//! Functions.

mod array_callback_return;
mod arrow_body_style;
mod consistent_return;
mod consistent_this;
mod default_param_last;
mod eslint_consistent_return;
mod explicit_function_return_type;
mod explicit_module_boundary_types;
mod func_name_matching;
mod func_names;
mod func_style;
mod getter_return;
mod no_caller;
mod no_confusing_void_expression;
mod no_empty_function;
mod no_extra_bind;
mod no_invalid_this;
mod no_meaningless_void_operator;
mod no_setter_return;
mod no_useless_call;
mod no_useless_default_assignment;
mod prefer_arrow_callback;
mod prefer_readonly_parameter_types;
mod prefer_rest_params;
mod prefer_spread;
mod receivers;
mod require_yield;
mod results;
mod strict_void_return;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Functions",
    rules: &[
        Definition::of::<no_confusing_void_expression::NoConfusingVoidExpression>(),
        Definition::of::<no_meaningless_void_operator::NoMeaninglessVoidOperator>(),
        Definition::of::<consistent_return::ConsistentReturn>(),
        Definition::of::<strict_void_return::StrictVoidReturn>(),
        Definition::of::<no_useless_default_assignment::NoUselessDefaultAssignment>(),
        Definition::of::<prefer_readonly_parameter_types::PreferReadonlyParameterTypes>(),
        Definition::of::<array_callback_return::ArrayCallbackReturn>(),
        Definition::of::<arrow_body_style::ArrowBodyStyle>(),
        Definition::of::<consistent_this::ConsistentThis>(),
        Definition::of::<default_param_last::DefaultParamLast>(),
        Definition::of::<eslint_consistent_return::EslintConsistentReturn>(),
        Definition::of::<func_name_matching::FuncNameMatching>(),
        Definition::of::<func_names::FuncNames>(),
        Definition::of::<func_style::FuncStyle>(),
        Definition::of::<getter_return::GetterReturn>(),
        Definition::of::<no_caller::NoCaller>(),
        Definition::of::<no_empty_function::NoEmptyFunction>(),
        Definition::of::<no_extra_bind::NoExtraBind>(),
        Definition::of::<no_invalid_this::NoInvalidThis>(),
        Definition::of::<no_setter_return::NoSetterReturn>(),
        Definition::of::<no_useless_call::NoUselessCall>(),
        Definition::of::<prefer_arrow_callback::PreferArrowCallback>(),
        Definition::of::<prefer_rest_params::PreferRestParams>(),
        Definition::of::<prefer_spread::PreferSpread>(),
        Definition::of::<require_yield::RequireYield>(),
        Definition::of::<explicit_function_return_type::ExplicitFunctionReturnType>(),
        Definition::of::<explicit_module_boundary_types::ExplicitModuleBoundaryTypes>(),
    ],
};
