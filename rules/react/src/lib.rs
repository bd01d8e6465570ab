//! React.

mod exhaustive_deps;
mod hooks;
mod only_export_components;
mod rules_of_hooks;

pub use hooks::unheeded as unheeded_settings;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "React",
    rules: &[
        Definition::of::<exhaustive_deps::ExhaustiveDeps>(),
        Definition::of::<only_export_components::OnlyExportComponents>(),
        Definition::of::<rules_of_hooks::RulesOfHooks>(),
    ],
};
