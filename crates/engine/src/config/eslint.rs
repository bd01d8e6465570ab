//! Turns the output of `eslint --print-config` into a jslint.yaml.

use super::yaml;
use crate::config::format::Level;
use serde_json::{Map, Value, json};

pub struct Migration {
    pub text: String,
    pub carried: usize,
    /// The rules that were on and have no counterpart.
    pub left_rules: Vec<String>,
    /// The options that have none, each with its rule.
    pub left_options: Vec<String>,
}

/// Plugins can be given any prefix; these are the usual ones.
fn canonical(name: &str) -> String {
    let typed = ["ts/", "typescript/", "typescript-eslint/"].iter().find_map(|prefix| name.strip_prefix(prefix));
    typed.map_or_else(|| name.to_owned(), |rule| format!("@typescript-eslint/{rule}"))
}

pub fn migrate(printed: &Value) -> Result<Migration, String> {
    let written = printed["rules"].as_object().ok_or("it has no `rules`. Make it with `eslint --print-config FILE`")?;
    let (mut rules, mut left_rules, mut left_options) = (Map::new(), Vec::new(), Vec::new());
    for (name, setting) in written {
        let parts = setting.as_array().map_or(std::slice::from_ref(setting), Vec::as_slice);
        let Some(level) = parts.first().and_then(Level::parse).filter(|&level| level != Level::Off) else { continue };
        let Some(rule) =
            jslint_rules::ALL.iter().find(|rule| rule.meta.counterparts.contains(&canonical(name).as_str()))
        else {
            left_rules.push(name.clone());
            continue;
        };
        let mut options = Map::new();
        for (key, value) in parts.iter().skip(1).filter_map(Value::as_object).flatten() {
            match rule.activate(json!({ key: value })) {
                Ok(_) => drop(options.insert(key.clone(), value.clone())),
                Err(_) => left_options.push(format!("{name}: {key}")),
            }
        }
        rules.insert(
            rule.meta.name.to_owned(),
            if options.is_empty() { json!(level.name()) } else { json!([level.name(), options]) },
        );
    }
    rules.sort_keys();
    left_rules.sort();
    Ok(Migration { carried: rules.len(), text: yaml::to_text(&json!({ "rules": rules })), left_rules, left_options })
}
