//! `jslint rules` and `jslint explain`, which also write the pages under docs/rules.

use jslint_engine::config::{Catalog, Listed};
use jslint_lint::{Meta, Preset, Quiet, QuietUnder, Safety};
use serde_json::Value;
use std::fmt::Write;

fn preset(rule: &Meta) -> &'static str {
    if rule.preset == Preset::All { rule.type_checked.map_or("", Preset::name) } else { rule.preset.name() }
}

fn fix(rule: &Meta) -> &'static str {
    match rule.fix {
        Some(Safety::Safe) => "safe",
        Some(Safety::Unsafe) => "unsafe",
        Some(Safety::Suggestion) => "suggestion",
        None => "",
    }
}

pub fn list(catalog: &Catalog) -> String {
    let row =
        |name: &str, preset: &str, fix: &str, summary: &str| format!("{name:<40}{preset:<26}{fix:<12}{summary}\n");
    let rows = catalog.all().map(Listed::meta).map(|rule| row(rule.name, preset(&rule), fix(&rule), &rule.summary()));
    row("RULE", "PRESET", "FIX", "REPORTS") + &rows.collect::<String>()
}

pub fn markdown_table(catalog: &Catalog) -> String {
    let mut table = "# Rules\n\n`strict` adds to `recommended`, and `all` is every rule. [Fixes](../fixes.md) explains the grades.\n\n".to_owned();
    table += "| Rule | Preset | Fix | Reports |\n|---|---|---|---|\n";
    for rule in catalog.all().map(Listed::meta) {
        let (name, summary) = (rule.name, rule.summary().replace('|', "\\|"));
        let _ = writeln!(
            table,
            "| [`{name}`]({}.md) | {} | {} | {summary} |",
            name.replace('/', "-"),
            preset(&rule),
            fix(&rule)
        );
    }
    table
}

pub fn page(rule: Listed) -> String {
    let meta = &rule.meta();
    let mut page = format!("# {}\n\n{}\n", meta.name, meta.docs.trim());
    let fix_line = format!("- Fix: {}.\n", Some(fix(meta)).filter(|text| !text.is_empty()).unwrap_or("none"));
    let rule = match rule {
        Listed::BuiltIn(rule) => rule,
        Listed::Custom(custom) => {
            return format!(
                "{page}\n## Use\n\n- Defined in: {}.\n{fix_line}",
                jslint_engine::shown(&custom.source.path)
            );
        }
    };
    let schema = (rule.options_schema)(&mut schemars::SchemaGenerator::default());
    let options = schema.get("properties").and_then(Value::as_object).filter(|options| !options.is_empty());
    if let Some(options) = options {
        page += "\n## Options\n\n| Option | Default | Meaning |\n|---|---|---|\n";
        for (name, option) in options {
            let default = option
                .get("default")
                .filter(|value| !value.is_null())
                .map_or("none".to_owned(), |value| format!("`{value}`"));
            let meaning = option["description"].as_str().unwrap_or_default().replace('\n', " ").replace('|', "\\|");
            let _ = writeln!(page, "| `{name}` | {default} | {meaning} |");
        }
    }
    let _ = write!(page, "\n## Use\n\n- Preset: `{}`", meta.preset.name());
    let _ = writeln!(page, "{}.", meta.preset_options.map_or(String::new(), |json| format!(", with `{json}`")));
    if let Some(preset) = meta.type_checked {
        let _ = writeln!(page, "- In typescript-eslint's presets from: `{}`.", preset.name());
    }
    if let Some(json) = meta.strict_options {
        let _ = writeln!(page, "- `strict-type-checked` gives it `{json}`.");
    }
    if meta.starts_as_warning {
        page += "- In `recommended` it is a warning.\n";
    }
    if let Some(Quiet { under, json }) = meta.quiet {
        let _ = match under {
            QuietUnder::Recommended => {
                writeln!(page, "- `recommended` gives it `{json}`, and the larger presets do not.")
            }
            QuietUnder::RecommendedAlone => {
                writeln!(page, "- `recommended` adds `{json}`, unless the config names the rule.")
            }
            QuietUnder::OwnPresets => {
                writeln!(page, "- jslint's own presets give it `{json}`, and typescript-eslint's do not.")
            }
        };
    }
    page += &fix_line;
    if meta.overlaps_compiler {
        page += "- `@ts-ignore`, `@ts-expect-error` and `@ts-nocheck` silence it.\n";
    }
    for counterpart in meta.counterparts {
        let _ = writeln!(page, "- In ESLint: `{counterpart}`.");
    }
    page
}
