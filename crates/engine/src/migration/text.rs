//! Writes a config as a person would: the nearest presets, and then the differences.

use super::sections::{Choice, Choices, Outline, Section};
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

pub(super) fn write(outline: &Outline) -> String {
    let Outline { whole, overrides, .. } = outline;
    let sections = || overrides.iter().chain([whole]);
    let mut lines = Vec::new();
    if !whole.files.is_empty() {
        lines.extend(["patterns: eslint".to_owned(), format!("files: {}", flow(&json!(whole.files)))]);
    }
    if sections().all(|section| section.rules.values().all(|choice| choice.level == Level::Off)) {
        lines.push("extends: [recommended]".to_owned());
    }
    lines.extend((!outline.aliases.is_empty()).then(|| format!("aliases: {}", flow(&json!(outline.aliases)))));
    lines.extend(outline.reports_unused.map(|reports| format!("reportUnusedDisableDirectives: {reports}")));

    let mut earlier = Earlier { outline, enabled: Vec::new(), with_options: Vec::new() };
    lines.extend(earlier.lines_of(whole));
    lines.extend((!outline.fixed.is_empty()).then(|| "fixes: # What `eslint --fix` applied.".to_owned()));
    lines.extend(outline.fixed.iter().map(|rule| format!("  {rule}: safe")));

    let mut title = Some("overrides:".to_owned());
    for section in overrides {
        let own = earlier.lines_of(section);
        if own.iter().any(|line| !line.starts_with("ignores")) {
            lines.extend(title.take());
            lines.push(format!("  - files: {}", flow(&json!(section.files))));
            lines.extend(own.iter().map(|line| format!("    {line}")));
        }
    }
    lines.join("\n") + "\n"
}

/// What the sections so far have said of the rules.
struct Earlier<'a> {
    outline: &'a Outline,
    enabled: Vec<&'static str>,
    with_options: Vec<&'static str>,
}

impl Earlier<'_> {
    fn lines_of(&mut self, section: &Section) -> Vec<String> {
        let combinations = COMBINATIONS
            .into_iter()
            .flat_map(|typed| [typed.to_vec(), [&[Preset::ESLINT_RECOMMENDED], typed].concat()]);
        let candidates =
            combinations.filter_map(|presets| self.differences(&section.rules, &presets).map(|rules| (presets, rules)));
        let (presets, rules) =
            candidates.min_by_key(|(presets, rules)| presets.len() + rules.len()).unwrap_or_default();
        for (&rule, choice) in &section.rules {
            self.enabled.extend((choice.level != Level::Off).then_some(rule));
            self.with_options.extend(choice.options.is_some().then_some(rule));
        }

        let mut lines = Vec::new();
        if !presets.is_empty() {
            lines.push(format!("extends: {}", flow(&presets.iter().map(|preset| preset.name).collect())));
        }
        if !section.ignores.is_empty() {
            lines.push(format!("ignores: {}", flow(&json!(section.ignores))));
        }
        lines.extend(self.surroundings_of(section));
        lines.extend((!rules.is_empty()).then(|| "rules:".to_owned()));
        for (rule, Choice { level, options }) in rules {
            let setting = options.map_or(json!(level.name()), |options| json!([level.name(), options]));
            lines.push(format!("  {rule}: {}", flow(&setting)));
        }
        lines
    }

    fn surroundings_of(&self, section: &Section) -> Vec<String> {
        let Outline { whole, overrides, has_globals, .. } = self.outline;
        let all = || overrides.iter().chain([whole]);
        let (sets, globals) =
            section.surroundings.sets(|name| all().any(|it| it.surroundings.globals.contains_key(name)));
        let globals: Value = globals.into_iter().map(|(name, access)| (name, access.name())).collect();
        // An empty `env` says that there are no globals but the language's and those listed.
        let has_env = !sets.is_empty() || (*has_globals && std::ptr::eq(section, whole));
        let keys = [
            ("env", has_env.then(|| json!(sets))),
            ("globals", Some(globals)),
            ("sourceType", section.surroundings.source_type.clone().map(Value::String)),
            ("settings", Some(json!(section.surroundings.settings))),
        ];
        let line = |(key, value): (&str, Option<Value>)| {
            Some(format!("{key}: {}", flow(&value.filter(|it| *it != json!({}))?)))
        };
        keys.into_iter().filter_map(line).collect()
    }

    /// What has to be written beside the presets. `None` if they would change what the section leaves alone.
    fn differences(&self, wanted: &Choices, presets: &[Preset]) -> Option<Choices> {
        let mut written = Choices::new();
        for rule in jslint_rules::all().map(|rule| rule.meta.name) {
            let entry = presets.iter().rev().find_map(|preset| preset.entry(rule));
            let given = entry.map(|entry| Choice { level: Level::Error, options: entry.parsed_options() });
            let is_enabled = self.enabled.contains(&rule);
            let is_idle = |choice: &Choice| choice.level == Level::Off && choice.options.is_none();
            let choice = match (wanted.get(rule), given) {
                (None, None) => continue,
                (None, Some(given)) if is_enabled || given.options.is_some() && self.is_set_later(rule) => return None,
                (None, Some(_)) => Choice { level: Level::Off, options: None },
                (Some(choice), None) if is_idle(choice) && !is_enabled => continue,
                (Some(choice), None) => choice.clone(),
                (Some(choice), Some(given)) if *choice == given => continue,
                (Some(choice), Some(given)) if choice.options == given.options => Choice { options: None, ..*choice },
                (Some(Choice { options: None, .. }), Some(_)) if self.with_options.contains(&rule) => return None,
                (Some(choice), Some(_)) if is_idle(choice) && !self.is_set_later(rule) => choice.clone(),
                // Without options of its own it would keep the preset's.
                (Some(choice), Some(_)) => Choice { options: choice.options.clone().or(Some(json!({}))), ..*choice },
            };
            written.insert(rule, choice);
        }
        Some(written)
    }

    /// Whether an override turns the rule on, and would then inherit its options.
    fn is_set_later(&self, rule: &str) -> bool {
        let mut choices = self.outline.overrides.iter().filter_map(|section| section.rules.get(rule));
        choices.any(|choice| choice.level != Level::Off && choice.options.is_none())
    }
}

/// A value on one line.
fn flow(value: &Value) -> String {
    let is_word =
        |text: &str| text.starts_with(char::is_alphabetic) && text.chars().all(|c| c.is_alphabetic() || c == '-');
    match value {
        Value::String(text)
            if is_word(text)
                && !["true", "false", "null", "nan", "inf", "infinity"].contains(&text.to_lowercase().as_str()) =>
        {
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
