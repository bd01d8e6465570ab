//! Turns an ESLint config into a jslint.yaml.

mod globs;
mod text;

use crate::config::format::Level;
use jslint_lint::Definition;
use serde::Deserialize;
use serde_json::{Map, Value, json};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Default)]
pub struct Migration {
    pub text: String,
    /// ESLint's names of the rules that jslint now runs.
    pub carried: BTreeSet<String>,
    /// The rules that were on and have no counterpart.
    pub left_rules: BTreeSet<String>,
    /// The options that have none, each with its rule.
    pub left_options: BTreeSet<String>,
    /// The `files` and `ignores` that jslint cannot spell.
    pub left_patterns: BTreeSet<String>,
}

/// One object of a flat config.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Entry {
    /// Where its patterns start, relative to the new config.
    folder: String,
    files: Vec<Value>,
    ignores: Vec<Value>,
    /// Whether it has nothing but `ignores`, which then hold for all rules.
    only_ignores: bool,
    rules: Map<String, Value>,
}

/// A level, with options if it sets any.
#[derive(Clone, PartialEq)]
struct Choice {
    level: Level,
    options: Option<Value>,
}

type Choices = BTreeMap<&'static str, Choice>;

/// The rules for all files, or for some.
#[derive(Default)]
struct Section {
    files: Vec<String>,
    ignores: Vec<String>,
    rules: Choices,
}

impl Section {
    /// As in ESLint, a level alone keeps the earlier options.
    fn set(&mut self, rule: &'static str, choice: Choice) {
        let options = choice.options.or_else(|| self.rules.remove(rule)?.options);
        self.rules.insert(rule, Choice { level: choice.level, options });
    }
}

/// Plugins can be given any prefix; these are the usual ones.
fn canonical(name: &str) -> String {
    let typed = ["ts/", "typescript/", "typescript-eslint/"].iter().find_map(|prefix| name.strip_prefix(prefix));
    typed.map_or_else(|| name.to_owned(), |rule| format!("@typescript-eslint/{rule}"))
}

/// From what `eslint --print-config` prints.
pub fn migrate_printed(printed: &Value) -> Result<Migration, String> {
    let rules = printed["rules"].as_object().ok_or("it has no `rules`. Make it with `eslint --print-config FILE`")?;
    Ok(migrate(&[Entry { rules: rules.clone(), ..Entry::default() }]))
}

pub fn migrate(entries: &[Entry]) -> Migration {
    let (mut migration, mut whole, mut overrides) = (Migration::default(), Section::default(), Vec::<Section>::new());
    for entry in entries {
        let choices = migration.choices(entry);
        if choices.is_empty() && !entry.only_ignores {
            continue;
        }
        let [files, ignores] = [&entry.files, &entry.ignores]
            .map(|patterns| globs::convert(patterns, &entry.folder, &mut migration.left_patterns));
        if entry.only_ignores {
            whole.ignores.extend(ignores);
        } else if entry.files.is_empty() && ignores.is_empty() {
            for (rule, choice) in choices {
                overrides.iter_mut().for_each(|earlier| supersede(earlier, rule, &choice));
                whole.set(rule, choice);
            }
        } else if entry.files.is_empty() || !files.is_empty() {
            let files = if files.is_empty() { vec!["**".to_owned()] } else { files };
            let mut section = overrides
                .pop_if(|last| last.files == files && last.ignores == ignores)
                .unwrap_or(Section { files, ignores, rules: Choices::new() });
            choices.into_iter().for_each(|(rule, choice)| section.set(rule, choice));
            overrides.push(section);
        }
    }
    Migration { text: text::write(&whole, &overrides), ..migration }
}

/// In ESLint a later entry for all files wins over an earlier one for some. In jslint an override always wins.
fn supersede(earlier: &mut Section, rule: &'static str, later: &Choice) {
    if let Some(options) =
        earlier.rules.remove(rule).and_then(|choice| choice.options).filter(|_| later.options.is_none())
    {
        earlier.rules.insert(rule, Choice { level: later.level, options: Some(options) });
    }
}

impl Migration {
    fn choices(&mut self, entry: &Entry) -> Choices {
        let mut choices = Choices::new();
        for (name, setting) in &entry.rules {
            let parts = setting.as_array().map_or(std::slice::from_ref(setting), Vec::as_slice);
            let Some(level) = parts.first().and_then(Level::parse) else { continue };
            match jslint_rules::all().find(|rule| rule.meta.eslint_names().contains(&canonical(name))) {
                Some(rule) => {
                    self.carried.extend((level != Level::Off).then(|| name.clone()));
                    choices.insert(
                        rule.meta.name,
                        Choice {
                            level,
                            options: (parts.len() > 1).then(|| self.options(name, rule, &parts[1..])).flatten(),
                        },
                    );
                }
                None if level != Level::Off => drop(self.left_rules.insert(name.clone())),
                None if entry.files.is_empty() => drop(self.left_rules.remove(name)),
                None => {}
            }
        }
        choices
    }

    /// Those of the written options that the rule takes. `None` if it takes none of several.
    fn options(&mut self, name: &str, rule: &'static Definition, written: &[Value]) -> Option<Value> {
        let objects: Vec<_> = written.iter().filter(|part| part.is_object()).cloned().collect();
        let Some(Value::Object(mut options)) = rule.read_options(written).or_else(|| rule.read_options(&objects))
        else {
            return None;
        };
        let was_empty = options.is_empty();
        options.retain(|key, value| {
            let is_taken = rule.activate(json!({ key: value }), &Default::default()).is_ok();
            self.left_options.extend((!is_taken).then(|| format!("{name}: {key}")));
            is_taken
        });
        (was_empty || !options.is_empty()).then_some(Value::Object(options))
    }
}
