//! Imports.

mod consistent_type_specifier_style;
mod default;
mod export;
mod exported;
mod extensions;
mod first;
mod glob;
mod graph;
mod inert;
mod lines;
mod named;
mod namespace;
mod newline_after_import;
mod no_absolute_path;
mod no_amd;
mod no_anonymous_default_export;
mod no_commonjs;
mod no_cycle;
mod no_default_export;
mod no_duplicates;
mod no_extraneous_dependencies;
mod no_import_module_exports;
mod no_mutable_exports;
mod no_named_as_default;
mod no_named_as_default_member;
mod no_named_default;
mod no_nodejs_modules;
mod no_relative_packages;
mod no_restricted_paths;
mod no_self_import;
mod no_unresolved;
mod no_useless_path_segments;
mod no_webpack_loader_syntax;
mod order;
mod references;
mod settings;
mod surface;

pub use settings::{sees_same_modules, unheeded as unheeded_settings};

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Imports",
    rules: &[
        Definition::of::<consistent_type_specifier_style::ConsistentTypeSpecifierStyle>(),
        Definition::of::<default::Default>(),
        Definition::of::<export::Export>(),
        Definition::of::<extensions::Extensions>(),
        Definition::of::<first::First>(),
        Definition::of::<named::Named>(),
        Definition::of::<namespace::Namespace>(),
        Definition::of::<newline_after_import::NewlineAfterImport>(),
        Definition::of::<no_absolute_path::NoAbsolutePath>(),
        Definition::of::<no_amd::NoAmd>(),
        Definition::of::<no_anonymous_default_export::NoAnonymousDefaultExport>(),
        Definition::of::<no_commonjs::NoCommonjs>(),
        Definition::of::<no_cycle::NoCycle>(),
        Definition::of::<no_default_export::NoDefaultExport>(),
        Definition::of::<no_duplicates::NoDuplicates>(),
        Definition::of::<no_extraneous_dependencies::NoExtraneousDependencies>(),
        Definition::of::<no_import_module_exports::NoImportModuleExports>(),
        Definition::of::<no_mutable_exports::NoMutableExports>(),
        Definition::of::<no_named_as_default::NoNamedAsDefault>(),
        Definition::of::<no_named_as_default_member::NoNamedAsDefaultMember>(),
        Definition::of::<no_named_default::NoNamedDefault>(),
        Definition::of::<no_nodejs_modules::NoNodejsModules>(),
        Definition::of::<no_relative_packages::NoRelativePackages>(),
        Definition::of::<no_restricted_paths::NoRestrictedPaths>(),
        Definition::of::<no_self_import::NoSelfImport>(),
        Definition::of::<no_unresolved::NoUnresolved>(),
        Definition::of::<no_useless_path_segments::NoUselessPathSegments>(),
        Definition::of::<no_webpack_loader_syntax::NoWebpackLoaderSyntax>(),
        Definition::of::<order::Order>(),
    ],
};
