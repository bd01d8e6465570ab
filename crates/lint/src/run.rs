use crate::{ActiveRule, Context, Finding};
use jslint_model::{Checker, Node};
use jslint_project::File;
use jslint_tree::Tag;
use std::cell::{Cell, RefCell};
use std::time::{Duration, Instant};

/// The rules that are on for a file, bucketed by the kinds of node that they look at.
pub struct RuleSet {
    rules: Vec<ActiveRule>,
    by_tag: Vec<Vec<usize>>,
}

impl RuleSet {
    pub fn new(rules: Vec<ActiveRule>) -> RuleSet {
        let mut by_tag = vec![Vec::new(); Tag::COUNT];
        for (position, rule) in rules.iter().enumerate() {
            rule.definition.nodes.iter().for_each(|&tag| by_tag[tag as usize].push(position));
        }
        RuleSet { rules, by_tag }
    }

    pub fn rules(&self) -> &[ActiveRule] {
        &self.rules
    }

    /// One pass over a file's nodes. If `times` has an entry for each rule, the time spent is added to it.
    pub fn run<'p>(&self, checker: &Checker<'p>, file: &'p File, times: &mut [Duration]) -> Vec<Finding> {
        let cx = Context { checker, file, rules: self, rule: Cell::new(""), findings: RefCell::default() };
        for id in file.nodes() {
            for &position in &self.by_tag[file.tree.kind(id).tag() as usize] {
                let (rule, clock) =
                    (&self.rules[position], times.get_mut(position).map(|total| (total, Instant::now())));
                cx.rule.set(rule.definition.meta.name);
                checker.renew_budget();
                (rule.check)(Node { file, id }, &cx);
                if let Some((total, start)) = clock {
                    *total += start.elapsed();
                }
            }
        }
        let mut findings = cx.findings.into_inner();
        findings.sort_by(|a, b| (a.span, a.rule, &a.message).cmp(&(b.span, b.rule, &b.message)));
        findings.dedup();
        findings
    }
}
