//! The rules that a config can name: the built-in ones, and those that it and its bases define.

use crate::config::{Mistake, Source};
use jslint_custom::format::WrittenRule;
use jslint_custom::{CustomRule, Fault};
use jslint_lint::options::Place;
use jslint_lint::prelude::Environment;
use jslint_lint::{ActiveRule, Definition, Meta, nearest};
use serde_json::{Value, json};
use std::sync::Arc;

#[derive(Clone, Default)]
pub struct Catalog {
    pub custom: Vec<Custom>,
    /// Prefixes, each with the usual one that it stands for.
    pub aliases: std::collections::BTreeMap<String, String>,
}

/// A custom rule, with the config that defines it.
#[derive(Clone)]
pub struct Custom {
    pub rule: Arc<CustomRule>,
    pub source: Arc<Source>,
}

#[derive(Clone, Copy)]
pub enum Listed<'a> {
    BuiltIn(&'static Definition),
    Custom(&'a Custom),
}

impl Listed<'_> {
    pub fn meta(self) -> Meta {
        match self {
            Listed::BuiltIn(rule) => rule.meta,
            Listed::Custom(custom) => custom.rule.meta,
        }
    }

    /// The options after a level as one object. `None` if the rule has no place for one of them.
    pub fn read_options(self, written: &[Value]) -> Option<Value> {
        match self {
            Listed::BuiltIn(rule) => rule.read_options(written),
            Listed::Custom(_) => jslint_lint::only(written).filter(|only| only.is_object()).cloned(),
        }
    }

    /// How its options are written, for a message or a page.
    pub fn spelling(self) -> String {
        let places = if let Listed::BuiltIn(rule) = self { rule.option_places() } else { vec![Place::Object] };
        let shown = places.into_iter().map(|place| match place {
            Place::Value(name) => name.to_owned(),
            Place::List(name) => format!("...{name}"),
            Place::Object | Place::Objects => "{ option: value }".to_owned(),
        });
        format!("[level, {}]", shown.collect::<Vec<_>>().join(", "))
    }

    /// Takes an object of options. The error says what is wrong with them.
    pub fn activate(self, options: Value, environment: &Environment) -> Result<ActiveRule, String> {
        match self {
            Listed::BuiltIn(rule) => rule.activate(options, environment),
            Listed::Custom(custom) if options == json!({}) => Ok(custom.rule.activate()),
            Listed::Custom(_) => Err("a custom rule has no options".to_owned()),
        }
    }
}

impl Catalog {
    pub fn all(&self) -> impl Iterator<Item = Listed<'_>> {
        jslint_rules::all().map(Listed::BuiltIn).chain(self.custom.iter().map(Listed::Custom))
    }

    pub fn find(&self, name: &str) -> Option<Listed<'_>> {
        let custom = || self.custom.iter().find(|it| it.rule.meta.name == jslint_rules::without_prefix(name));
        // A comment that configures a rule has lost its `@`.
        let under_alias = |(alias, usual): (&String, &String)| {
            let rest = name.trim_start_matches('@').strip_prefix(alias.trim_start_matches('@'))?;
            jslint_rules::find(&format!("{usual}/{}", rest.strip_prefix('/')?))
        };
        let built_in = jslint_rules::find(name).or_else(|| self.aliases.iter().find_map(under_alias));
        built_in.map(Listed::BuiltIn).or_else(|| custom().map(Listed::Custom))
    }

    /// The message for a name that `find` does not know.
    pub fn unknown(&self, name: &str) -> String {
        if let Some(retired) = jslint_rules::Retired::of(name) {
            return format!("`{name}` {}.", retired.explanation());
        }
        let prefixed = format!("{}{name}", jslint_custom::PREFIX);
        let meant = if self.find(&prefixed).is_some() { &prefixed } else { jslint_rules::without_prefix(name) };
        let names = || self.all().map(|rule| rule.meta().name);
        let plugin =
            meant.rsplit_once('/').map(|(plugin, _)| plugin).filter(|plugin| !names().any(|it| it.starts_with(plugin)));
        let bare = meant.strip_prefix(jslint_lint::ESLINT_PREFIX).unwrap_or(meant);
        // A part of a name says more than the number of letters that differ.
        let by_part = || names().filter(|it| bare.len() > 4 && it.contains(bare)).min_by_key(|it| it.len());
        match jslint_lint::near_miss(bare, names()).or_else(by_part).or_else(|| nearest(bare, names())) {
            _ if name.starts_with(jslint_custom::PREFIX) && self.custom.is_empty() => {
                format!("Unknown rule `{name}`. Define it under `customRules`.")
            }
            _ if plugin.is_some() => {
                format!("Unknown rule `{name}`. jslint has no rule of that plugin, and `jslint --eslint` can run it.")
            }
            hint => format!("Unknown rule `{name}`. Did you mean `{}`?", hint.unwrap_or_default()),
        }
    }

    /// Adds one entry of `customRules`. It takes the place of an earlier rule of its name.
    pub(super) fn define(&mut self, name: &str, value: Value, source: &Arc<Source>) -> Result<(), Mistake> {
        let keys = ["customRules", name];
        // Each key is tried alone, so that a mistake can be placed.
        for (key, part) in value.as_object().into_iter().flatten() {
            serde_json::from_value::<WrittenRule>(json!({ key: part }))
                .map_err(|error| source.shape_error(&[keys[0], name, key], "key", &error.to_string()))?;
        }
        let written =
            serde_json::from_value(value).map_err(|error| source.shape_error(&keys, "key", &error.to_string()))?;
        let rule = CustomRule::new(name, &written, &source.path).map_err(|fault| place(source, name, &fault))?;
        self.custom.retain(|earlier| earlier.rule.meta.name != rule.meta.name);
        self.custom.push(Custom { rule: Arc::new(rule), source: Arc::clone(source) });
        Ok(())
    }
}

impl Custom {
    /// A fault of the rule, at its line in the config.
    pub fn mistake(&self, fault: &Fault) -> Mistake {
        place(&self.source, &self.rule.meta.name[jslint_custom::PREFIX.len()..], fault)
    }
}

fn place(source: &Source, name: &str, fault: &Fault) -> Mistake {
    let keys: Vec<_> = ["customRules", name].into_iter().chain(fault.keys.iter().map(String::as_str)).collect();
    source.error(&keys, &fault.message)
}
