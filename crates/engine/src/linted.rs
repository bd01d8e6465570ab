//! The result of a run, put together from those of its files.

use crate::basis::Basis;
use crate::custom_types::CustomTypes;
use crate::discover::Target;
use crate::problem::{Outcome, Problem, Severity};
use crate::unseen::{Cause, Unseen};
use jslint_project::Program;

pub struct Linted {
    /// One for each target, in their order.
    pub outcomes: Vec<Outcome>,
    pub unseen: Unseen,
    /// The part of `unseen` that comes from no one file.
    unseen_in_configs: Unseen,
    /// A type in a custom rule that does not resolve. It ends a run.
    pub mistake: Option<crate::config::Mistake>,
    /// Why ESLint could not do its share. It ends a run.
    pub failure: Option<crate::Fatal>,
}

/// What one file adds to a run.
#[derive(Default)]
pub(crate) struct Checked {
    pub problems: Vec<Problem>,
    pub unseen: Unseen,
    pub basis: Basis,
    pub custom_types: CustomTypes,
}

impl Linted {
    /// An error among the results is what a panic said.
    pub(crate) fn of(targets: &[Target], results: Vec<Result<Checked, String>>, programs: &[Program]) -> Linted {
        let (mut unseen, mut custom_types) = (Unseen::default(), CustomTypes::default());
        let mut outcomes = Vec::with_capacity(targets.len());
        for (target, result) in targets.iter().zip(results) {
            let failed = |bug| Checked { problems: vec![Problem::general(bug, Severity::Fatal)], ..Checked::default() };
            let checked = result.unwrap_or_else(failed);
            unseen.merge(checked.unseen);
            custom_types.merge(checked.custom_types);
            outcomes.push(Outcome { id: target.id, problems: checked.problems, basis: checked.basis });
        }
        let mut unseen_in_configs = unseen_in_configs(targets, programs);
        let mistake = custom_types.finish(&mut unseen_in_configs);
        unseen.merge(unseen_in_configs.clone());
        Linted { outcomes, unseen, unseen_in_configs, mistake, failure: None }
    }

    /// Takes in a later run over the targets at these positions. Both must have recorded their bases.
    pub(crate) fn renew(&mut self, positions: &[usize], later: Linted) {
        for (&position, outcome) in positions.iter().zip(later.outcomes) {
            self.outcomes[position] = outcome;
        }
        self.unseen = self.unseen_in_configs.clone();
        self.outcomes.iter().for_each(|outcome| self.unseen.merge(outcome.basis.unseen.clone()));
    }
}

fn unseen_in_configs(targets: &[Target], programs: &[Program]) -> Unseen {
    let mut unseen = Unseen::default();
    programs
        .iter()
        .flat_map(|program| program.project.problems())
        .for_each(|problem| unseen.add(Cause::UnreadableConfig, problem));
    let mut seen = rustc_hash::FxHashSet::default();
    let own_settings = targets.iter().filter(|it| it.settings.eslint.is_none()).map(|it| &it.settings.environment);
    for environment in own_settings.filter(|&environment| seen.insert(std::sync::Arc::as_ptr(environment))) {
        let of_plugin = |plugin| jslint_rules::unheeded_settings(plugin, &environment.settings).unwrap_or_default();
        let keys = jslint_rules::PLUGINS_WITH_SETTINGS.into_iter().flat_map(of_plugin);
        keys.for_each(|key| unseen.add(Cause::UnheededSetting, &key));
    }
    if targets.is_empty() {
        unseen.add(Cause::NoFile, "");
    } else if targets.iter().all(|it| it.settings.rules.rules().is_empty() && it.settings.eslint.is_none()) {
        unseen.add(Cause::NoRule, "");
    }
    unseen
}
