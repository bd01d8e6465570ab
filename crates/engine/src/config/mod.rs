//! Finds each file's config, and works out which rules are on for it.

mod catalog;
mod environment;
mod flags;
pub mod format;
mod load;
mod patterns;
mod settings;
mod source;
mod yaml;

pub use catalog::{Catalog, Custom, Listed};
pub(crate) use environment::merge as merge_settings;
pub use flags::divide_rule_flags;
pub use format::Level;
use jslint_lint::prelude::Environment;
use jslint_rules::Preset;
pub(crate) use patterns::Glob;
use patterns::Patterns;
use rustc_hash::FxHashMap;
use settings::Setting;
pub use settings::Settings;
pub use source::{Mistake, Source};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

pub const FILE_NAMES: [&str; 4] = ["jslint.yaml", "jslint.yml", ".jslint.yaml", ".jslint.yml"];

/// The text of configs that are being edited, by path.
pub type Buffers = FxHashMap<PathBuf, String>;

/// What the key `eslint` asks for.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct EslintKey {
    /// That of the jslint.yaml. ESLint runs there.
    pub folder: PathBuf,
    /// Without it, ESLint looks for its config.
    pub file: Option<PathBuf>,
}

#[derive(Default)]
struct Layer {
    /// For an override: the files that it is for, and those that it is not.
    only: Option<(Patterns, Patterns)>,
    is_for_typescript: bool,
    settings: Vec<Setting>,
    grades: Vec<(&'static str, format::Grade)>,
    environment: environment::EnvironmentLayer,
}

#[derive(Default)]
pub struct Config {
    /// The file itself, then those that it extends.
    pub sources: Vec<PathBuf>,
    pub baseline: Option<PathBuf>,
    pub catalog: Catalog,
    pub eslint: Option<EslintKey>,
    /// The top-level `files`.
    only: Option<Patterns>,
    ignores: Vec<Patterns>,
    layers: Vec<Layer>,
    reports_unused: bool,
    /// By which layers apply.
    settings: Mutex<FxHashMap<Vec<bool>, Arc<Settings>>>,
}

impl Config {
    pub fn of_preset(preset: Preset) -> Config {
        Config { layers: Layer::preset(preset).into(), ..Config::default() }
    }

    /// One custom rule as an error, and no other.
    pub(crate) fn of_custom(custom: &Custom) -> Config {
        let setting = Setting { rule: custom.rule.meta.name, level: Level::Error, options: None, preset: None };
        Config {
            catalog: Catalog { custom: vec![custom.clone()], ..Catalog::default() },
            layers: vec![Layer { settings: vec![setting], ..Layer::default() }],
            ..Config::default()
        }
    }
    pub fn ignores(&self, path: &Path, is_folder: bool) -> bool {
        self.ignores.iter().any(|patterns| patterns.hides(path, is_folder))
            || (!is_folder && self.only.as_ref().is_some_and(|only| !only.selects(path)))
    }

    pub fn settings_for(&self, file: &Path) -> Arc<Settings> {
        let is_typescript = matches!(file.extension().and_then(|it| it.to_str()), Some("ts" | "tsx" | "mts" | "cts"));
        let applies = |layer: &Layer| {
            (is_typescript || !layer.is_for_typescript)
                && layer.only.as_ref().is_none_or(|(files, not)| files.selects(file) && !not.exempts(file))
        };
        let mut known = self.settings.lock().unwrap_or_else(PoisonError::into_inner);
        Arc::clone(
            known
                .entry(self.layers.iter().map(applies).collect())
                .or_insert_with_key(|applying| Arc::new(self.combine(applying))),
        )
    }

