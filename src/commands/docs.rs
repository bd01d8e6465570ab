//! `jslint rules` and `jslint explain`, which also write the pages under docs/rules.

use jslint_engine::config::{Catalog, Listed};
use jslint_lint::prelude::Needs;
use jslint_lint::{Definition, Meta, Peer, Safety};
use jslint_rules::{Entry, FAMILIES, Preset};
use serde_json::Value;
use std::fmt::Write;

fn presets_of(rule: &Meta) -> impl Iterator<Item = (Preset, Entry)> {
    Preset::EVERY.iter().filter_map(|&preset| Some((preset, preset.entry(rule.name)?)))
}

/// The first preset that has the rule, `all` aside.
fn preset(rule: &Meta) -> &'static str {
    presets_of(rule).find(|(preset, _)| *preset != Preset::ALL).map_or("", |(preset, _)| preset.name)
}

fn fix(rule: &Meta) -> &'static str {
    rule.fix.map_or("", Safety::name)
}

/// The rules under their titles. Twins are listed once.
fn families(catalog: &Catalog) -> Vec<(&'static str, Vec<Meta>)> {
    let sorted = |family: &jslint_lint::Family| {
        let mut rules: Vec<_> = family.rules.iter().map(|rule| rule.meta).collect();
        rules.sort_by_key(|rule| (rule.bare_name(), rule.name.len()));
        rules
    };
    let built_in = FAMILIES.iter().map(|family| (family.title, sorted(family)));
    let custom: Vec<_> = catalog.custom.iter().map(|custom| custom.rule.meta).collect();
    built_in.chain((!custom.is_empty()).then_some(("Custom rules", custom))).collect()
}

pub fn list(catalog: &Catalog, filter: &str) -> Result<String, String> {
    let row = |[name, preset, fix, family, summary]: [&str; 5]| {
        format!("{name:<45} {preset:<26}{fix:<12}{family:<26}{summary}\n")
    };
    let is_wanted = |(family, rule): &(&str, Meta)| match Preset::named(filter) {
        Some(preset) => preset.entry(rule.name).is_some(),
        None => {
            [rule.name, family, &rule.summary()].iter().any(|text| text.to_lowercase().contains(&filter.to_lowercase()))
        }
    };
    let rules =
        families(catalog).into_iter().flat_map(|(family, rules)| rules.into_iter().map(move |rule| (family, rule)));
    let rows: String = rules
        .filter(is_wanted)
        .map(|(family, it)| row([it.name, preset(&it), fix(&it), family, &it.summary()]))
        .collect();
    if rows.is_empty() {
        Err(format!("No rule matches `{filter}`."))
    } else {
        Ok(row(["RULE", "PRESET", "FIX", "FAMILY", "REPORTS"]) + &rows)
    }
}

pub fn markdown_table(catalog: &Catalog) -> String {
    let mut page =
        "# Rules\n\n`strict` adds to `recommended`, and `all` is every rule. [Fixes](../fixes.md) explains the grades.\n".to_owned();
    for (title, rules) in families(catalog) {
        let _ = write!(page, "\n## {title}\n\n| Rule | Preset | Fix | Reports |\n|---|---|---|---|\n");
        for rule in rules {
            let (name, file, summary) = (rule.name, rule.name.replace('/', "-"), rule.summary().replace('|', "\\|"));
            let _ = writeln!(page, "| [`{name}`]({file}.md) | {} | {} | {summary} |", preset(&rule), fix(&rule));
        }
    }
    page
}

/// Twins share a page.
pub fn page(rule: Listed) -> String {
    let rule = jslint_rules::find(rule.meta().bare_name())
        .filter(|twin| twin.meta.peer == Peer::Both)
        .map_or(rule, Listed::BuiltIn);
    let meta = rule.meta();
    let mut page = format!("# {}\n\n{}\n", meta.name, meta.docs.trim());
    let mut facts = match rule {
        Listed::BuiltIn(definition) => {
            page += &options(definition);
            presets(&meta)
        }
        Listed::Custom(custom) => vec![format!("Defined in: {}", jslint_engine::shown(&custom.source.path))],
    };
    facts.push(format!("Fix: {}", meta.fix.map_or("none", Safety::name)));
    facts.extend((!meta.needs.contains(Needs::TYPES)).then(|| "It goes by syntax".to_owned()));
    facts.extend(
        meta.overlaps_compiler.then(|| "`@ts-ignore`, `@ts-expect-error` and `@ts-nocheck` silence it".to_owned()),
    );
    facts.extend(meta.eslint_names().iter().map(|name| format!("In ESLint: `{name}`")));
    facts.extend((meta.peer == Peer::Both).then(|| format!("Its twin, ESLint's own rule, is `eslint/{}`", meta.name)));
    page += "\n## Use\n\n";
    page + &facts.iter().map(|fact| format!("- {fact}.\n")).collect::<String>()
}

fn options(rule: &'static Definition) -> String {
    let schema = (rule.options_schema)(&mut schemars::SchemaGenerator::default());
    let Some(options) = schema.get("properties").and_then(Value::as_object).filter(|options| !options.is_empty())
    else {
        return String::new();
    };
    let mut section = "\n## Options\n\n".to_owned();
    if rule.option_places().iter().any(|place| place.name().is_some()) {
        let _ =
            writeln!(section, "Write them as one object, or as in ESLint: `{}`.\n", Listed::BuiltIn(rule).spelling());
    }
    section += "| Option | Default | Meaning |\n|---|---|---|\n";
    for (name, option) in options {
        let default =
            option.get("default").filter(|it| !it.is_null()).map_or("none".to_owned(), |it| format!("`{it}`"));
        let meaning = option["description"].as_str().unwrap_or_default().replace('\n', " ").replace('|', "\\|");
        let _ = writeln!(section, "| `{name}` | {default} | {meaning} |");
    }
    section
}

/// Presets that treat the rule alike share a line.
fn presets(rule: &Meta) -> Vec<String> {
    let mut lines = Vec::<(Vec<String>, String)>::new();
    for (preset, entry) in presets_of(rule) {
        let mut details = if entry.is_warning { ", as a warning" } else { "" }.to_owned();
        details.extend(entry.options.into_iter().chain(entry.excuses).map(|json| format!(", with `{json}`")));
        details.extend(entry.excuses_end_if_named.then_some(" unless the config names the rule"));
        match lines.iter_mut().find(|line| line.1 == details) {
            Some((names, _)) => names.push(format!("`{}`", preset.name)),
            None => lines.push((vec![format!("`{}`", preset.name)], details)),
        }
    }
    let in_typescript =
        Preset::EVERY.iter().filter(|preset| preset.in_typescript().0.iter().any(|it| it.rule == rule.name));
    let names: Vec<_> = in_typescript.map(|preset| format!("`{}`", preset.name)).collect();
    lines.extend((!names.is_empty()).then(|| (names, ", in TypeScript files".to_owned())));
    lines.iter().map(|(names, details)| format!("In {}{details}", jslint_lint::prelude::listed(names))).collect()
}
