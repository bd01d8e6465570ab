//! `--rule` beside an ESLint config.

use super::Source;
use crate::Fatal;
use serde_json::{Map, Value};

/// YAML takes no `@` at the start of a word, so this stands in for it while a flag is parsed.
const AT: &str = "\u{e000}";

/// The flags for rules that only jslint has, and the settings for ESLint.
pub fn divide_rule_flags(flags: &[String]) -> Result<(Vec<String>, Map<String, Value>), Fatal> {
    let (mut ours, mut eslints) = (Vec::new(), Map::new());
    for flag in flags {
        let settings = parse(flag).ok_or_else(|| format!("Write --rule as 'NAME: LEVEL', not '{flag}'."))?;
        for (name, setting) in settings {
            let is_only_ours = jslint_rules::find(&name).is_some() && crate::eslint::our_rule(&name).is_none();
            if is_only_ours || name.starts_with(jslint_custom::PREFIX) {
                ours.push(format!("{}: {setting}", Value::String(name)));
            } else {
                eslints.insert(name, setting);
            }
        }
    }
    Ok((ours, eslints))
}

fn parse(flag: &str) -> Option<Map<String, Value>> {
    let list = super::load::with_spaced_colons(&flag.replace('@', AT));
    let text = if list.trim_start().starts_with('{') { list } else { format!("{{ {list} }}") };
    let parsed = Source { path: "--rule".into(), text }.parse().ok()?;
    serde_json::from_str(&parsed.to_string().replace(AT, "@")).ok()
}