    fn combine(&self, applying: &[bool]) -> Settings {
        let layers = || self.layers.iter().zip(applying).filter(|(_, applies)| **applies).map(|(layer, _)| layer);
        let sources = layers().flat_map(|layer| layer.settings.iter().cloned()).collect();
        let grades = layers().flat_map(|layer| layer.grades.iter().copied()).collect();
        let mut environment = Environment::default();
        layers().for_each(|layer| layer.environment.apply_to(&mut environment));
        Settings::combine(sources, grades, Arc::new(environment), &self.catalog, self.reports_unused)
    }
}

/// Finds and keeps the config of each folder.
#[derive(Default)]
pub struct Configs {
    /// From `--config`.
    fixed: Option<Arc<Config>>,
    rule_flags: Vec<String>,
    /// The rules come from an ESLint config, so a folder with no config of ours gets no preset.
    is_beside_eslint: bool,
    buffers: Buffers,
    by_folder: Mutex<FxHashMap<PathBuf, Result<Arc<Config>, Mistake>>>,
    /// Every config that has been read or looked for.
    consulted: Mutex<BTreeSet<PathBuf>>,
}

impl Configs {
    pub fn new(fixed: Option<&Path>, rule_flags: &[String]) -> Result<Configs, Mistake> {
        let configs = Configs { rule_flags: rule_flags.to_vec(), ..Configs::default() };
        // Which custom rules there are depends on the config.
        Layer::from_flags(rule_flags.iter().filter(|flag| !flag.contains(jslint_custom::PREFIX)), &Catalog::default())?;
        let fixed = fixed.map(|path| configs.load(Some(&jslint_project::real_path(path)))).transpose()?;
        Ok(Configs { fixed, ..configs })
    }

    /// No config is read, so no file is ignored.
    pub(crate) fn without_files() -> Configs {
        Configs { fixed: Some(Arc::default()), ..Configs::default() }
    }

    /// One config for every file, which need not be on disk.
    pub(crate) fn with_text(path: PathBuf, text: String) -> Result<Configs, Mistake> {
        let configs = Configs::with_buffers(Buffers::from_iter([(path.clone(), text)]));
        Ok(Configs { fixed: Some(configs.load(Some(&path))?), ..configs })
    }

    pub fn with_buffers(buffers: Buffers) -> Configs {
        Configs { buffers, ..Configs::default() }
    }

    pub fn beside_eslint(self) -> Configs {
        Configs { is_beside_eslint: true, by_folder: Mutex::default(), ..self }
    }

    fn load(&self, path: Option<&Path>) -> Result<Arc<Config>, Mistake> {
        let mut config = if path.is_some() || self.is_beside_eslint {
            Config::default()
        } else {
            Config::of_preset(Preset::RECOMMENDED)
        };
        if let Some(path) = path {
            let added = config.add_file(path, &self.buffers, &mut Vec::new());
            self.consulted.lock().unwrap_or_else(PoisonError::into_inner).extend(config.sources.iter().cloned());
            added?;
        }
        config.layers.push(Layer::from_flags(self.rule_flags.iter(), &config.catalog)?);
        Ok(Arc::new(config))
    }

    /// The nearest config in a folder or above it.
    pub fn of_folder(&self, folder: &Path) -> Result<Arc<Config>, Mistake> {
        let known = || self.by_folder.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(config) = self.fixed.clone().map(Ok).or_else(|| known().get(folder).cloned()) {
            return config;
        }
        let config = match (
            FILE_NAMES.iter().map(|name| folder.join(name)).find(|path| is_meant_as_file(path)),
            folder.parent(),
        ) {
            (None, Some(parent)) => self.of_folder(parent),
            (own, _) => self.load(own.as_deref()),
        };
        known().insert(folder.to_owned(), config.clone());
        config
    }

    pub fn of_file(&self, file: &Path) -> Result<Arc<Config>, Mistake> {
        self.of_folder(file.parent().unwrap_or(file))
    }

    /// Every config file that has been read, and every base that was missing.
    pub fn sources(&self) -> Vec<PathBuf> {
        self.consulted.lock().unwrap_or_else(PoisonError::into_inner).iter().cloned().collect()
    }
}

/// A link that leads nowhere is a config that cannot be read, and must not pass for none.
fn is_meant_as_file(path: &Path) -> bool {
    path.symlink_metadata().is_ok_and(|entry| entry.is_file() || (entry.is_symlink() && !path.is_dir()))
}
