//! The registry of rules, and the presets. Each family is a crate of its own, so none can import another.

mod presets;
mod retired;
mod settings;

pub use presets::{Entry, Preset};
pub use retired::Retired;
pub use settings::{PLUGINS_WITH_SETTINGS, doubt_under_settings, unheeded_settings};

use jslint_lint::{Definition, ESLINT_PREFIX, Family, Peer};
use rustc_hash::FxHashMap;
use std::sync::LazyLock;

/// In the order of the docs.
pub static FAMILIES: &[&Family] = &[
    &jslint_rules_unions::FAMILY,
    &jslint_rules_maps::FAMILY,
    &jslint_rules_nullish::FAMILY,
    &jslint_rules_jsdoc::FAMILY,
    &jslint_rules_doc_content::FAMILY,
    &jslint_rules_doc_style::FAMILY,
    &jslint_rules_safety::FAMILY,
    &jslint_rules_assertions::FAMILY,
    &jslint_rules_types::FAMILY,
    &jslint_rules_promises::FAMILY,
    &jslint_rules_conditions::FAMILY,
    &jslint_rules_control_flow::FAMILY,
    &jslint_rules_variables::FAMILY,
    &jslint_rules_functions::FAMILY,
    &jslint_rules_classes::FAMILY,
    &jslint_rules_objects::FAMILY,
    &jslint_rules_operators::FAMILY,
    &jslint_rules_strings::FAMILY,
    &jslint_rules_regexes::FAMILY,
    &jslint_rules_modules::FAMILY,
    &jslint_rules_imports::FAMILY,
    &jslint_rules_react::FAMILY,
    &jslint_rules_naming::FAMILY,
    &jslint_rules_size::FAMILY,
    &jslint_rules_comments::FAMILY,
    &jslint_rules_restrictions::FAMILY,
];

/// A rule's position in the registry.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct RuleId(usize);

struct Registry {
    rules: Vec<Definition>,
    ids: FxHashMap<&'static str, RuleId>,
}

static REGISTRY: LazyLock<Registry> = LazyLock::new(|| {
    let defined = FAMILIES.iter().flat_map(|family| family.rules);
    let rules: Vec<_> = defined.flat_map(|rule| [Some(*rule), rule.eslint_twin()]).flatten().collect();
    let ids = rules.iter().enumerate().map(|(position, rule)| (rule.meta.name, RuleId(position))).collect();
    Registry { rules, ids }
});

impl RuleId {
    /// Takes a name as a config, a flag or a comment spells it.
    pub fn of(name: &str) -> Option<RuleId> {
        let id = |name: &str| REGISTRY.ids.get(name).copied();
        let is_eslints = |id: &RuleId| id.rule().meta.peer == Peer::Eslint;
        if let Some(rule) = name.strip_prefix("import-x/") {
            return id(&format!("import/{rule}"));
        }
        match name.strip_prefix(ESLINT_PREFIX) {
            Some(bare) => id(name).or_else(|| id(bare).filter(is_eslints)),
            None => id(without_prefix(name)).filter(|id| {
                !is_eslints(id) || !name.contains("typescript") || retired::FORMER_TWINS.contains(&without_prefix(name))
            }),
        }
    }

    pub fn rule(self) -> &'static Definition {
        &REGISTRY.rules[self.0]
    }
}

/// Every rule. Twins count as two.
pub fn all() -> impl Iterator<Item = &'static Definition> {
    REGISTRY.rules.iter()
}

pub fn find(name: &str) -> Option<&'static Definition> {
    RuleId::of(name).map(RuleId::rule)
}

/// A rule's name without the prefix that typescript-eslint or oxlint gives it.
pub fn without_prefix(name: &str) -> &str {
    ["@typescript-eslint/", "typescript/", "jslint/"].iter().find_map(|it| name.strip_prefix(it)).unwrap_or(name)
}
