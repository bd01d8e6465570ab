//! The ways to write a name.

use jslint_lint::prelude::*;

#[derive(Clone, Copy, Deserialize, Serialize, JsonSchema)]
pub enum Format {
    #[serde(rename = "camelCase")]
    Camel,
    #[serde(rename = "strictCamelCase")]
    StrictCamel,
    #[serde(rename = "PascalCase")]
    Pascal,
    #[serde(rename = "StrictPascalCase")]
    StrictPascal,
    #[serde(rename = "snake_case")]
    Snake,
    #[serde(rename = "UPPER_CASE")]
    Upper,
}

impl Format {
    pub fn name(self) -> &'static str {
        ["camelCase", "strictCamelCase", "PascalCase", "StrictPascalCase", "snake_case", "UPPER_CASE"][self as usize]
    }

    pub fn holds(self, name: &str) -> bool {
        let has_whole_words = || name.is_empty() || name.split('_').all(|word| !word.is_empty());
        let has_single_humps =
            || !name.chars().zip(name.chars().skip(1)).any(|(a, b)| a.is_uppercase() && b.is_uppercase());
        match self {
            Format::Camel => !name.starts_with(char::is_uppercase) && !name.contains('_'),
            Format::Pascal => !name.starts_with(char::is_lowercase) && !name.contains('_'),
            Format::StrictCamel => Format::Camel.holds(name) && has_single_humps(),
            Format::StrictPascal => Format::Pascal.holds(name) && has_single_humps(),
            Format::Snake => !name.contains(char::is_uppercase) && has_whole_words(),
            Format::Upper => !name.contains(char::is_lowercase) && has_whole_words(),
        }
    }
}

#[derive(Clone, Copy, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum Underscores {
    Forbid,
    Allow,
    Require,
    RequireDouble,
    AllowDouble,
    AllowSingleOrDouble,
}

impl Underscores {
    /// The name without the underscores that `strip` takes from one end, or else what should be there.
    pub fn trim<'n>(self, name: &'n str, strip: fn(&'n str, &str) -> Option<&'n str>) -> Result<&'n str, &'static str> {
        let (single, double) = (strip(name, "_"), strip(name, "__"));
        match self {
            Underscores::Forbid => single.map_or(Ok(name), |_| Err("no underscore")),
            Underscores::Allow => Ok(single.unwrap_or(name)),
            Underscores::AllowDouble => Ok(double.unwrap_or(name)),
            Underscores::AllowSingleOrDouble => Ok(double.or(single).unwrap_or(name)),
            Underscores::Require => single.ok_or("an underscore"),
            Underscores::RequireDouble => double.ok_or("two underscores"),
        }
    }
}
