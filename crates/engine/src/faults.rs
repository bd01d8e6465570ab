//! One fault gets one finding: that of the rule that tells most, at the highest level of the rules that see it.

use crate::config::Settings;
use crate::directives::bare;
use crate::problem::Problem;
use jslint_lint::ESLINT_PREFIX;
use jslint_lint::Finding;
use jslint_tree::Span;
use rustc_hash::FxHashMap;

#[derive(PartialEq, Eq, Hash)]
enum Fault {
    Blamed(Span),
    /// What twins report at one offset.
    OfTwins(&'static str, u32),
}

impl Fault {
    fn of(finding: &Finding, twins: &[&str]) -> Option<Fault> {
        let name = finding.rule.map(bare).filter(|name| twins.contains(name));
        name.map(|name| Fault::OfTwins(name, finding.span.start))
            .or(finding.blame.map(|blame| Fault::Blamed(blame.span)))
    }
}

/// Gives each finding its level, and folds those of one fault into one. The order is kept.
pub(crate) fn merge(findings: Vec<Finding>, settings: &Settings) -> Vec<Problem> {
    let with_level = |finding| {
        let severity = settings.severity_of(&finding);
        Problem::new(finding, severity)
    };
    let mut problems: Vec<_> = findings.into_iter().map(with_level).collect();
    let of_eslint = settings.rules.rules().iter().filter_map(|rule| rule.name.strip_prefix(ESLINT_PREFIX));
    let twins: Vec<_> = of_eslint.filter(|name| settings.eslint.is_none() && settings.rules.has(name)).collect();
    let mut by_fault = FxHashMap::<Fault, Vec<usize>>::default();
    for (index, problem) in problems.iter().enumerate() {
        if let Some(fault) = Fault::of(&problem.finding, &twins) {
            by_fault.entry(fault).or_default().push(index);
        }
    }
    let mut is_folded = vec![false; problems.len()];
    for group in by_fault.values() {
        let rank = |&&index: &&usize| {
            let finding = &problems[index].finding;
            (
                !finding.rule.is_some_and(|rule| settings.gives_way(rule)),
                finding.blame.map(|blame| blame.insight),
                finding.rule.map(bare) == finding.rule,
            )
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
