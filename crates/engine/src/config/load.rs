//! Reads a config and all that it extends into one list of layers.

use super::{Config, Layer, Patterns, Setting, yaml};
use crate::Fatal;
use crate::config::format::{ConfigFile, Level, Rules, Texts};
use crate::files::shown;
use ignore::gitignore::GitignoreBuilder;
use jslint_lint::{Preset, nearest};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// A config's text, for saying where in it a mistake is.
struct Source<'a> {
    name: String,
    text: &'a str,
}

impl Source<'_> {
    fn error(&self, keys: &[&str], message: &str) -> Fatal {
        let keys: Vec<_> = keys.iter().map(|&key| key.to_owned()).collect();
        format!("{}:{}: {message}", self.name, yaml::line_of(self.text, &keys))
    }

    /// Rewrites serde's "unknown field `a`, expected one of `b`, `c`" to name the nearest.
    fn shape_error(&self, keys: &[&str], what: &str, message: &str) -> Fatal {
        let names: Vec<_> = message.split('`').skip(1).step_by(2).collect();
        match names.split_first() {
            Some((&wrong, valid)) if message.starts_with("unknown ") => {
                let what = if message.starts_with("unknown variant") { "value" } else { what };
                let hint = nearest(wrong, valid.iter().copied())
                    .map_or("There are none.".to_owned(), |text| format!("Did you mean `{text}`?"));
                self.error(&[keys, &[wrong]].concat(), &format!("Unknown {what} `{wrong}`. {hint}"))
            }
            _ => self.error(keys, &format!("Bad value for `{}`: {message}.", keys.last().unwrap_or(&"the config"))),
        }
    }

    fn parse(&self) -> Result<Value, Fatal> {
        yaml::parse(self.text)
            .map_err(|error| format!("{}:{}: This is not valid YAML: {}.", self.name, error.line, error.message))
    }

    fn settings(&self, section: &str, rules: Option<Rules>) -> Result<Vec<Setting>, Fatal> {
        rules
            .into_iter()
            .flat_map(|rules| rules.0)
            .map(|(name, value)| self.setting(&[section, &name], value))
            .collect()
    }

    fn setting(&self, keys: &[&str; 2], value: Value) -> Result<Setting, Fatal> {
        let rule = jslint_rules::find(keys[1]).ok_or_else(|| self.error(keys, &unknown_rule(keys[1])))?;
        let parts = value.as_array().map_or(std::slice::from_ref(&value), Vec::as_slice);
        let written = parts.first().unwrap_or(&Value::Null);
        let level = Level::parse(written).ok_or_else(|| {
            let hint = nearest(written.as_str().unwrap_or_default(), ["off", "warn", "error"]).unwrap_or_default();
            self.error(
                keys,
                &format!(
                    "Unknown level {written} for `{}`. Did you mean `{hint}`? The levels are off, warn and error.",
                    keys[1]
                ),
            )
        })?;
        let misspelt =
            || self.error(keys, &format!("Write the options of `{}` as [level, {{ option: value }}].", keys[1]));
        let options =
            (parts.len() > 1).then(|| rule.meta.spelling.read(&parts[1..]).ok_or_else(misspelt)).transpose()?;
        // Each option is tried alone, so that a mistake can be placed.
        for (key, value) in options.iter().filter_map(Value::as_object).flatten() {
            rule.activate(json!({ key: value }))
                .map_err(|message| self.shape_error(&[keys[0], keys[1], key], "option", &message))?;
        }
        Ok(Setting { rule, level, options, preset: None })
    }

    fn patterns(&self, folder: &Path, key: &str, patterns: &Texts) -> Result<Patterns, Fatal> {
        let mut builders = BTreeMap::new();
        for pattern in patterns.as_slice() {
            let (sign, path) = pattern.strip_prefix('!').map_or(("", pattern.as_str()), |path| ("!", path));
            let rest = path.trim_start_matches("./").trim_start_matches("../");
            let start = jslint_project::join(folder, &path[..path.len() - rest.len()]);
            let anchor = if rest == path { "" } else { "/" };
            let builder = builders.entry(start).or_insert_with_key(|start| GitignoreBuilder::new(start));
            builder
                .add_line(None, &format!("{sign}{anchor}{rest}"))
                .map_err(|error| self.error(&[key, pattern], &format!("Bad pattern: {error}.")))?;
        }
        let sets: Result<_, _> = builders.values().map(GitignoreBuilder::build).collect();
        sets.map(Patterns).map_err(|error| self.error(&[key], &format!("Bad pattern: {error}.")))
    }
}

pub fn unknown_rule(name: &str) -> String {
    let hint = nearest(jslint_rules::without_prefix(name), jslint_rules::ALL.iter().map(|rule| rule.meta.name))
        .unwrap_or_default();
    format!("Unknown rule `{name}`. Did you mean `{hint}`?")
}

impl Layer {
    pub(super) fn preset(preset: Preset) -> Layer {
        let rules = jslint_rules::ALL.iter().filter(|rule| preset.has(&rule.meta));
        Layer {
            only: None,
            settings: rules
                .map(|rule| Setting {
                    rule,
                    level: if preset == Preset::Recommended && rule.meta.starts_as_warning {
                        Level::Warn
                    } else {
                        Level::Error
                    },
                    options: preset.options_for(&rule.meta),
                    preset: Some(preset),
                })
                .collect(),
        }
    }

