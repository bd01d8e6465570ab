//! Reads tsconfig.json and jsconfig.json.

use crate::options::CompilerOptions;
use crate::{join, read_text};
use serde_json::Value;
use std::path::{Path, PathBuf};

const MAX_BASES: usize = 100;

/// A config with all that it extends merged in. Paths and patterns are absolute.
#[derive(Clone, Debug, Default)]
pub(crate) struct Config {
    pub options: CompilerOptions,
    pub files: Option<Vec<PathBuf>>,
    pub include: Option<Vec<PathBuf>>,
    pub exclude: Option<Vec<PathBuf>>,
    pub references: Vec<PathBuf>,
    /// The file itself, and those that it extends or would extend if they were there.
    pub sources: Vec<PathBuf>,
    /// What could not be read, for the user.
    pub problems: Vec<String>,
}

pub(crate) fn read_json(path: &Path) -> Result<Value, String> {
    let (mut text, _) = read_text(path)?;
    json_strip_comments::strip(&mut text).map_err(|error| format!("It is not valid JSON: {error}."))?;
    if text.trim().is_empty() {
        return Ok(Value::Null);
    }
    serde_json::from_str(&text).map_err(|error| format!("It is not valid JSON: {error}."))
}

pub(crate) fn strings(value: &Value) -> Option<Vec<String>> {
    match value {
        Value::String(only) => Some(vec![only.clone()]),
        _ => Some(value.as_array()?.iter().filter_map(|item| Some(item.as_str()?.to_owned())).collect()),
    }
}

pub(crate) fn path_map(value: &Value) -> Option<Vec<(String, Vec<String>)>> {
    Some(
        value.as_object()?.iter().filter_map(|(pattern, targets)| Some((pattern.clone(), strings(targets)?))).collect(),
    )
}

impl Config {
    pub fn load(path: &Path) -> Config {
        let mut config = Config::default();
        config.options.allow_js = path.file_name().is_some_and(|name| name == "jsconfig.json");
        let folder = path.parent().unwrap_or(path);
        config.merge(path, folder, &mut Vec::new());
        // A base that is missing may set what the old defaults leave off.
        config.options.has_old_defaults =
            config.problems.is_empty() && compiler_major(folder).is_some_and(|major| major < 6);
        config.options.allow_js |= config.options.check_js;
        config
    }

    /// `open` are the files that extend this one, for ending cycles.
    fn merge(&mut self, path: &Path, project: &Path, open: &mut Vec<PathBuf>) {
        if open.iter().any(|outer| outer == path) || self.sources.len() > MAX_BASES {
            return;
        }
        self.sources.push(path.to_owned());
        let json = match read_json(path) {
            Ok(json) => json,
            Err(problem) => return self.problems.push(format!("{} is not used. {problem}", path.display())),
        };
        let folder = path.parent().unwrap_or(path);
        open.push(path.to_owned());
        for base in strings(&json["extends"]).unwrap_or_default() {
            match find_base(folder, &base) {
                Some(found) => self.merge(&found, project, open),
                None => {
                    self.problems.push(format!("{} extends `{base}`, which was not found.", path.display()));
                    let wanted = join(folder, &base);
                    self.sources.extend([wanted.with_added_extension("json"), wanted]);
                }
            }
        }
        open.pop();
        let absolute = |written: &str| match written.strip_prefix("${configDir}") {
            Some(rest) => join(project, rest.trim_start_matches(['/', '\\'])),
            None => join(folder, written),
        };
        let paths = |value: &Value| Some(strings(value)?.iter().map(|it| absolute(it)).collect::<Vec<_>>());
        self.files = paths(&json["files"]).or(self.files.take());
        self.include = paths(&json["include"]).or(self.include.take());
        self.exclude = paths(&json["exclude"]).or(self.exclude.take());
        let references = json["references"].as_array().into_iter().flatten().filter_map(|it| it["path"].as_str());
        let with_name = |path: PathBuf| if path.is_dir() { path.join("tsconfig.json") } else { path };
        self.references = references.map(absolute).map(with_name).collect();
        for (key, value) in json["compilerOptions"].as_object().into_iter().flatten() {
            self.options.set(key, value, folder, absolute);
        }
    }
}

fn find_base(folder: &Path, specifier: &str) -> Option<PathBuf> {
    let specifier = &*crate::paths::with_slashes(specifier);
    let as_file = |path: PathBuf| {
        [path.clone(), path.with_added_extension("json"), path.join("tsconfig.json")]
            .into_iter()
            .find(|it| it.is_file())
    };
    if specifier.starts_with('.') || Path::new(specifier).is_absolute() {
        return as_file(join(folder, specifier));
    }
    find_in_package(folder, specifier, as_file)
}

/// A config that a package holds. `as_file` says which file a path in it stands for.
pub fn find_in_package(
    folder: &Path,
    specifier: &str,
    as_file: impl Fn(PathBuf) -> Option<PathBuf>,
) -> Option<PathBuf> {
    let through_exports = || {
        let options = oxc_resolver::ResolveOptions {
            condition_names: ["node", "require", "types"].map(String::from).into(),
            extensions: vec![".json".to_owned()],
            ..Default::default()
        };
        Some(oxc_resolver::Resolver::new(options).resolve(folder, specifier).ok()?.into_path_buf())
    };
    let found = folder.ancestors().find_map(|above| as_file(above.join("node_modules").join(specifier)));
    found.or_else(through_exports).map(|path| crate::real_path(&path))
}

/// The major version of the TypeScript that is installed, or else of the one that a package.json asks for.
fn compiler_major(folder: &Path) -> Option<u32> {
    let major =
        |version: &Value| version.as_str()?.trim_start_matches(['^', '~', '=', 'v']).split('.').next()?.parse().ok();
    let installed =
        |above: &Path| major(&read_json(&above.join("node_modules/typescript/package.json")).ok()?["version"]);
    let wanted = |above: &Path| {
        let manifest = read_json(&above.join("package.json")).ok()?;
        ["devDependencies", "dependencies"].iter().find_map(|key| major(&manifest[key]["typescript"]))
    };
    folder.ancestors().find_map(installed).or_else(|| folder.ancestors().find_map(wanted))
}
