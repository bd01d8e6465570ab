//! Type syntax.

mod adjacent_overload_signatures;
mod array_type;
mod consistent_generic_constructors;
mod consistent_indexed_object_style;
mod consistent_type_definitions;
mod method_signature_style;
mod no_duplicate_enum_values;
mod no_duplicate_type_constituents;
mod no_empty_object_type;
mod no_explicit_any;
mod no_generated_empty_object_type;
mod no_inferrable_types;
mod no_invalid_void_type;
mod no_misused_new;
mod no_namespace;
mod no_redundant_type_constituents;
mod no_restricted_types;
mod no_unnecessary_qualifier;
mod no_unnecessary_type_arguments;
mod no_unnecessary_type_constraint;
mod no_unnecessary_type_parameters;
mod no_unsafe_declaration_merging;
mod no_unsafe_function_type;
mod no_unused_destructure_type_properties;
mod no_wrapper_object_types;
mod prefer_enum_initializers;
mod prefer_function_type;
mod prefer_literal_enum_member;
mod prefer_namespace_keyword;
mod unified_signatures;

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
        Definition::of::<adjacent_overload_signatures::AdjacentOverloadSignatures>(),
        Definition::of::<array_type::ArrayType>(),
        Definition::of::<consistent_generic_constructors::ConsistentGenericConstructors>(),
        Definition::of::<consistent_indexed_object_style::ConsistentIndexedObjectStyle>(),
        Definition::of::<consistent_type_definitions::ConsistentTypeDefinitions>(),
        Definition::of::<method_signature_style::MethodSignatureStyle>(),
        Definition::of::<no_duplicate_enum_values::NoDuplicateEnumValues>(),
        Definition::of::<no_empty_object_type::NoEmptyObjectType>(),
        Definition::of::<no_explicit_any::NoExplicitAny>(),
        Definition::of::<no_inferrable_types::NoInferrableTypes>(),
        Definition::of::<no_invalid_void_type::NoInvalidVoidType>(),
        Definition::of::<no_misused_new::NoMisusedNew>(),
        Definition::of::<no_namespace::NoNamespace>(),
        Definition::of::<no_restricted_types::NoRestrictedTypes>(),
        Definition::of::<no_unnecessary_type_constraint::NoUnnecessaryTypeConstraint>(),
        Definition::of::<no_unsafe_declaration_merging::NoUnsafeDeclarationMerging>(),
        Definition::of::<no_unsafe_function_type::NoUnsafeFunctionType>(),
        Definition::of::<no_unused_destructure_type_properties::NoUnusedDestructureTypeProperties>(),
        Definition::of::<no_wrapper_object_types::NoWrapperObjectTypes>(),
        Definition::of::<prefer_enum_initializers::PreferEnumInitializers>(),
        Definition::of::<prefer_function_type::PreferFunctionType>(),
        Definition::of::<prefer_literal_enum_member::PreferLiteralEnumMember>(),
        Definition::of::<prefer_namespace_keyword::PreferNamespaceKeyword>(),
        Definition::of::<unified_signatures::UnifiedSignatures>(),
    ],
};