    /// From the `--rule` flags.
    pub(super) fn from_flags(flags: &[String]) -> Result<Layer, Fatal> {
        let mut settings = Vec::new();
        for flag in flags {
            // YAML needs a space after the colon, which people leave out on a command line.
            let text = if flag.contains(": ") { flag.clone() } else { flag.replacen(':', ": ", 1) };
            let source = Source { name: "--rule".to_owned(), text: &text };
            let rules = serde_json::from_value(source.parse()?)
                .map_err(|_| format!("Write --rule as 'NAME: LEVEL', not '{flag}'."))?;
            settings.extend(
                source.settings("rules", Some(rules)).map_err(|message| message.replacen("--rule:1:", "--rule:", 1))?,
            );
        }
        Ok(Layer { only: None, settings })
    }

    /// From a comment such as `/* eslint RULE: off */`, whose first word is gone. Rules that `is_meant` refuses are
    /// ESLint's.
    pub(super) fn from_comment(list: &str, is_meant: impl Fn(&str) -> bool) -> Result<Layer, Fatal> {
        let text = format!("{{ {} }}", with_spaced_colons(list));
        let source = Source { name: "comment".to_owned(), text: &text };
        let Ok(Value::Object(mut rules)) = source.parse() else {
            return Ok(Layer { only: None, settings: Vec::new() });
        };
        rules.retain(|name, _| is_meant(name));
        let without_place =
            |message: String| message.split_once(": ").map_or(message.clone(), |(_, cause)| cause.to_owned());
        Ok(Layer { only: None, settings: source.settings("rules", Some(Rules(rules))).map_err(without_place)? })
    }
}

impl Config {
    /// `open` are the files that extend this one, for finding cycles.
    pub(super) fn add_file(&mut self, path: &Path, open: &mut Vec<PathBuf>) -> Result<(), Fatal> {
        let name = shown(path);
        let (text, encoding) = jslint_project::read_text(path).map_err(|message| format!("{name}: {message}"))?;
        let (source, folder) = (Source { name, text: &text }, path.parent().unwrap_or(path));
        let explain = |error| {
            if encoding == jslint_project::Encoding::Legacy {
                format!("{}: The config is not UTF-8. Save it as UTF-8.", source.name)
            } else {
                error
            }
        };
        let file = match source.parse().map_err(explain)? {
            Value::Null => ConfigFile::default(),
            Value::Object(entries) => {
                for (key, value) in &entries {
                    serde_json::from_value::<ConfigFile>(json!({ key: value }))
                        .map_err(|error| source.shape_error(&[key], "key", &error.to_string()))?;
                }
                serde_json::from_value(Value::Object(entries)).unwrap_or_default()
            }
            _ => return Err(source.error(&[], "A config is a mapping, with keys such as `extends` and `rules`.")),
        };
        self.sources.push(path.to_owned());
        open.push(path.to_owned());
        for base in file.extends.as_slice() {
            let base_path = jslint_project::real_path(&folder.join(base));
            match Preset::named(base) {
                Some(preset) => self.layers.push(Layer::preset(preset)),
                None if open.contains(&base_path) || self.sources.len() > 100 => {
                    return Err(source.error(&["extends", base], &format!("`{base}` leads in a circle of `extends`.")));
                }
                None if base_path.is_file() => self.add_file(&base_path, open)?,
                None => {
                    let hint = nearest(base, Preset::EVERY.map(Preset::name)).unwrap_or_default();
                    return Err(source.error(
                        &["extends", base],
                        &format!("`{base}` is neither a preset nor a file. Did you mean `{hint}`?"),
                    ));
                }
            }
        }
        open.pop();
        self.ignores.push(source.patterns(folder, "ignores", &file.ignores)?);
        self.layers.push(Layer { only: None, settings: source.settings("rules", file.rules)? });
        for it in file.overrides.into_iter().flatten() {
            let only = (source.patterns(folder, "files", &it.files)?, source.patterns(folder, "ignores", &it.ignores)?);
            for name in it.extends.as_slice() {
                let unknown = || {
                    source.error(
                        &["overrides", name],
                        &format!("`{name}` is not a preset. An override extends only presets."),
                    )
                };
                self.layers.push(Layer {
                    only: Some(only.clone()),
                    ..Layer::preset(Preset::named(name).ok_or_else(unknown)?)
                });
            }
            self.layers.push(Layer { only: Some(only), settings: source.settings("overrides", it.rules)? });
        }
        self.baseline = file.baseline.map(|text| jslint_project::join(folder, text)).or(self.baseline.take());
        self.reports_unused = file.report_unused_disable_directives.unwrap_or(self.reports_unused);
        Ok(())
    }
}

/// YAML needs a space after a colon and takes no `@` at the start of a word. ESLint minds neither.
fn with_spaced_colons(text: &str) -> String {
    let (mut spaced, mut open_quote) = (String::new(), None);
    for next in text.replace("@typescript-eslint/", "typescript/").chars() {
        spaced.extend((next != '@' || open_quote.is_some()).then_some(next));
        match (next, open_quote) {
            ('"' | '\'', None) => open_quote = Some(next),
            (':', None) => spaced.push(' '),
            _ if Some(next) == open_quote => open_quote = None,
            _ => {}
        }
    }
    spaced
}
