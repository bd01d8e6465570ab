//! Holds the new config against the one that ESLint computes, for each file of the project.

use super::{Migration, Proof};
use crate::config::{Configs, FILE_NAMES, Level, Settings};
use crate::eslint::our_rule;
use crate::{CURRENT_FOLDER, Fatal, discover, shown};
use jslint_bridge::{FileConfig, Listing, Reader};
use jslint_lint::Definition;
use jslint_project::Workspace;
use jslint_syntax::globals::Access;
use jslint_syntax::platform::access_in;
use serde_json::{Value, json};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

pub(super) fn prove(migration: &mut Migration, listing: &Listing) -> Result<(), Fatal> {
    let unwritten = CURRENT_FOLDER.join(FILE_NAMES[0]);
    let configs = Configs::with_text(unwritten, migration.text.clone())?;
    let mut workspace = Workspace::default();
    let found = discover(&[".".into()], &Arc::new(configs), &mut workspace)?;
    let mut ours: BTreeMap<_, _> = found.targets.iter().map(|it| (workspace.path(it.id), &it.settings)).collect();

    let (mut differences, mut known) = (BTreeMap::<String, Vec<String>>::new(), BTreeMap::new());
    for file in &listing.files {
        let Some((position, config)) = file.config.and_then(|at| Some((at, listing.configs.get(at)?))) else {
            continue;
        };
        let of_file = match ours.remove(jslint_project::real_path(&file.path).as_path()) {
            Some(settings) => {
                known.entry((position, Arc::as_ptr(settings))).or_insert_with(|| compare(config, settings)).clone()
            }
            None if jslint_project::is_source(&file.path) => {
                vec!["Only ESLint lints it. jslint also heeds .gitignore".to_owned()]
            }
            None => vec!["Only ESLint lints it, since it is in another language".to_owned()],
        };
        of_file.into_iter().for_each(|difference| differences.entry(difference).or_default().push(shown(&file.path)));
    }
    if !ours.is_empty() {
        differences.insert("Only jslint lints it".to_owned(), ours.keys().map(|path| shown(path)).collect());
    }
    if !listing.configs.is_empty() {
        let rules = listing.configs.iter().flat_map(|config| &config.rules);
        let (carried, left): (Vec<_>, Vec<_>) = rules.partition(|rule| rule.usual_name.is_some());
        migration.carried = carried.into_iter().map(|rule| rule.name.clone()).collect();
        migration.left_rules = left.into_iter().map(|rule| rule.name.clone()).collect();
    }
    migration.proof = Some(Proof { files: listing.files.len(), differences });
    Ok(())
}

fn compare(theirs: &FileConfig, ours: &Settings) -> Vec<String> {
    let mut our_rules = ours.to_config()["rules"].as_object().cloned().unwrap_or_default();
    let (mut differences, mut has_any) = (Vec::new(), false);
    let mut doubted = BTreeMap::<&str, Vec<&str>>::new();
    for rule in &theirs.rules {
        let Some(definition) = rule.usual_name.as_deref().and_then(our_rule) else { continue };
        let (name, level) = (&rule.name, Level::parse(&json!(rule.severity)).map_or("", Level::name));
        let setting = our_rules.remove(definition.meta.name).unwrap_or(json!("off"));
        let our_level = setting.get(0).unwrap_or(&setting).as_str().unwrap_or_default();
        if our_level != level {
            differences.push(format!("{name} is {level} in ESLint, and {our_level} in jslint"));
        } else {
            let options = differing_options(definition, &rule.options, &setting[1]);
            differences.extend(options.into_iter().map(|option| format!("{name} differs in {option}")));
        }
        rule.doubt.iter().for_each(|doubt| doubted.entry(doubt).or_default().push(name));
        has_any = true;
    }
    differences.extend(doubted.iter().map(|(doubt, names)| format!("{} may differ ({doubt})", names.join(", "))));
    // Without a rule to carry over, the new config has a preset of ours.
    differences.extend(our_rules.keys().filter(|_| has_any).map(|name| format!("{name} is on only in jslint")));
    if theirs.reader == Reader::Other && has_any {
        differences.push("ESLint reads it with another parser or a processor".to_owned());
    }
    differences.extend(differing_environment(theirs, ours));
    differences
}

/// ESLint fills in defaults, so an option that only it has counts if it is not our default.
fn differing_options(rule: &'static Definition, theirs: &[Value], ours: &Value) -> Vec<String> {
    let Some(Value::Object(theirs)) = rule.read_options(theirs) else { return vec!["its options".to_owned()] };
    let schema = (rule.options_schema)(&mut schemars::SchemaGenerator::default()).to_value();
    let keys: BTreeSet<_> = theirs.keys().chain(ours.as_object().into_iter().flat_map(|ours| ours.keys())).collect();
    let differs = |key: &&String| match (theirs.get(*key), ours.get(key), schema["properties"].get(key)) {
        (Some(theirs), Some(ours), _) => !is_part_of(ours, theirs),
        (Some(theirs), None, Some(known)) => !known["default"].is_null() && !is_part_of(theirs, &known["default"]),
        _ => true,
    };
    keys.into_iter().filter(differs).map(|key| format!("the option {key}")).collect()
}

fn is_part_of(part: &Value, whole: &Value) -> bool {
    match (part, whole) {
        (Value::Object(part), Value::Object(_)) => part.iter().all(|(key, value)| is_part_of(value, &whole[key])),
        (Value::Array(part), Value::Array(whole)) => {
            part.len() == whole.len() && part.iter().zip(whole).all(|(part, whole)| is_part_of(part, whole))
        }
        _ => part == whole,
    }
}

fn differing_environment(theirs: &FileConfig, ours: &Settings) -> Vec<String> {
    let environment = &ours.environment;
    // Without `env`, no rule that was carried over asks about any of this.
    let Some(sets) = &environment.sets else { return Vec::new() };
    let built_in = |name: &str| access_in("builtin", name).unwrap_or(Access::Off);
    let in_ours = |name: &str| {
        let of_sets = || sets.iter().rev().find_map(|set| access_in(set, name));
        environment.globals.get(name).copied().or_else(of_sets).unwrap_or(built_in(name))
    };
    let in_theirs = |name: &str| theirs.globals.get(name).and_then(Access::of_json).unwrap_or(built_in(name));
    let mut names: BTreeSet<_> = theirs.globals.keys().chain(environment.globals.keys()).map(String::as_str).collect();
    names.extend(sets.iter().flat_map(|set| jslint_syntax::platform::names_in(set)).map(|name| -> &str { name }));
    let differing: Vec<_> = names.into_iter().filter(|name| in_ours(name) != in_theirs(name)).collect();

    let globals = (!differing.is_empty()).then(|| format!("These globals differ: {}", differing.join(", ")));
    let is_other_kind = environment.source_type.is_some_and(|kind| kind.name() != theirs.source_type);
    globals
        .into_iter()
        .chain(is_other_kind.then(|| format!("In ESLint, sourceType is {}", theirs.source_type)))
        .collect()
}
