//! Carries over globals, source types and settings.

use super::Migration;
use jslint_bridge::Entry;
use jslint_lint::Definition;
use jslint_syntax::globals::Access;
use jslint_syntax::platform::{access_in, names_in, set_names};
use serde_json::{Map, Value};
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// A list of globals is written as a set if it has this many in ten of the set's names.
const TENTHS_OF_A_SET: usize = 9;

/// A set with fewer new names than this is clearer as a list.
const SMALLEST_SET: usize = 4;

#[derive(Default)]
pub(super) struct Surroundings {
    pub globals: BTreeMap<String, Access>,
    pub source_type: Option<String>,
    pub settings: Map<String, Value>,
}

impl Surroundings {
    /// Only what the rules that are carried over would look at.
    pub fn of(entry: &Entry, carried: &[&Definition], has_globals: bool, migration: &mut Migration) -> Surroundings {
        let is_carried = |plugin: &&str| carried.iter().any(|rule| rule.meta.name.split('/').next() == Some(plugin));
        let mut settings = Map::new();
        for plugin in jslint_rules::PLUGINS_WITH_SETTINGS.into_iter().filter(is_carried) {
            let mut own = entry.settings.clone();
            own.retain(|key, _| key.split('/').next().is_some_and(|prefix| prefix.trim_end_matches("-x") == plugin));
            let left = jslint_rules::unheeded_settings(plugin, &own).unwrap_or_else(|_| own.keys().cloned().collect());
            // jslint finds and reads modules by itself.
            let is_setup =
                |key: &str| ["/resolver", "/parsers", "/extensions", "/cache"].iter().any(|word| key.contains(word));
            own.retain(|key, _| !left.contains(key) && !is_setup(key));
            migration.left_options.extend(left.iter().map(|key| format!("settings: {key}")));
            settings.extend(own);
        }
        let globals = entry.globals.iter().filter_map(|(name, value)| Some((name.clone(), Access::of_json(value)?)));
        Surroundings {
            globals: globals.filter(|_| has_globals).collect(),
            source_type: entry.source_type.clone().filter(|_| has_globals),
            settings,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.globals.is_empty() && self.source_type.is_none() && self.settings.is_empty()
    }

    pub fn add(&mut self, later: Surroundings) {
        self.globals.extend(later.globals);
        self.source_type = later.source_type.or(self.source_type.take());
        crate::config::merge_settings(&mut self.settings, &later.settings);
    }

    pub fn yield_to(&mut self, later: &Surroundings) {
        self.globals.retain(|name, _| !later.globals.contains_key(name));
        self.source_type.take_if(|_| later.source_type.is_some());
        let shared = later.settings.clone().into_iter().filter(|(key, _)| self.settings.contains_key(key)).collect();
        crate::config::merge_settings(&mut self.settings, &shared);
    }

    /// The globals as sets and exceptions. A name that `is_declared_elsewhere` is not taken away, since the
    /// exception would hide that too.
    pub fn sets(&self, is_declared_elsewhere: impl Fn(&str) -> bool) -> (Vec<&'static str>, BTreeMap<&str, Access>) {
        let (mut sets, mut given) = (Vec::new(), BTreeMap::<&str, Access>::new());
        loop {
            let gain = |set: &'static str| {
                let new: Vec<_> = names_in(set).filter(|name| !given.contains_key(name)).collect();
                let wanted = new.iter().filter(|&&name| self.globals.contains_key(name)).count();
                (wanted >= SMALLEST_SET && wanted * 10 >= new.len() * TENTHS_OF_A_SET).then_some((
                    wanted,
                    Reverse(new.len()),
                    set,
                ))
            };
            let Some((.., set)) = set_names().filter_map(gain).max() else { break };
            given.extend(names_in(set).filter_map(|name| Some((name, access_in(set, name)?))));
            sets.push(set);
        }
        // A CommonJS file has these too, whatever the config lists.
        let is_built_in = |name: &str| ["builtin", "commonjs"].iter().any(|set| access_in(set, name).is_some());
        let is_surplus =
            |name: &str| !self.globals.contains_key(name) && !is_declared_elsewhere(name) && !is_built_in(name);
        let surplus = given.keys().filter(|name| is_surplus(name)).map(|&name| (name, Access::Off));
        let own = self.globals.iter().map(|(name, &access)| (name.as_str(), access));
        (sets, own.filter(|(name, access)| given.get(name) != Some(access)).chain(surplus).collect())
    }
}
