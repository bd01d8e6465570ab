//! The settings that start with `import/` or `import-x/`, and the kind of module that they make of a specifier.

use crate::references::{ModuleRef, is_relative, package_of};
use jslint_lint::modules::{FileId, Modules, slashed};
use jslint_lint::platform::is_node_module;
use jslint_lint::prelude::*;
use serde_json::{Map, Value};
use std::rc::Rc;

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
pub struct Settings {
    /// The files whose exports are not read.
    ignore: Vec<Pattern>,
    core_modules: Vec<String>,
    internal_regex: Option<Pattern>,
    external_module_folders: Vec<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Group {
    Builtin,
    External,
    Internal,
    Unknown,
    Parent,
    Sibling,
    Index,
    Object,
    Type,
}

fn own_key(key: &str) -> Option<&str> {
    key.strip_prefix("import/").or(key.strip_prefix("import-x/"))
}

/// The keys that no rule heeds. The error is about a value that is wrong.
pub fn unheeded(settings: &Map<String, Value>) -> Result<Vec<String>, String> {
    Settings::read(settings)?;
    let is_heeded = |key: &str, value: &Value| match key {
        "ignore" | "core-modules" | "internal-regex" | "external-module-folders" => true,
        // These tell the plugin how to read files, which jslint knows by itself.
        "extensions" | "parsers" | "cache" | "docstyle" => true,
        "resolver" | "resolver-legacy" | "resolver-next" => resolves_as_compiler(value),
        _ => false,
    };
    let unheeded = settings.iter().filter(|(key, value)| own_key(key).is_some_and(|key| !is_heeded(key, value)));
    Ok(unheeded.map(|(key, _)| key.clone()).collect())
}

/// Whether a rule of the plugin, under these settings, looks at the same files as jslint's.
pub fn sees_same_modules(rule: &str, settings: &Map<String, Value>) -> bool {
    let mentions = |keys: &[&str], word: &str| {
        settings
            .iter()
            .any(|(key, value)| own_key(key).is_some_and(|key| keys.contains(&key)) && value.to_string().contains(word))
    };
    let finds_same = mentions(&["resolver", "resolver-legacy", "resolver-next"], "typescript");
    match rule {
        "default"
        | "export"
        | "named"
        | "namespace"
        | "no-cycle"
        | "no-named-as-default"
        | "no-named-as-default-member" => finds_same && mentions(&["extensions", "parsers"], "\".ts\""),
        "extensions"
        | "no-duplicates"
        | "no-extraneous-dependencies"
        | "no-relative-packages"
        | "no-restricted-paths"
        | "no-self-import"
        | "no-unresolved"
        | "no-useless-path-segments"
        | "order" => finds_same,
        _ => true,
    }
}

/// Whether the resolvers are Node's and TypeScript's, and are given no paths of their own.
fn resolves_as_compiler(resolver: &Value) -> bool {
    let is_usual = |name: &str| matches!(name.rsplit(['-', ':']).next(), Some("node" | "typescript"));
    let adds_paths =
        |options: &Value| ["paths", "moduleDirectory", "alias"].iter().any(|key| options.get(key).is_some());
    match resolver {
        Value::String(name) => is_usual(name),
        Value::Array(all) => all.iter().all(resolves_as_compiler),
        Value::Object(one) if one.contains_key("name") => {
            resolves_as_compiler(&one["name"]) && !adds_paths(&resolver["options"])
        }
        Value::Object(all) => all.iter().all(|(name, options)| is_usual(name) && !adds_paths(options)),
        _ => false,
    }
}

impl Settings {
    fn read(settings: &Map<String, Value>) -> Result<Settings, String> {
        let own: Map<_, _> =
            settings.iter().filter_map(|(key, value)| Some((own_key(key)?.to_owned(), value.clone()))).collect();
        serde_json::from_value(Value::Object(own)).map_err(|error| format!("import: {error}"))
    }

    pub fn of(cx: &Context) -> Rc<Settings> {
        // A wrong value was refused when the config was read.
        cx.once(Settings::read, (cx.source.root(), 0), || {
            Settings::read(&cx.environment().settings).unwrap_or_default()
        })
    }

    pub fn ignores(&self, file: FileId, modules: Modules) -> bool {
        self.ignore.iter().any(|pattern| pattern.is_match(&slashed(modules.path(file))))
    }

    pub fn ignores_any(&self) -> bool {
        !self.ignore.is_empty()
    }

    pub fn is_builtin(&self, specifier: &str) -> bool {
        is_node_module(specifier)
            || self.core_modules.iter().any(|core| core == specifier || core == package_of(specifier))
    }

    pub fn is_in_external_folder(&self, file: FileId, modules: Modules) -> bool {
        let is_inside = |folder: &String| modules.path(file).ancestors().any(|above| above.ends_with(folder));
        modules.is_installed(file) || self.external_module_folders.iter().any(is_inside)
    }

    /// `None` for an absolute path.
    pub fn group_of(&self, reference: ModuleRef, modules: Modules) -> Option<Group> {
        let specifier = reference.text();
        Some(match specifier {
            _ if self.internal_regex.as_ref().is_some_and(|pattern| pattern.is_match(specifier)) => Group::Internal,
            _ if specifier.starts_with('/') => return None,
            _ if self.is_builtin(specifier) => Group::Builtin,
            "." | "./" | "./index" | "./index.js" => Group::Index,
            _ if is_relative(specifier) && specifier.starts_with("..") => Group::Parent,
            _ if is_relative(specifier) => Group::Sibling,
            _ => match reference.target(modules) {
                Some(file) if self.is_external(file, reference, modules) => Group::External,
                Some(_) => Group::Internal,
                None if looks_like_package(specifier) => Group::External,
                None => Group::Unknown,
            },
        })
    }

    fn is_external(&self, file: FileId, reference: ModuleRef, modules: Modules) -> bool {
        let package = modules.package_around(reference.node.source().path());
        let inside =
            package.map_or(Some(modules.path(file)), |(folder, _)| modules.path(file).strip_prefix(folder).ok());
        let is_listed =
            |folder: &String| inside.is_some_and(|inside| inside.ancestors().any(|above| above.ends_with(folder)));
        inside.is_none_or(|inside| inside.iter().any(|part| part == "node_modules"))
            || self.external_module_folders.iter().any(is_listed)
    }
}

/// An alias such as `@/ui` or `~/ui` does not.
pub fn looks_like_package(specifier: &str) -> bool {
    specifier.strip_prefix('@').unwrap_or(specifier).starts_with(|c: char| c.is_ascii_alphanumeric() || c == '_')
}
