//! Reads a config and all that it extends into one list of layers.

use super::EslintKey;
use super::Listed;
use super::environment::{EnvironmentLayer, WrittenEnvironment};
use super::format::FilePattern;
use super::format::FilePatterns;
use super::format::Override;
use super::format::WrittenEslint;
use super::{Buffers, Config, FILE_NAMES, Layer, Patterns, Setting};
use crate::config::format::{ConfigFile, Fixes, Grade, Level, Rules, Texts};
use crate::config::{Catalog, Mistake, Source};
use jslint_lint::nearest;
use jslint_lint::prelude::Environment;
use jslint_rules::{Entry, Preset};
use serde_json::{Value, json};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// A base counts each time that it is extended.
const MAX_BASES: usize = 2_000;

impl Source {
    fn settings(&self, section: &str, rules: Option<Rules>, catalog: &Catalog) -> Result<Vec<Setting>, Mistake> {
        rules
            .into_iter()
            .flat_map(|rules| rules.0)
            .map(|(name, value)| self.setting(&[section, &name], value, catalog))
            .collect()
    }

    fn grades(&self, fixes: Option<Fixes>, catalog: &Catalog) -> Result<Vec<(&'static str, Grade)>, Mistake> {
        let read = |(name, value): (String, Value)| {
            let keys = ["fixes", &name];
            let rule = catalog.find(&name).ok_or_else(|| self.error(&keys, &catalog.unknown(&name)))?;
            let unknown = || {
                self.error(
                    &keys,
                    &format!("Unknown grade {value} for `{name}`. The grades are safe, unsafe, suggestion and off."),
                )
            };
            let grade = if value == false {
                Grade::Off
            } else {
                serde_json::from_value(value.clone()).map_err(|_| unknown())?
            };
            Ok((rule.meta().name, grade))
        };
        fixes.into_iter().flat_map(|fixes| fixes.0).map(read).collect()
    }

    fn setting(&self, keys: &[&str; 2], value: Value, catalog: &Catalog) -> Result<Setting, Mistake> {
        let rule = catalog.find(keys[1]).ok_or_else(|| self.error(keys, &catalog.unknown(keys[1])))?;
        let parts = value.as_array().map_or(std::slice::from_ref(&value), Vec::as_slice);
        let written = parts.first().unwrap_or(&Value::Null);
        let level = Level::parse(written).ok_or_else(|| {
            let hint = match written.as_str() {
                Some("on" | "true" | "yes") | None => "error",
                Some(word) => nearest(word, ["off", "warn", "error"]).unwrap_or_default(),
            };
            self.error(
                keys,
                &format!(
                    "Unknown level {written} for `{}`. Did you mean `{hint}`? The levels are off, warn and error.",
                    keys[1]
                ),
            )
        })?;
        let options = (parts.len() > 1).then(|| self.options(keys, rule, &parts[1..])).transpose()?;
        Ok(Setting { rule: rule.meta().name, level, options, preset: None })
    }

    fn options(&self, keys: &[&str; 2], rule: Listed, written: &[Value]) -> Result<Value, Mistake> {
        let misspelt = || self.error(keys, &format!("Write the options of `{}` as {}.", keys[1], rule.spelling()));
        let options = rule.read_options(written).ok_or_else(misspelt)?;
        let mistake_in = |options| rule.activate(options, &Environment::default()).err();
        let Some(message) = mistake_in(options.clone()) else { return Ok(options) };
        // The option that fails alone in the same way gives the mistake its line.
        let mut each = options.as_object().into_iter().flatten();
        match each.find(|(key, value)| mistake_in(json!({ *key: value })).as_ref() == Some(&message)) {
            Some((key, _)) => Err(self.shape_error(&[keys[0], keys[1], key], "option", &message)),
            None => Err(self.error(keys, &format!("The options of `{}` do not fit together: {message}.", keys[1]))),
        }
    }
}

