//! Writes a config as a person would: the nearest presets, and then the differences.

use super::{Choice, Choices, Section};
use crate::config::format::Level;
use jslint_rules::Preset;
use serde_json::{Value, json};

const COMBINATIONS: [&[Preset]; 6] = [
    &[],
    &[Preset::RECOMMENDED_TYPE_CHECKED],
    &[Preset::STRICT_TYPE_CHECKED],
    &[Preset::STYLISTIC_TYPE_CHECKED],
    &[Preset::RECOMMENDED_TYPE_CHECKED, Preset::STYLISTIC_TYPE_CHECKED],
    &[Preset::STRICT_TYPE_CHECKED, Preset::STYLISTIC_TYPE_CHECKED],
];

pub(super) fn write(whole: &Section, overrides: &[Section]) -> String {
    let mut enabled: Vec<_> = Vec::new();
    let mut lines = section_lines(whole, &mut enabled);
    let mut title = Some("overrides:".to_owned());
    for section in overrides {
        let own = section_lines(section, &mut enabled);
        if !own.iter().any(|line| line.starts_with("rules") || line.starts_with("extends")) {
            continue;
        }
        lines.extend(title.take());
        lines.push(format!("  - files: {}", flow(&json!(section.files))));
        lines.extend(own.iter().map(|line| format!("    {line}")));
    }
    if lines.is_empty() { "rules: {}\n".to_owned() } else { lines.join("\n") + "\n" }
}

/// `enabled` are the rules that earlier sections turn on. This adds its own.
fn section_lines(section: &Section, enabled: &mut Vec<&'static str>) -> Vec<String> {
    let candidates =
        COMBINATIONS.into_iter().filter_map(|presets| Some((presets, differences(&section.rules, presets, enabled)?)));
    let (presets, rules) = candidates.min_by_key(|(presets, rules)| presets.len() + rules.len()).unwrap_or_default();
    enabled.extend(section.rules.iter().filter(|(_, choice)| choice.level != Level::Off).map(|(&rule, _)| rule));

    let mut lines = Vec::new();
    if !presets.is_empty() {
        lines.push(format!("extends: {}", flow(&presets.iter().map(|preset| preset.name).collect())));
    }
    if !section.ignores.is_empty() {
        lines.push(format!("ignores: {}", flow(&json!(section.ignores))));
    }
    lines.extend((!rules.is_empty()).then(|| "rules:".to_owned()));
    for (rule, Choice { level, options }) in rules {
        let setting = options.map_or(json!(level.name()), |options| json!([level.name(), options]));
        lines.push(format!("  {rule}: {}", flow(&setting)));
    }
    lines
}

/// What has to be written beside the presets. `None` if they would change a rule that the section leaves alone.
fn differences(wanted: &Choices, presets: &[Preset], enabled: &[&str]) -> Option<Choices> {
    let mut written = Choices::new();
    for rule in jslint_rules::all().map(|rule| &rule.meta) {
        let entry = presets.iter().find_map(|preset| preset.entry(rule.name));
        let given = entry.map(|entry| Choice { level: Level::Error, options: entry.parsed_options() });
        let choice = match (wanted.get(rule.name), given) {
            (None, Some(_)) if enabled.contains(&rule.name) => return None,
            (None, None) => continue,
            (Some(choice), None) if choice.level == Level::Off && !enabled.contains(&rule.name) => continue,
            (Some(choice), Some(given)) if *choice == given => continue,
            (None | Some(Choice { level: Level::Off, .. }), _) => Choice { level: Level::Off, options: None },
            (Some(choice), Some(given)) if choice.options == given.options => {
                Choice { level: choice.level, options: None }
            }
            // Without options of its own it would keep the preset's.
            (Some(choice), Some(_)) => {
                Choice { level: choice.level, options: choice.options.clone().or(Some(json!({}))) }
            }
            (Some(choice), None) => choice.clone(),
        };
        written.insert(rule.name, choice);
    }
    Some(written)
}

/// A value on one line.
fn flow(value: &Value) -> String {
    let is_word =
        |text: &str| text.starts_with(char::is_alphabetic) && text.chars().all(|c| c.is_alphabetic() || c == '-');
    match value {
        Value::String(text) if is_word(text) && !["true", "false", "null"].contains(&text.to_lowercase().as_str()) => {
            text.clone()
        }
        Value::Array(items) => format!("[{}]", items.iter().map(flow).collect::<Vec<_>>().join(", ")),
        Value::Object(entries) if !entries.is_empty() => {
            let entries: Vec<_> =
                entries.iter().map(|(key, value)| format!("{}: {}", flow(&json!(key)), flow(value))).collect();
            format!("{{ {} }}", entries.join(", "))
        }
        _ => value.to_string(),
    }
}
