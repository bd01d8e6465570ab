use crate::rule::Check;
use crate::{ActiveRule, Context, Finding};
use jslint_model::{Checker, Node};
use jslint_project::File;
use jslint_tree::Tag;
use std::cell::{Cell, RefCell};
use std::sync::Arc;
use std::time::{Duration, Instant};

/// The rules that are on for a file, bucketed by the kinds of node that they look at.
pub struct RuleSet {
    rules: Vec<ActiveRule>,
    by_tag: [Vec<(usize, &'static str, Arc<Check>)>; Tag::COUNT],
}

impl RuleSet {
    pub fn new(rules: Vec<ActiveRule>) -> RuleSet {
        let mut by_tag = [const { Vec::new() }; Tag::COUNT];
        for (position, rule) in rules.iter().enumerate() {
            rule.definition.nodes.iter().for_each(|&tag| {
                by_tag[tag as usize].push((position, rule.definition.meta.name, Arc::clone(&rule.check)))
            });
        }
        RuleSet { rules, by_tag }
    }

    pub fn rules(&self) -> &[ActiveRule] {
        &self.rules
    }

    /// One pass over a file's nodes. If `times` has an entry for each rule, the time spent is added to it.
    pub fn run<'p>(&self, checker: &Checker<'p>, file: &'p File, times: &mut [Duration]) -> Vec<Finding> {
        let cx = Context { checker, file, rules: self, rule: Cell::new(""), findings: RefCell::default() };
        if times.is_empty() {
            self.visit(&cx, |_, check, node| check(node, &cx));
        } else {
            self.visit(&cx, |position, check, node| {
                let start = Instant::now();
                check(node, &cx);
                times[position] += start.elapsed();
            });
        }
        let mut findings = cx.findings.into_inner();
        findings.sort_by(|a, b| (a.span, a.rule, &a.message).cmp(&(b.span, b.rule, &b.message)));
        findings.dedup();
        findings
    }

    fn visit<'p>(&self, cx: &Context<'_, 'p>, mut call: impl FnMut(usize, &Check, Node<'p>)) {
        let file = cx.file;
        for id in file.nodes() {
            for (position, name, check) in &self.by_tag[file.tree.kind(id).tag() as usize] {
                cx.rule.set(name);
                cx.checker.renew_budget();
                call(*position, &**check, Node { file, id });
            }
        }
    }
}
