//! Turns an ESLint config into a jslint.yaml of the same meaning, and says what is left over.

mod environment;
mod globs;
mod proof;
mod sections;
mod text;

use crate::config::Level;
use crate::{CURRENT_FOLDER, Fatal};
use jslint_bridge::{CONFIG_NAMES, Entry, Options, Worker, WrittenRule};
use serde_json::Value;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

#[derive(Default)]
pub struct Migration {
    pub text: String,
    /// ESLint's names of the rules that jslint now runs.
    pub carried: BTreeSet<String>,
    /// The rules that are on and have no counterpart.
    pub left_rules: BTreeSet<String>,
    /// The options and settings that have none, each with its rule or plugin.
    pub left_options: BTreeSet<String>,
    /// The `files` and `ignores` that jslint cannot spell.
    pub left_patterns: BTreeSet<String>,
    /// `None` if there was no ESLint to hold the new config against.
    pub proof: Option<Proof>,
}

pub struct Proof {
    pub files: usize,
    /// Each with the files that it holds for.
    pub differences: BTreeMap<String, Vec<String>>,
}

/// From what `eslint --print-config` prints.
pub fn from_printed(printed: &Value) -> Result<Migration, Fatal> {
    let rules = printed["rules"].as_object().ok_or("it has no `rules`. Make it with `eslint --print-config FILE`")?;
    let rule = |(name, setting): (&String, &Value)| WrittenRule {
        name: name.clone(),
        setting: setting.clone(),
        usual_name: Some(with_usual_prefix(name)),
        is_fixable: false,
    };
    let globals = printed["languageOptions"]["globals"].as_object().cloned().unwrap_or_default();
    Ok(migrate(vec![Entry { rules: rules.iter().map(rule).collect(), globals, ..Entry::default() }], false))
}

/// Runs the config in Node.
pub fn from_flat_config(file: &Path) -> Result<Migration, Fatal> {
    // ESLint is left to find the usual config by itself, so that it finds the nested ones too.
    let usual = CONFIG_NAMES.iter().map(|name| CURRENT_FOLDER.join(name)).find(|path| path.exists());
    let config_file = (usual.as_deref() != Some(file)).then(|| file.to_owned());
    let options = Options { cwd: CURRENT_FOLDER.clone(), config_file, allows_unmatched: true, ..Options::default() };
    let mut worker = Worker::start(&crate::eslint::with_our_rules(options))?;

    let mut entries = worker.entries(file)?;
    for rule in entries.iter_mut().flat_map(|entry| &mut entry.rules) {
        rule.usual_name = rule.usual_name.as_deref().map(with_usual_prefix);
    }
    let mut migration = migrate(entries, true);
    if let Ok(listing) = worker.list(&[".".into()]) {
        proof::prove(&mut migration, &listing)?;
    }
    Ok(migration)
}

/// Where there is no plugin to look at, these prefixes are taken at their word.
fn with_usual_prefix(name: &str) -> String {
    if let Some(rule) = name.strip_prefix("import-x/") {
        return format!("import/{rule}");
    }
    let typed = ["ts/", "typescript/", "typescript-eslint/"].iter().find_map(|prefix| name.strip_prefix(prefix));
    typed.map_or_else(|| name.to_owned(), |rule| format!("@typescript-eslint/{rule}"))
}

fn level_of(rule: &WrittenRule) -> Option<Level> {
    Level::parse(rule.setting.get(0).unwrap_or(&rule.setting))
}

/// `has_patterns` is false for the config of a single file, which says nothing of what is linted.
fn migrate(entries: Vec<Entry>, has_patterns: bool) -> Migration {
    let mut migration = Migration::default();
    for (position, entry) in entries.iter().enumerate() {
        let covers = |later: &&Entry| {
            let is_for_all = later.files.is_empty() && later.ignores.is_empty() && later.folder.is_empty();
            is_for_all || (&later.files, &later.ignores, &later.folder) == (&entry.files, &entry.ignores, &entry.folder)
        };
        let later_rules = || entries[position + 1..].iter().filter(covers).flat_map(|later| &later.rules);
        let is_on = |rule: &&WrittenRule| {
            level_of(rule).is_some_and(|level| level != Level::Off) && later_rules().all(|it| it.name != rule.name)
        };
        for rule in entry.rules.iter().filter(is_on) {
            let is_ours = rule.usual_name.as_deref().and_then(crate::eslint::our_rule).is_some();
            if is_ours { &mut migration.carried } else { &mut migration.left_rules }.insert(rule.name.clone());
        }
    }
    let outline = sections::outline(entries, has_patterns, &mut migration);
    Migration { text: text::write(&outline), ..migration }
}
