//! The key `settings`, which the plugins' rules read.

use serde_json::{Map, Value};

pub const PLUGINS_WITH_SETTINGS: [&str; 3] = ["jsdoc", "import", "react-hooks"];

/// The settings of a plugin, such as `jsdoc`, that jslint cannot honour. The error is about a value that is wrong.
pub fn unheeded_settings(plugin: &str, settings: &Map<String, Value>) -> Result<Vec<String>, String> {
    match plugin {
        "jsdoc" => jslint_blocks::settings::unheeded(settings),
        "import" => jslint_rules_imports::unheeded_settings(settings),
        "react-hooks" => jslint_rules_react::unheeded_settings(settings),
        _ => Ok(Vec::new()),
    }
}

/// Why a rule may not find what its plugin does under an ESLint config's settings.
pub fn doubt_under_settings(rule: &str, settings: &Map<String, Value>) -> Option<String> {
    let (plugin, name) = rule.split_once('/')?;
    match unheeded_settings(plugin, settings).map(|keys| keys.into_iter().next()) {
        Err(_) => Some("jslint cannot read its settings".to_owned()),
        Ok(Some(key)) => Some(format!("jslint cannot honour the setting `{key}`")),
        Ok(None) if plugin == "import" && !jslint_rules_imports::sees_same_modules(name, settings) => {
            Some("the plugin is not set up to find and read modules as the compiler does".to_owned())
        }
        Ok(None) => None,
    }
}