impl Layer {
    /// The second is for TypeScript files.
    pub(super) fn preset(preset: Preset) -> [Layer; 2] {
        let setting = |entry: Entry| Setting {
            rule: entry.rule,
            level: if entry.is_warning { Level::Warn } else { Level::Error },
            options: entry.parsed_options(),
            preset: Some((preset, entry)),
        };
        let layer = |entries: &[Entry], off: &[&'static str]| {
            let off = off.iter().map(|&rule| Setting { rule, level: Level::Off, options: None, preset: None });
            Layer { settings: entries.iter().copied().map(setting).chain(off).collect(), ..Layer::default() }
        };
        let (entries, off) = preset.in_typescript();
        [
            layer(&preset.entries(), &preset.displaced()),
            Layer { is_for_typescript: !off.is_empty(), ..layer(entries, off) },
        ]
    }

    /// From the `--rule` flags.
    pub(super) fn from_flags<'a>(flags: impl Iterator<Item = &'a String>, catalog: &Catalog) -> Result<Layer, Mistake> {
        let mut settings = Vec::new();
        for flag in flags {
            // YAML needs a space after the colon, which people leave out on a command line.
            let text = if flag.contains(": ") { flag.clone() } else { flag.replacen(':', ": ", 1) };
            let source = Source { path: "--rule".into(), text: with_quoted_scope(text) };
            let misspelt = |_| source.error(&[], &format!("Write --rule as 'NAME: LEVEL', not '{flag}'."));
            let rules = source.parse().and_then(|value| serde_json::from_value(value).map_err(misspelt));
            let read = rules.and_then(|rules| source.settings("rules", Some(rules), catalog));
            settings.extend(read.map_err(|mistake| Mistake { line: None, ..mistake })?);
        }
        Ok(Layer { settings, ..Layer::default() })
    }

    /// From a comment such as `/* eslint RULE: off */`, whose first word is gone. `meant_by` gives the rules that a name
    /// there stands for.
    pub(super) fn from_comment(
        list: &str,
        catalog: &Catalog,
        meant_by: impl Fn(&str) -> Vec<&'static str>,
    ) -> Result<Layer, Mistake> {
        let source = Source { path: PathBuf::new(), text: format!("{{ {} }}", with_spaced_colons(list)) };
        let Ok(Value::Object(written)) = source.parse() else {
            return Ok(Layer::default());
        };
        let each = |(name, value): (String, Value)| {
            meant_by(&name).into_iter().map(move |rule| (rule.to_owned(), value.clone()))
        };
        let rules = written.into_iter().flat_map(each).collect();
        Ok(Layer { settings: source.settings("rules", Some(Rules(rules)), catalog)?, ..Layer::default() })
    }
}

