//! Whether the types that custom rules name exist. One that some project of a run knows is no mistake.

use crate::config::{Custom, Mistake, Settings};
use crate::unseen::{Cause, Unseen};
use jslint_custom::{Gap, Unresolved};
use jslint_model::Model;
use std::collections::BTreeMap;
use std::path::PathBuf;

/// For each rule, by its config and its name: what no file so far could resolve.
#[derive(Default)]
pub(crate) struct CustomTypes(BTreeMap<(PathBuf, &'static str), Vec<(Unresolved, Custom)>>);

impl CustomTypes {
    pub fn of_file(settings: &Settings, model: Model) -> CustomTypes {
        let entry = |custom: &crate::config::Custom| {
            let unresolved = custom.rule.unresolved(model).into_iter().map(|reference| (reference, custom.clone()));
            ((custom.source.path.clone(), custom.rule.meta.name), unresolved.collect())
        };
        CustomTypes(settings.custom_rules().map(entry).collect())
    }

    pub fn merge(&mut self, other: CustomTypes) {
        for (rule, unresolved) in other.0 {
            match self.0.get_mut(&rule) {
                Some(so_far) => {
                    so_far.retain(|(known, _)| unresolved.iter().any(|(new, _)| new.fault.keys == known.fault.keys))
                }
                None => drop(self.0.insert(rule, unresolved)),
            }
        }
    }

    /// Returns the first mistake, and notes what is not installed.
    pub fn finish(self, unseen: &mut Unseen) -> Option<Mistake> {
        let mut mistakes = Vec::new();
        for (reference, custom) in self.0.into_values().flatten() {
            match reference.gap {
                Gap::Mistake => mistakes.push(custom.mistake(&reference.fault)),
                Gap::NotInstalled(name) => unseen.add(Cause::CustomRuleTypes, &name),
            }
        }
        mistakes.into_iter().min()
    }
}
