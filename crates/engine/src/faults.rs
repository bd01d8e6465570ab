//! One fault gets one finding: that of the rule that tells most, at the highest level of the rules that see it.

use crate::config::Settings;
use crate::problem::Problem;
use jslint_lint::Finding;
use jslint_tree::Span;
use rustc_hash::FxHashMap;

/// Gives each finding its level, and folds those of one fault into one. The order is kept.
pub(crate) fn merge(findings: Vec<Finding>, settings: &Settings) -> Vec<Problem> {
    let with_level = |finding| {
        let severity = settings.severity_of(&finding);
        Problem::new(finding, severity)
    };
    let mut problems: Vec<_> = findings.into_iter().map(with_level).collect();
    let mut by_fault = FxHashMap::<Span, Vec<usize>>::default();
    for (index, problem) in problems.iter().enumerate() {
        if let Some(blame) = problem.finding.blame {
            by_fault.entry(blame.span).or_default().push(index);
        }
    }
    let mut is_folded = vec![false; problems.len()];
    for group in by_fault.values() {
        let rank = |&&index: &&usize| {
            let finding = &problems[index].finding;
            (!finding.rule.is_some_and(|rule| settings.gives_way(rule)), finding.blame.map(|blame| blame.insight))
        };
        let Some(&shown) = group.iter().max_by_key(rank) else { continue };
        for &other in group {
            let Problem { finding: Finding { rule, span, .. }, severity, .. } = problems[other];
            if let Some(rule) = rule.filter(|_| rule != problems[shown].finding.rule) {
                problems[shown].severity = problems[shown].severity.max(severity);
                problems[shown].merged.push((rule, span));
                is_folded[other] = true;
            }
        }
    }
    problems.into_iter().zip(is_folded).filter(|(_, is_folded)| !is_folded).map(|(problem, _)| problem).collect()
}