impl Config {
    /// `open` are the files that extend this one, for finding cycles.
    pub(super) fn add_file(&mut self, path: &Path, buffers: &Buffers, open: &mut Vec<PathBuf>) -> Result<(), Mistake> {
        self.sources.push(path.to_owned());
        let of_whole = |message| Mistake { path: path.to_owned(), line: None, message };
        let unsaved = buffers.get(path).map(|text| Ok((text.clone(), jslint_project::Encoding::default())));
        let (text, encoding) = unsaved.unwrap_or_else(|| jslint_project::read_text(path)).map_err(of_whole)?;
        let (source, folder) = (Arc::new(Source { path: path.to_owned(), text }), path.parent().unwrap_or(path));
        let explain = |error| match encoding {
            jslint_project::Encoding::Legacy => of_whole("The config is not UTF-8. Save it as UTF-8.".to_owned()),
            _ => error,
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
        open.push(path.to_owned());
        for base in file.extends.as_slice() {
            let base_path = find_base(folder, base);
            if Preset::named(base).is_none() && !base_path.is_file() {
                self.sources.push(base_path.clone());
            }
            match Preset::named(base) {
                Some(preset) => self.layers.extend(Layer::preset(preset)),
                None if open.contains(&base_path) => {
                    return Err(source.error(&["extends", base], &format!("`{base}` leads in a circle of `extends`.")));
                }
                None if self.sources.len() > MAX_BASES => {
                    let message = format!("`extends` leads to more than {MAX_BASES} configs, which is the limit.");
                    return Err(source.error(&["extends", base], &message));
                }
                None if base_path.is_file() => self.add_file(&base_path, buffers, open)?,
                None if base.contains('/') && !base.starts_with(['.', '/']) => {
                    let message = format!(
                        "`{base}` is neither a preset nor a file, here or in a package. Is the package installed?"
                    );
                    return Err(source.error(&["extends", base], &message));
                }
                None => {
                    let hint = nearest(base, Preset::EVERY.iter().map(|preset| preset.name)).unwrap_or_default();
                    return Err(source.error(
                        &["extends", base],
                        &format!("`{base}` is neither a preset nor a file. Did you mean `{hint}`?"),
                    ));
                }
            }
        }
        open.pop();
        for (name, rule) in file.custom_rules.into_iter().flatten() {
            self.catalog.define(&name, rule, &source)?;
        }
        if file.eslint.is_some() && !open.is_empty() {
            let message = "`eslint` runs the project's code, so a config that is extended may not have it.";
            return Err(source.error(&["eslint"], message));
        }
        self.eslint = file.eslint.filter(|key| *key != WrittenEslint::Found(false)).map(|key| EslintKey {
            folder: folder.to_owned(),
            file: if let WrittenEslint::File(name) = key { Some(jslint_project::join(folder, name)) } else { None },
        });
        self.catalog.aliases.extend(file.aliases.into_iter().flatten());
        let read_files = |files: &FilePatterns| Patterns::read(&source, file.patterns, "files", &files.to_vec());
        let read_ignores = |texts: &Texts| {
            let patterns: Vec<_> = texts.as_slice().iter().cloned().map(FilePattern::One).collect();
            Patterns::read(&source, file.patterns, "ignores", &patterns)
        };
        self.only = file.files.as_ref().map(read_files).transpose()?.or(self.only.take());
        self.ignores.push(read_ignores(&file.ignores)?);
        let ConfigFile { env, globals, source_type, settings, use_types, .. } = file;
        self.layers.push(Layer {
            only: None,
            is_for_typescript: false,
            environment: EnvironmentLayer::read(
                WrittenEnvironment { env, globals, source_type, settings, use_types },
                &source,
            )?,
            settings: source.settings("rules", file.rules, &self.catalog)?,
            grades: source.grades(file.fixes, &self.catalog)?,
        });
        for it in file.overrides.into_iter().flatten() {
            let only = (read_files(&it.files)?, read_ignores(&it.ignores)?);
            for name in it.extends.as_slice() {
                let unknown = || {
                    source.error(
                        &["overrides", name],
                        &format!("`{name}` is not a preset. An override extends only presets."),
                    )
                };
                let layers = Layer::preset(Preset::named(name).ok_or_else(unknown)?);
                self.layers.extend(layers.map(|layer| Layer { only: Some(only.clone()), ..layer }));
            }
            let Override { env, globals, source_type, settings, use_types, .. } = it;
            self.layers.push(Layer {
                only: Some(only),
                is_for_typescript: false,
                environment: EnvironmentLayer::read(
                    WrittenEnvironment { env, globals, source_type, settings, use_types },
                    &source,
                )?,
                settings: source.settings("overrides", it.rules, &self.catalog)?,
                grades: source.grades(it.fixes, &self.catalog)?,
            });
        }
        self.baseline = file.baseline.map(|text| jslint_project::join(folder, text)).or(self.baseline.take());
        self.reports_unused = file.report_unused_disable_directives.unwrap_or(self.reports_unused);
        Ok(())
    }
}

/// A file beside the config comes first, and then one in a package. A package alone stands for its jslint.yaml.
fn find_base(folder: &Path, base: &str) -> PathBuf {
    let beside = jslint_project::real_path(&folder.join(base));
    if beside.is_file() || base.starts_with('.') || Preset::named(base).is_some() {
        return beside;
    }
    let as_file = |path: PathBuf| [path.join(FILE_NAMES[0]), path].into_iter().find(|file| file.is_file());
    jslint_project::find_in_package(folder, base, as_file).unwrap_or(beside)
}

/// YAML takes no `@` at the start of a word, as in `@typescript-eslint/no-shadow: error`.
fn with_quoted_scope(flag: String) -> String {
    match flag.split_once(':').filter(|_| flag.starts_with('@')) {
        Some((name, setting)) => format!("'{name}':{setting}"),
        None => flag,
    }
}

/// YAML needs a space after a colon and takes no `@` at the start of a word. ESLint minds neither.
pub(super) fn with_spaced_colons(text: &str) -> String {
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
