//! The shape of jslint.yaml. The JSON Schema is generated from these types.

pub use jslint_custom::format::Texts;
use jslint_custom::format::WrittenRule;
use jslint_lint::Definition;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::Deserialize;
use serde_json::{Map, Value};
use std::borrow::Cow;

/// The configuration of jslint.
#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[schemars(title = "jslint.yaml")]
pub struct ConfigFile {
    /// Where editors find this schema.
    #[serde(rename = "$schema")]
    _schema: Option<String>,
    /// Presets (`recommended`, `strict`, `all`, `recommended-type-checked` and its kin) or other configs, by path or
    /// in a package. Later ones win.
    pub extends: Texts,
    /// Also lint with an ESLint config, in the project's own Node and ESLint: its path, or `true` to look for it.
    pub eslint: Option<WrittenEslint>,
    /// How `files` and `ignores` in this file are read.
    pub patterns: PatternStyle,
    /// Lint only these files.
    pub files: Option<FilePatterns>,
    /// Other prefixes that comments use for a plugin's rules, as in `ts: "@typescript-eslint"`.
    pub aliases: Option<std::collections::BTreeMap<String, String>>,
    /// Files to leave out, as in .gitignore, relative to this file.
    pub ignores: Texts,
    /// Rules of your own, by name. Turn one on as `custom/NAME`.
    #[schemars(with = "Option<std::collections::BTreeMap<String, WrittenRule>>")]
    pub custom_rules: Option<Map<String, Value>>,
    pub rules: Option<Rules>,
    pub fixes: Option<Fixes>,
    /// Sets of globals, by the names of the `globals` package. Without it, the project's types declare them.
    pub env: Option<Texts>,
    /// More globals: `readonly`, `writable`, or `off` to take one away.
    #[schemars(with = "Option<std::collections::BTreeMap<String, WrittenAccess>>")]
    pub globals: Option<Map<String, Value>>,
    /// By default it follows the extension, then package.json, then the syntax.
    pub source_type: Option<WrittenSourceType>,
    /// Settings that several rules share, as ESLint's plugins read them.
    pub settings: Option<Map<String, Value>>,
    /// Let rules that need no types use them, to excuse findings.
    pub use_types: Option<bool>,
    /// Other levels or options for some files. Later ones win.
    pub overrides: Option<Vec<Override>>,
    /// The baseline file, relative to this file.
    pub baseline: Option<String>,
    /// Report disable comments that disable nothing.
    pub report_unused_disable_directives: Option<bool>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct Override {
    /// The files that it is for, as in .gitignore, relative to this file.
    pub files: FilePatterns,
    /// Files to leave out of it.
    #[serde(default)]
    pub ignores: Texts,
    /// Presets for these files.
    #[serde(default)]
    pub extends: Texts,
    pub rules: Option<Rules>,
    pub fixes: Option<Fixes>,
    /// More sets of globals for these files.
    pub env: Option<Texts>,
    #[schemars(with = "Option<std::collections::BTreeMap<String, WrittenAccess>>")]
    pub globals: Option<Map<String, Value>>,
    pub source_type: Option<WrittenSourceType>,
    pub settings: Option<Map<String, Value>>,
    pub use_types: Option<bool>,
}

#[derive(PartialEq, Deserialize, JsonSchema)]
#[serde(untagged, expecting = "it is the path of an ESLint config, or true")]
#[schemars(rename = "Eslint")]
pub enum WrittenEslint {
    File(String),
    Found(bool),
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum PatternStyle {
    /// As in .gitignore.
    #[default]
    Gitignore,
    /// As in an ESLint config.
    Eslint,
}

#[derive(Deserialize, JsonSchema)]
#[serde(untagged, expecting = "it is a pattern or a list of them")]
pub enum FilePatterns {
    One(String),
    Several(Vec<FilePattern>),
}

impl FilePatterns {
    pub fn to_vec(&self) -> Vec<FilePattern> {
        match self {
            FilePatterns::One(pattern) => vec![FilePattern::One(pattern.clone())],
            FilePatterns::Several(patterns) => patterns.clone(),
        }
    }
}

#[derive(Clone, PartialEq, Deserialize, serde::Serialize, JsonSchema)]
#[serde(untagged)]
pub enum FilePattern {
    One(String),
    /// All of these must match. It needs `patterns: eslint`.
    All(Vec<String>),
}

impl FilePattern {
    pub fn parts(&self) -> &[String] {
        match self {
            FilePattern::One(pattern) => std::slice::from_ref(pattern),
            FilePattern::All(patterns) => patterns,
        }
    }
}

#[derive(Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[schemars(rename = "SourceType")]
pub enum WrittenSourceType {
    Module,
    Script,
    CommonJs,
}

/// What code may do with a global.
struct WrittenAccess;

impl JsonSchema for WrittenAccess {
    fn schema_name() -> Cow<'static, str> {
        "GlobalAccess".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "enum": ["readonly", "writable", "off", true, false] })
    }
}

/// The grade of each rule's fix, in place of the one that it earns.
#[derive(Deserialize, JsonSchema)]
pub struct Fixes(#[schemars(with = "std::collections::BTreeMap<String, Grade>")] pub Map<String, Value>);

#[derive(Clone, Copy, Deserialize, serde::Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[schemars(rename = "FixGrade")]
pub enum Grade {
    Safe,
    Unsafe,
    Suggestion,
    Off,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Level {
    Off,
    Warn,
    Error,
}

impl Level {
    pub fn parse(value: &Value) -> Option<Level> {
        let text = value.as_str().map_or_else(|| value.to_string(), |text| text.trim().to_lowercase());
        Some(match text.as_str() {
            "off" | "0" | "false" => Level::Off,
            "warn" | "warning" | "1" => Level::Warn,
            "error" | "2" => Level::Error,
            _ => return None,
        })
    }

    pub fn name(self) -> &'static str {
        ["off", "warn", "error"][self as usize]
    }
}

/// Each rule's level, alone or in a list with its options.
#[derive(Deserialize)]
pub struct Rules(pub Map<String, Value>);

impl JsonSchema for Rules {
    fn schema_name() -> Cow<'static, str> {
        "Rules".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let level = serde_json::json!({ "enum": ["off", "warn", "error", 0, 1, 2] });
        let setting = |rule: &Definition| {
            let parts = [level.clone(), (rule.options_schema)(generator).to_value()];
            let with_options = match rule.option_places()[..] {
                [jslint_lint::options::Place::Object] => {
                    serde_json::json!({ "type": "array", "prefixItems": parts, "minItems": 1, "maxItems": 2 })
                }
                _ => {
                    let options =
                        serde_json::json!({ "anyOf": [parts[1], { "type": ["string", "number", "array", "object"] }] });
                    serde_json::json!({ "type": "array", "prefixItems": [level, options], "minItems": 1 })
                }
            };
            (
                rule.meta.name.to_owned(),
                serde_json::json!({ "description": rule.meta.summary(), "anyOf": [level, with_options] }),
            )
        };
        let custom =
            serde_json::json!({ "anyOf": [level, { "type": "array", "prefixItems": [level], "maxItems": 1 }] });
        let properties: Map<_, _> = jslint_rules::all().map(setting).collect();
        json_schema!({
            "description": "Each rule's level, alone or in a list with its options.",
            "type": "object",
            "properties": properties,
            "patternProperties": { "^(@typescript-eslint|typescript|eslint|jslint)/": {}, "^custom/": custom },
            "additionalProperties": false,
        })
    }
}

pub fn schema() -> String {
    format!("{:#}\n", schemars::schema_for!(ConfigFile).as_value())
}
