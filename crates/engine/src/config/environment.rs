//! The keys that say where code runs: `env`, `globals`, `sourceType`, `settings` and `useTypes`.

use super::format::WrittenSourceType;
use super::source::{Mistake, Source};
use jslint_lint::nearest;
use jslint_lint::platform::set_names;
use jslint_lint::prelude::{Access, Environment, SourceType};
use serde_json::{Map, Value};
use std::collections::BTreeMap;

/// These keys as one config or one override has them.
pub(super) struct WrittenEnvironment {
    pub env: Option<super::format::Texts>,
    pub globals: Option<Map<String, Value>>,
    pub source_type: Option<WrittenSourceType>,
    pub settings: Option<Map<String, Value>>,
    pub use_types: Option<bool>,
}

/// What one layer adds to the environment.
#[derive(Default)]
pub(super) struct EnvironmentLayer {
    sets: Option<Vec<&'static str>>,
    globals: BTreeMap<String, Access>,
    source_type: Option<SourceType>,
    settings: Map<String, Value>,
    uses_types: Option<bool>,
}

impl EnvironmentLayer {
    pub fn read(written: WrittenEnvironment, source: &Source) -> Result<EnvironmentLayer, Mistake> {
        let set = |name: &String| {
            // The `globals` package has changed the capitals of a few names.
            set_names().find(|known| known.eq_ignore_ascii_case(name)).ok_or_else(|| {
                let hint = nearest(name, set_names()).unwrap_or_default();
                source.error(&["env", name], &format!("Unknown set of globals `{name}`. Did you mean `{hint}`?"))
            })
        };
        let global = |(name, value): (String, Value)| {
            let unknown =
                || source.error(&["globals", &name], &format!("`{name}` is readonly, writable or off, not {value}."));
            let access = Access::of_json(&value).ok_or_else(unknown)?;
            Ok((name, access))
        };
        for plugin in jslint_rules::PLUGINS_WITH_SETTINGS {
            let read =
                written.settings.as_ref().map(|settings| jslint_rules::unheeded_settings(plugin, settings)).transpose();
            read.map_err(|cause| source.error(&["settings"], &format!("In the settings of {cause}.")))?;
        }
        Ok(EnvironmentLayer {
            sets: written.env.map(|names| names.as_slice().iter().map(set).collect()).transpose()?,
            globals: written.globals.into_iter().flatten().map(global).collect::<Result<_, _>>()?,
            source_type: written.source_type.map(|written| match written {
                WrittenSourceType::Module => SourceType::Module,
                WrittenSourceType::Script => SourceType::Script,
                WrittenSourceType::CommonJs => SourceType::CommonJs,
            }),
            settings: written.settings.unwrap_or_default(),
            uses_types: written.use_types,
        })
    }

    /// Sets add up, and maps merge deeply.
    pub fn apply_to(&self, environment: &mut Environment) {
        if let Some(sets) = &self.sets {
            let all = environment.sets.get_or_insert_default();
            all.retain(|earlier| !sets.contains(earlier));
            all.extend(sets);
        }
        environment.globals.extend(self.globals.clone());
        environment.source_type = self.source_type.or(environment.source_type);
        environment.uses_types = self.uses_types.unwrap_or(environment.uses_types);
        merge(&mut environment.settings, &self.settings);
    }
}

pub(crate) fn merge(into: &mut Map<String, Value>, later: &Map<String, Value>) {
    for (key, value) in later {
        match (into.get_mut(key), value) {
            (Some(Value::Object(earlier)), Value::Object(inner)) => merge(earlier, inner),
            _ => drop(into.insert(key.clone(), value.clone())),
        }
    }
}
