//! `settings.jsdoc`.

use crate::contexts::Contexts;
use crate::vocabulary::usual_word;
use jslint_lint::prelude::*;
use serde::de::IgnoredAny;
use serde_json::{Map, Value};
use std::collections::BTreeMap;
use std::rc::Rc;

#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Mode {
    Jsdoc,
    #[default]
    Typescript,
    Closure,
    Permissive,
}

impl Mode {
    pub fn is_closures(self) -> bool {
        matches!(self, Mode::Closure | Mode::Permissive)
    }
}

/// What to write in the place of a tag or a type. With no replacement, it is forbidden.
#[derive(Clone, Default, Deserialize)]
#[serde(try_from = "Value")]
pub struct Preference {
    pub replacement: Option<String>,
    pub message: Option<String>,
    pub skips_root: bool,
    pub is_for_generics_too: bool,
}

impl TryFrom<Value> for Preference {
    type Error = String;

    fn try_from(written: Value) -> Result<Preference, String> {
        let text = |value: &Value| value.as_str().filter(|text| !text.is_empty()).map(str::to_owned);
        match &written {
            Value::Bool(false) | Value::String(_) => Ok(Preference { replacement: text(&written), ..Self::default() }),
            Value::Object(_) => Ok(Preference {
                replacement: text(&written["replacement"]),
                message: text(&written["message"]),
                skips_root: written["skipRootChecking"] == true,
                is_for_generics_too: written["unifyParentAndChildTypeChecks"] == true,
            }),
            _ => Err(format!("a preference is a word, `false` or an object, not {written}")),
        }
    }
}

#[derive(Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Settings {
    pub mode: Mode,
    pub tag_name_preference: BTreeMap<String, Preference>,
    pub preferred_types: BTreeMap<String, Preference>,
    pub structured_tags: BTreeMap<String, Value>,
    pub contexts: Option<Contexts>,
    pub ignore_private: bool,
    pub ignore_internal: bool,
    pub min_lines: usize,
    pub max_lines: usize,
    pub skip_invoked_expressions_for_comment_finding: bool,
    pub exempt_destructured_roots_from_checks: bool,
    pub ignore_replaces_docs: bool,
    pub override_replaces_docs: bool,
    pub augments_extends_replaces_docs: bool,
    pub implements_replaces_docs: bool,
    #[serde(flatten)]
    unknown: BTreeMap<String, IgnoredAny>,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings {
            mode: Mode::default(),
            tag_name_preference: BTreeMap::new(),
            preferred_types: BTreeMap::new(),
            structured_tags: BTreeMap::new(),
            contexts: None,
            ignore_private: false,
            ignore_internal: false,
            min_lines: 0,
            max_lines: 1,
            skip_invoked_expressions_for_comment_finding: false,
            exempt_destructured_roots_from_checks: false,
            ignore_replaces_docs: true,
            override_replaces_docs: true,
            augments_extends_replaces_docs: false,
            implements_replaces_docs: true,
            unknown: BTreeMap::new(),
        }
    }
}

/// The keys of `settings.jsdoc` that no rule heeds. The error is about a value that is wrong.
pub fn unheeded(settings: &Map<String, Value>) -> Result<Vec<String>, String> {
    Ok(Settings::read(settings)?.unknown.into_keys().map(|key| format!("jsdoc.{key}")).collect())
}

impl Settings {
    fn read(settings: &Map<String, Value>) -> Result<Settings, String> {
        let own =
            settings.get("jsdoc").map(|own| Settings::deserialize(own).map_err(|error| format!("jsdoc: {error}")));
        own.unwrap_or_else(|| Ok(Settings::default()))
    }

    pub fn of(cx: &Context) -> Rc<Settings> {
        // A wrong value was refused when the config was read.
        cx.once(Settings::read, (cx.source.root(), 0), || {
            Settings::read(&cx.environment().settings).unwrap_or_default()
        })
    }

    /// ESLint refuses a key such as `constructor`, so configs write `tag constructor`.
    pub fn preference_for(&self, word: &str) -> Option<&Preference> {
        let of_word = |(key, _): &(&String, _)| key.strip_prefix("tag ").unwrap_or(key) == word;
        self.tag_name_preference.iter().find(of_word).map(|(_, preference)| preference)
    }

    pub fn is_replacement(&self, word: &str) -> bool {
        self.tag_name_preference.values().any(|preference| preference.replacement.as_deref() == Some(word))
    }

    /// What the project writes for a tag. `None` if it forbids that tag.
    pub fn word_for<'a>(&'a self, word: &'a str) -> Option<&'a str> {
        match self.preference_for(word) {
            _ if self.is_replacement(word) => Some(word),
            Some(preference) => preference.replacement.as_deref(),
            None => Some(usual_word(word, self.mode)),
        }
    }
}
