//! The named sets of rules. A released preset gains no rule, so that a clean run stays clean; `all` has every one.

mod own;
mod plugins;
mod type_checked;
mod untyped;

use serde_json::Value;

/// What a preset says about one rule.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub rule: &'static str,
    pub is_warning: bool,
    /// As JSON, where they are not the defaults.
    pub options: Option<&'static str>,
    /// Options that excuse what is true but harmless. They give way to a config's own options for the rule.
    pub excuses: Option<&'static str>,
    /// Whether the excuses also end where a config names the rule with no options.
    pub excuses_end_if_named: bool,
}

const fn error(rule: &'static str) -> Entry {
    Entry { rule, is_warning: false, options: None, excuses: None, excuses_end_if_named: false }
}

const fn warning(rule: &'static str) -> Entry {
    Entry { is_warning: true, ..error(rule) }
}

impl Entry {
    const fn with(self, options: &'static str) -> Entry {
        Entry { options: Some(options), ..self }
    }

    const fn excusing(self, excuses: &'static str) -> Entry {
        Entry { excuses: Some(excuses), ..self }
    }

    const fn unless_named(self) -> Entry {
        Entry { excuses_end_if_named: true, ..self }
    }

    pub fn parsed_options(&self) -> Option<Value> {
        serde_json::from_str(self.options?).ok()
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Preset {
    pub name: &'static str,
    /// Whether it is another linter's, and so reports a fault under that linter's name for it.
    pub is_peers: bool,
    table: &'static [Entry],
    /// More entries, which it shares with other presets.
    shared: &'static [Entry],
    /// Whether it puts its rules in the place of their twins, and treats TypeScript files apart.
    is_for_typescript: bool,
}

impl PartialEq for Preset {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Preset {
    pub const RECOMMENDED: Preset = Preset::own("recommended", own::RECOMMENDED);
    pub const STRICT: Preset = Preset::own("strict", own::STRICT);
    pub const ALL: Preset = Preset::own("all", own::OPTIONS_IN_ALL);
    pub const RECOMMENDED_TYPE_CHECKED: Preset = Preset::peers("recommended-type-checked", type_checked::RECOMMENDED);
    pub const STRICT_TYPE_CHECKED: Preset = Preset::peers("strict-type-checked", type_checked::STRICT);
    pub const STYLISTIC_TYPE_CHECKED: Preset = Preset::peers("stylistic-type-checked", type_checked::STYLISTIC);

    pub const ESLINT_RECOMMENDED: Preset = Preset::peers("eslint-recommended", untyped::ESLINT);
    const TYPESCRIPT_RECOMMENDED: Preset = Preset::typescript("typescript-recommended", untyped::RECOMMENDED);
    const TYPESCRIPT_STRICT: Preset = Preset::typescript("typescript-strict", untyped::STRICT);
    const TYPESCRIPT_STYLISTIC: Preset = Preset::typescript("typescript-stylistic", untyped::STYLISTIC);

    const JSDOC: Preset = Preset::jsdoc("jsdoc-recommended", plugins::JSDOC_IN_JAVASCRIPT);
    const JSDOC_TYPESCRIPT: Preset = Preset::jsdoc("jsdoc-recommended-typescript", plugins::JSDOC_IN_TYPESCRIPT);
    const JSDOC_FLAVOR: Preset = Preset::jsdoc("jsdoc-recommended-typescript-flavor", plugins::JSDOC_FOR_COMPILER);
    const IMPORT: Preset = Preset::peers("import-recommended", plugins::IMPORT);
    const REACT_HOOKS: Preset = Preset::peers("react-hooks-recommended", plugins::REACT_HOOKS);

    pub const EVERY: &[Preset] = &[
        Preset::RECOMMENDED,
        Preset::STRICT,
        Preset::RECOMMENDED_TYPE_CHECKED,
        Preset::STRICT_TYPE_CHECKED,
        Preset::STYLISTIC_TYPE_CHECKED,
        Preset::ESLINT_RECOMMENDED,
        Preset::TYPESCRIPT_RECOMMENDED,
        Preset::TYPESCRIPT_STRICT,
        Preset::TYPESCRIPT_STYLISTIC,
        Preset::JSDOC,
        Preset::JSDOC_TYPESCRIPT,
        Preset::JSDOC_FLAVOR,
        Preset::IMPORT,
        Preset::REACT_HOOKS,
        Preset::ALL,
    ];

    const fn own(name: &'static str, table: &'static [Entry]) -> Preset {
        Preset { name, is_peers: false, table, shared: &[], is_for_typescript: false }
    }

    const fn peers(name: &'static str, table: &'static [Entry]) -> Preset {
        Preset { name, is_peers: true, table, shared: &[], is_for_typescript: false }
    }

    const fn typescript(name: &'static str, table: &'static [Entry]) -> Preset {
        Preset { is_for_typescript: true, ..Preset::peers(name, table) }
    }

    const fn jsdoc(name: &'static str, table: &'static [Entry]) -> Preset {
        Preset { shared: plugins::JSDOC, ..Preset::peers(name, table) }
    }

    /// ESLint's twins of its rules, which it turns off.
    pub fn displaced(self) -> Vec<&'static str> {
        let twin = |entry: &Entry| Some(crate::find(entry.rule)?.eslint_twin()?.meta.name);
        self.table.iter().filter(|_| self.is_for_typescript).filter_map(twin).collect()
    }

    /// The rules that it turns on in TypeScript files alone, and those that it turns off there.
    pub fn in_typescript(self) -> (&'static [Entry], &'static [&'static str]) {
        if self.is_for_typescript { (untyped::IN_TYPESCRIPT, untyped::CHECKED_BY_COMPILER) } else { (&[], &[]) }
    }

    pub fn named(name: &str) -> Option<Preset> {
        Preset::EVERY.iter().copied().find(|preset| preset.name == name)
    }

    pub fn entry(self, rule: &'static str) -> Option<Entry> {
        let listed = self.table.iter().chain(self.shared).copied().find(|entry| entry.rule == rule);
        // Of two twins, `all` has typescript-eslint's.
        listed.or((self == Preset::ALL && !rule.starts_with(jslint_lint::ESLINT_PREFIX)).then_some(error(rule)))
    }

    pub fn entries(self) -> Vec<Entry> {
        match self == Preset::ALL {
            true => crate::all().filter_map(|rule| self.entry(rule.meta.name)).collect(),
            false => [self.table, self.shared].concat(),
        }
    }
}
