//! A regular expression in an option.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A regular expression.
#[derive(Clone, Deserialize, Serialize, JsonSchema)]
#[serde(try_from = "String", into = "String")]
#[schemars(with = "String")]
pub struct Pattern(crate::js_regex::Regex);

impl TryFrom<String> for Pattern {
    type Error = String;

    fn try_from(text: String) -> Result<Pattern, Self::Error> {
        crate::js_regex::Regex::new(&text)
            .map(Pattern)
            .map_err(|cause| format!("it is not a regular expression that jslint can read: {cause}"))
    }
}

impl From<Pattern> for String {
    fn from(pattern: Pattern) -> String {
        pattern.0.as_str().to_owned()
    }
}

impl Pattern {
    pub fn is_match(&self, text: &str) -> bool {
        self.0.is_match(text)
    }

    /// Takes `/source/flags`, or a bare source.
    pub fn of_literal(text: &str) -> Result<Pattern, String> {
        let (source, flags) = text.strip_prefix('/').and_then(|rest| rest.rsplit_once('/')).unwrap_or((text, ""));
        crate::js_regex::Regex::with_flags(source, flags).map(Pattern)
    }

    /// The first group of the first match, or the whole match if it has none.
    pub fn capture<'t>(&self, text: &'t str) -> Option<&'t str> {
        self.0.capture(text)
    }

    pub fn matches_start(&self, text: &str) -> bool {
        self.0.matches_start(text)
    }

    pub fn is_empty(&self) -> bool {
        self.0.as_str().is_empty()
    }
}
