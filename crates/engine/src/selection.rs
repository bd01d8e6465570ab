//! Jobs that need only some of a file's rules.

use crate::config::Settings;
use jslint_lint::{ActiveRule, Finding, RuleSet, Safety};
use jslint_summary::Needs;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Selection {
    #[default]
    All,
    /// Those that may have a fix of this grade or a better one, for a run that prints nothing but its patch.
    Fixing(Safety),
    /// Those that look at no other file, which an editor can show at once.
    Local,
}

impl Selection {
    pub(crate) fn rules_of(self, settings: &Settings) -> RuleSet {
        let is_selected = |rule: &&ActiveRule| match self {
            Selection::Fixing(allowed) => settings.may_fix(rule.name, allowed),
            _ => !rule.needs.intersects(Needs::TYPES | Needs::MODULES),
        };
        match self {
            Selection::All => settings.rules.clone(),
            _ => RuleSet::new(settings.rules.rules().iter().filter(is_selected).cloned().collect()),
        }
    }

    /// The rules that were left out, and may tell more of a fault that one of these findings would fix. Their
    /// finding would then be the one that stays, and the fix would not be applied.
    pub(crate) fn rivals_of(self, findings: &[Finding], settings: &Settings) -> Option<RuleSet> {
        let Selection::Fixing(allowed) = self else { return None };
        let may_be_folded = |finding: &Finding| finding.blame.is_some() && finding.fix(allowed).is_some();
        let is_rival = |rule: &&ActiveRule| rule.shares_faults && !settings.may_fix(rule.name, allowed);
        let rivals = || RuleSet::new(settings.rules.rules().iter().filter(is_rival).cloned().collect());
        findings.iter().any(may_be_folded).then(rivals)
    }
}
