//! Modules.

mod consistent_type_exports;
mod consistent_type_imports;
mod imports;
mod no_duplicate_imports;
mod no_import_type_side_effects;
mod no_require_imports;
mod no_useless_empty_export;
mod no_useless_rename;
mod sort_imports;
mod strict;
mod triple_slash_reference;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Modules",
    rules: &[
        Definition::of::<consistent_type_exports::ConsistentTypeExports>(),
        Definition::of::<no_useless_rename::NoUselessRename>(),
        Definition::of::<consistent_type_imports::ConsistentTypeImports>(),
        Definition::of::<no_duplicate_imports::NoDuplicateImports>(),
        Definition::of::<no_import_type_side_effects::NoImportTypeSideEffects>(),
        Definition::of::<no_require_imports::NoRequireImports>(),
        Definition::of::<no_useless_empty_export::NoUselessEmptyExport>(),
        Definition::of::<sort_imports::SortImports>(),
        Definition::of::<strict::Strict>(),
        Definition::of::<triple_slash_reference::TripleSlashReference>(),
    ],
};
