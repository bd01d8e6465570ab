//! Sorts the entries of a flat config into what holds for all files, and overrides.

use super::environment::Surroundings;
use super::{Migration, globs, level_of};
use crate::config::Level;
use crate::config::format::FilePattern;
use crate::eslint::our_rule;
use jslint_bridge::{Entry, WrittenRule};
use jslint_lint::Definition;
use jslint_summary::Needs;
use serde_json::{Value, json};
use std::collections::{BTreeMap, BTreeSet};

/// A level, with options if it sets any.
#[derive(Clone, PartialEq)]
pub(super) struct Choice {
    pub level: Level,
    pub options: Option<Value>,
}

pub(super) type Choices = BTreeMap<&'static str, Choice>;

/// What holds for all files, or for some.
#[derive(Default)]
pub(super) struct Section {
    pub files: Vec<FilePattern>,
    pub ignores: Vec<String>,
    pub rules: Choices,
    pub surroundings: Surroundings,
}

/// The new config.
#[derive(Default)]
pub(super) struct Outline {
    pub whole: Section,
    pub overrides: Vec<Section>,
    pub aliases: BTreeMap<String, String>,
    /// The rules that `eslint --fix` would have fixed.
    pub fixed: BTreeSet<&'static str>,
    /// Whether a rule asks which globals there are.
    pub has_globals: bool,
    pub reports_unused: Option<bool>,
}

impl Section {
    /// As in ESLint, a level alone keeps the earlier options.
    fn add(&mut self, later: Section) {
        for (rule, choice) in later.rules {
            let options = choice.options.or_else(|| self.rules.remove(rule)?.options);
            self.rules.insert(rule, Choice { level: choice.level, options });
        }
        self.surroundings.add(later.surroundings);
    }

    /// In ESLint a later entry for all files wins over an earlier one for some. In jslint an override always wins.
    fn yield_to(&mut self, later: &Section) {
        for (&rule, choice) in &later.rules {
            let options = self.rules.remove(rule).and_then(|it| it.options).filter(|_| choice.options.is_none());
            self.rules.extend(options.map(|it| (rule, Choice { level: choice.level, options: Some(it) })));
        }
        self.surroundings.yield_to(&later.surroundings);
    }
}

impl Outline {
    fn add(&mut self, section: Section) {
        match self.overrides.last_mut() {
            _ if section.files.is_empty() => {
                self.overrides.iter_mut().for_each(|earlier| earlier.yield_to(&section));
                self.whole.add(section);
            }
            Some(last) if last.files == section.files && last.ignores == section.ignores => last.add(section),
            _ if section.rules.is_empty() && section.surroundings.is_empty() => {}
            _ => self.overrides.push(section),
        }
    }

    /// Takes note of how a rule is spelt and whether it is fixed, and gives its setting.
    fn choice(&mut self, rule: &WrittenRule, migration: &mut Migration) -> Option<(&'static str, Choice)> {
        let usual_name = rule.usual_name.as_deref()?;
        let (definition, level) = (our_rule(usual_name)?, level_of(rule)?);
        if migration.carried.contains(&rule.name) {
            let prefix = |name: &str| name.rsplit_once('/').map(|(prefix, _)| prefix.to_owned());
            self.aliases.extend(prefix(&rule.name).zip(prefix(usual_name)).filter(|(own, usual)| own != usual));
            self.fixed.extend((rule.is_fixable && definition.meta.fix.is_some()).then_some(definition.meta.name));
        }
        let written = rule.setting.as_array().and_then(|parts| parts.get(1..)).filter(|it| !it.is_empty());
        let options = written.and_then(|written| options(&rule.name, definition, written, migration));
        Some((definition.meta.name, Choice { level, options }))
    }
}

pub(super) fn outline(entries: Vec<Entry>, has_patterns: bool, migration: &mut Migration) -> Outline {
    let rules = entries.iter().flat_map(|entry| &entry.rules).filter(|rule| migration.carried.contains(&rule.name));
    let carried: Vec<_> = rules.filter_map(|rule| our_rule(rule.usual_name.as_deref()?)).collect();
    let has_globals = carried.iter().any(|rule| rule.meta.needs.contains(Needs::SCOPES));
    let mut outline = Outline { has_globals, ..Outline::default() };
    if has_patterns {
        outline.whole.files.push(FilePattern::One(globs::LINTED_BY_DEFAULT.to_owned()));
    }

    let defaults = if has_patterns { eslints_defaults() } else { Vec::new() };
    for entry in defaults.iter().chain(&entries) {
        let ignores = globs::ignores_of(entry, &mut migration.left_patterns);
        if entry.only_ignores {
            outline.whole.ignores.extend(ignores);
            continue;
        }
        let mut files = globs::files_of(entry, &mut migration.left_patterns);
        if entry.is_other_language || (files.is_empty() && !entry.files.is_empty()) {
            continue;
        }
        for pattern in files.iter().filter(|it| globs::brings_files(it) && !globs::is_linted_by_default(it)) {
            outline.whole.files.extend((!outline.whole.files.contains(pattern)).then(|| pattern.clone()));
        }
        files.extend((files.is_empty() && !ignores.is_empty()).then(|| FilePattern::One("**".to_owned())));
        outline.reports_unused = entry.reports_unused.or(outline.reports_unused);
        let rules = entry.rules.iter().filter_map(|rule| outline.choice(rule, migration)).collect();
        let surroundings = Surroundings::of(entry, &carried, has_globals, migration);
        outline.add(Section { files, ignores, rules, surroundings });
    }
    outline
}

/// The entries that ESLint puts before every config.
fn eslints_defaults() -> Vec<Entry> {
    let entry = |files, kind: &str| Entry { files, source_type: Some(kind.to_owned()), ..Entry::default() };
    vec![entry(Vec::new(), "module"), entry(vec![json!("**/*.cjs")], "commonjs")]
}

/// Those of the written options that the rule takes. `None` if it takes none of several.
fn options(name: &str, rule: &'static Definition, written: &[Value], migration: &mut Migration) -> Option<Value> {
    let objects: Vec<_> = written.iter().filter(|part| part.is_object()).cloned().collect();
    let is_carried = migration.carried.contains(name);
    let mut leave = |option: &str| migration.left_options.extend(is_carried.then(|| format!("{name}: {option}")));
    let read = rule.read_options(written).or_else(|| {
        written.iter().filter(|part| !part.is_object()).for_each(|part| leave(&part.to_string()));
        rule.read_options(&objects)
    });
    let Value::Object(mut options) = read? else { return None };
    let takes = |options: Value| rule.activate(options, &Default::default()).is_ok();
    if takes(json!(options)) {
        return Some(Value::Object(options));
    }
    options.retain(|key, value| {
        let is_taken = takes(json!({ key: value }));
        if !is_taken {
            leave(key);
        }
        is_taken
    });
    (!options.is_empty()).then_some(Value::Object(options))
}
