//! A custom rule as the config spells it.

use schemars::JsonSchema;
use serde::Deserialize;
use std::collections::BTreeMap;

/// A rule of your own. Turn it on as `custom/NAME`.
#[derive(Clone, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[schemars(rename = "CustomRule", extend("required" = ["pattern", "message"]))]
pub struct WrittenRule {
    /// Code with holes such as `$A`, `$_` and `$$$REST`, or a list of alternatives.
    pub pattern: Texts,
    /// Conditions, by the name of their hole.
    #[serde(rename = "where")]
    pub conditions: BTreeMap<String, WrittenCondition>,
    /// A pattern that some ancestor matches.
    pub inside: Texts,
    /// A pattern that no ancestor matches.
    pub not_inside: Texts,
    /// What is wrong. A hole stands for its code.
    pub message: String,
    /// What to do about it.
    pub help: Option<String>,
    /// The code that replaces the match. An empty one removes a statement.
    pub fix: Option<String>,
    pub fix_grade: Grade,
    /// The names that the fix needs, each with the module to import it from. A path starts at the config.
    pub fix_imports: BTreeMap<String, String>,
    /// Code that `jslint test-rules` lints.
    pub examples: Examples,
}

/// All that it lists must hold.
#[derive(Clone, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[schemars(rename = "Condition")]
pub struct WrittenCondition {
    /// The hole's type is assignable to this one, which is written as in JSDoc.
    #[serde(rename = "type")]
    pub ty: Option<String>,
    /// Some member of the hole's type is assignable to this one.
    pub may_be: Option<String>,
    /// The hole names this declaration, such as `JSON.parse` or `import("./db.js").wipe`.
    pub is: Option<String>,
    /// A regular expression that is found in the hole's code.
    pub text: Option<String>,
    /// The hole is a module specifier that leads to a file which one of these globs matches, from the config's folder.
    pub resolves_to: Texts,
    /// A pattern that the hole matches.
    pub matches: Texts,
    /// A pattern that the hole, or some code in it, matches.
    pub has: Texts,
    /// For a hole of `inside` or `notInside`: whether the reported code lies in it.
    pub holds_match: Option<bool>,
    /// A condition that does not hold.
    pub not: Option<Box<WrittenCondition>>,
}

/// How far the fix can be trusted.
#[derive(Clone, Copy, Default, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Grade {
    Safe,
    #[default]
    Unsafe,
    Suggestion,
}

#[derive(Clone, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Examples {
    /// Each must get a finding.
    pub reported: Texts,
    /// None may get one.
    pub accepted: Texts,
}

/// A list of strings, or just one.
#[derive(Clone, Default, Deserialize, JsonSchema)]
#[serde(untagged, expecting = "expected a string or a list of strings")]
pub enum Texts {
    One(String),
    Many(Vec<String>),
    #[default]
    None,
}

impl Texts {
    pub fn as_slice(&self) -> &[String] {
        match self {
            Texts::One(only) => std::slice::from_ref(only),
            Texts::Many(all) => all,
            Texts::None => &[],
        }
    }
}
