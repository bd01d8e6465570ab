//! How React's hooks are named, and `settings.react-hooks`.

use jslint_lint::prelude::*;
use serde::de::IgnoredAny;
use serde_json::{Map, Value};
use std::collections::BTreeMap;
use std::rc::Rc;

pub fn is_hook_name(name: &str) -> bool {
    name.strip_prefix("use")
        .is_some_and(|rest| rest.chars().next().is_none_or(|c| c.is_ascii_uppercase() || c.is_ascii_digit()))
}

/// `useState`, or `Store.useItem` with a capital before the dot.
pub fn is_hook(node: Node) -> bool {
    match node.plain() {
        View::Ident { name } => is_hook_name(name.as_str()),
        View::Member { object, name } => {
            object.is(Tag::Ident) && object.text().starts_with(char::is_uppercase) && is_hook_name(name.as_str())
        }
        _ => false,
    }
}

/// The `name` of `name` or `React.name`.
pub fn react_name(node: Node) -> Option<&'static str> {
    match node.plain() {
        View::Ident { name } => Some(name.as_str()),
        View::Member { object, name } if object.is_name("React") => Some(name.as_str()),
        _ => None,
    }
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Settings {
    additional_effect_hooks: Option<Pattern>,
    #[serde(flatten)]
    unknown: BTreeMap<String, IgnoredAny>,
}

/// The keys of `settings.react-hooks` that no rule heeds. The error is about a value that is wrong.
pub fn unheeded(settings: &Map<String, Value>) -> Result<Vec<String>, String> {
    Ok(Settings::read(settings)?.unknown.into_keys().map(|key| format!("react-hooks.{key}")).collect())
}

impl Settings {
    fn read(settings: &Map<String, Value>) -> Result<Settings, String> {
        let own = settings
            .get("react-hooks")
            .map(|own| Settings::deserialize(own).map_err(|error| format!("react-hooks: {error}")));
        own.unwrap_or_else(|| Ok(Settings::default()))
    }

    pub fn of(cx: &Context) -> Rc<Settings> {
        // A wrong value was refused when the config was read.
        cx.once(Settings::read, (cx.source.root(), 0), || {
            Settings::read(&cx.environment().settings).unwrap_or_default()
        })
    }

    pub fn is_effect(&self, name: &str) -> bool {
        self.additional_effect_hooks.as_ref().is_some_and(|pattern| pattern.is_match(name))
    }
}
