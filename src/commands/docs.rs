//! `jslint rules` and `jslint explain`, which also write the pages under docs/rules.

use jslint_lint::{Definition, Preset, Safety};
use serde_json::Value;
use std::fmt::Write;

fn preset(rule: &Definition) -> &'static str {
    if rule.meta.preset == Preset::All {
        rule.meta.type_checked.map_or("", Preset::name)
    } else {
        rule.meta.preset.name()
    }
}

fn fix(rule: &Definition) -> &'static str {
    match rule.meta.fix {
        Some(Safety::Safe) => "safe",
        Some(Safety::Unsafe) => "unsafe",
        Some(Safety::Suggestion) => "suggestion",
        None => "",
    }
}

pub fn list() -> String {
    let row =
        |name: &str, preset: &str, fix: &str, summary: &str| format!("{name:<40}{preset:<26}{fix:<12}{summary}\n");
    let rows = jslint_rules::ALL.iter().map(|rule| row(rule.meta.name, preset(rule), fix(rule), &rule.meta.summary()));
    row("RULE", "PRESET", "FIX", "REPORTS") + &rows.collect::<String>()
}

pub fn markdown_table() -> String {
    let mut table = "# Rules\n\n`strict` adds to `recommended`, and `all` is every rule. [Fixes](../fixes.md) explains the grades.\n\n".to_owned();
    table += "| Rule | Preset | Fix | Reports |\n|---|---|---|---|\n";
    for rule in jslint_rules::ALL {
        let (name, summary) = (rule.meta.name, rule.meta.summary().replace('|', "\\|"));
        let _ = writeln!(
            table,
            "| [`{name}`]({}.md) | {} | {} | {summary} |",
            name.replace('/', "-"),
            preset(rule),
            fix(rule)
        );
    }
    table
}

pub fn page(rule: &Definition) -> String {
    let meta = &rule.meta;
    let mut page = format!("# {}\n\n{}\n", meta.name, meta.docs.trim());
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
    if let Some(json) = meta.quiet_options {
        let _ = writeln!(page, "- `recommended` gives it `{json}`, and the larger presets do not.");
    }
    let _ = writeln!(page, "- Fix: {}.", Some(fix(rule)).filter(|text| !text.is_empty()).unwrap_or("none"));
    if meta.overlaps_compiler {
        page += "- `@ts-ignore`, `@ts-expect-error` and `@ts-nocheck` silence it.\n";
    }
    for counterpart in meta.counterparts {
        let _ = writeln!(page, "- In ESLint: `{counterpart}`.");
    }
    page
}
