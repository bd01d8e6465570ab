//! Reads tsconfig.json and jsconfig.json.

use crate::{join, read_text};
use serde_json::Value;
use std::path::{Path, PathBuf};

/// The compiler options that change types or resolution.
#[derive(Clone, Debug, Default)]
pub struct CompilerOptions {
    pub no_unchecked_indexed_access: bool,
    /// Whether the compiler checks JavaScript files too.
    pub check_js: bool,
    strict: Option<bool>,
    strict_null_checks: Option<bool>,
    no_implicit_any: Option<bool>,
    unknown_in_catch: Option<bool>,
    pub(crate) allow_js: bool,
    pub(crate) target: Option<String>,
    pub(crate) lib: Option<Vec<String>>,
    pub(crate) types: Option<Vec<String>>,
    pub(crate) type_roots: Option<Vec<PathBuf>>,
    pub(crate) base_url: Option<PathBuf>,
    pub(crate) paths: Vec<(String, Vec<String>)>,
    /// The folder of the file that set `paths`.
    pub(crate) paths_base: PathBuf,
    pub(crate) conditions: Vec<String>,
    pub(crate) for_bundler: bool,
    pub(crate) out_dir: Option<PathBuf>,
}

impl CompilerOptions {
    pub fn strict_null_checks(&self) -> bool {
        self.strict_null_checks.or(self.strict).unwrap_or(true)
    }
    pub fn no_implicit_any(&self) -> bool {
        self.no_implicit_any.or(self.strict).unwrap_or(true)
    }

    pub fn unknown_in_catch(&self) -> bool {
        self.unknown_in_catch.or(self.strict).unwrap_or(true)
    }
}

/// A config with all that it extends merged in. Paths and patterns are absolute.
#[derive(Clone, Debug, Default)]
pub(crate) struct Config {
    pub options: CompilerOptions,
    pub files: Option<Vec<PathBuf>>,
    pub include: Option<Vec<PathBuf>>,
    pub exclude: Option<Vec<PathBuf>>,
    pub references: Vec<PathBuf>,
    /// The file itself, and those that it extends.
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
        config.merge(path, folder);
        // Before TypeScript 6, `strict` is off unless it is set. A base that is missing may be what sets it.
        if config.options.strict.is_none()
            && config.problems.is_empty()
            && compiler_major(folder).is_some_and(|major| major < 6)
        {
            config.options.strict = Some(false);
        }
        config
    }

    fn merge(&mut self, path: &Path, project: &Path) {
        if self.sources.iter().any(|earlier| earlier == path) {
            return;
        }
        self.sources.push(path.to_owned());
        let json = match read_json(path) {
            Ok(json) => json,
            Err(problem) => return self.problems.push(format!("{} is not used. {problem}", path.display())),
        };
        let folder = path.parent().unwrap_or(path);
        for base in strings(&json["extends"]).unwrap_or_default() {
            match find_base(folder, &base) {
                Some(found) => self.merge(&found, project),
                None => self.problems.push(format!("{} extends `{base}`, which was not found.", path.display())),
            }
        }
        let absolute = |written: &str| match written.strip_prefix("${configDir}") {
            Some(rest) => join(project, rest.trim_start_matches('/')),
            None => join(folder, written),
        };
        let paths = |value: &Value| Some(strings(value)?.iter().map(|it| absolute(it)).collect::<Vec<_>>());
        self.files = paths(&json["files"]).or(self.files.take());
        self.include = paths(&json["include"]).or(self.include.take());
        self.exclude = paths(&json["exclude"]).or(self.exclude.take());
        let references = json["references"].as_array().into_iter().flatten().filter_map(|it| it["path"].as_str());
        self.references = references.map(absolute).collect();
        let options = &mut self.options;
        for (key, value) in json["compilerOptions"].as_object().into_iter().flatten() {
            let text = value.as_str().map(str::to_lowercase);
            match key.as_str() {
                "strict" => options.strict = value.as_bool(),
                "noImplicitAny" => options.no_implicit_any = value.as_bool(),
                "useUnknownInCatchVariables" => options.unknown_in_catch = value.as_bool(),
                "noUncheckedIndexedAccess" => options.no_unchecked_indexed_access = value == true,
                "allowJs" => options.allow_js = value == true,
                "checkJs" => {
                    options.check_js = value == true;
                    options.allow_js |= value == true;
                }
                "strictNullChecks" => options.strict_null_checks = value.as_bool(),
                "target" => options.target = text,
                "moduleResolution" => options.for_bundler = text.as_deref() == Some("bundler"),
                "lib" => options.lib = strings(value),
                "types" => options.types = strings(value),
                "typeRoots" => options.type_roots = paths(value),
                "baseUrl" => options.base_url = value.as_str().map(absolute),
                "outDir" => options.out_dir = value.as_str().map(absolute),
                "customConditions" => options.conditions = strings(value).unwrap_or_default(),
                "paths" => {
                    options.paths = path_map(value).unwrap_or_default();
                    options.paths_base = folder.to_owned();
                    for target in options.paths.iter_mut().flat_map(|(_, targets)| targets) {
                        *target = target.replace("${configDir}", &project.to_string_lossy());
                    }
                }
                _ => {}
            }
        }
    }
}

fn find_base(folder: &Path, specifier: &str) -> Option<PathBuf> {
    let as_file = |path: PathBuf| {
        [path.clone(), path.with_added_extension("json"), path.join("tsconfig.json")]
            .into_iter()
            .find(|it| it.is_file())
    };
    if specifier.starts_with('.') || Path::new(specifier).is_absolute() {
        return as_file(join(folder, specifier));
    }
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
