//! Disable comments with ESLint's meaning, for the findings of both sides. One is unused only if neither needs it.

use super::{Side, Split};
use crate::config::{Catalog, Level};
use crate::directives::{Action, Directive, read_all};
use crate::{Lines, Problem, Severity, Target};
use jslint_lint::prelude::{Needs, Span};
use jslint_lint::{Edit, Finding, Fix, Safety};
use jslint_project::{File, Workspace};
use rustc_hash::FxHashMap;

pub(super) fn apply(workspace: &Workspace, target: &Target, unused_level: Option<Level>, problems: &mut Vec<Problem>) {
    let (Some(split), Ok((text, _))) = (target.settings.eslint.as_deref(), workspace.text_alone(target.id)) else {
        return;
    };
    if !text.contains("slint-disable") && !text.contains("slint-enable") {
        return;
    }
    workspace.with_file(target.id, Needs::empty(), |file| {
        let (lines, catalog) = (Lines::new(&file.text), &target.settings.catalog);
        let mut directives = read_all(file, &lines, catalog);
        silence(&mut directives, &lines, Names { split, catalog }, problems);
        mark_used_enables(&mut directives);
        if let Some(level) = unused_level {
            let severity = if level == Level::Error { Severity::Error } else { Severity::Warning };
            let unused =
                directives.chunk_by(|a, b| a.span == b.span).flat_map(|comment| unused_in(comment, file, split));
            problems.extend(unused.map(|finding| Problem::new(finding, severity)));
        }
    });
}

#[derive(Clone, Copy)]
struct Names<'a> {
    split: &'a Split,
    catalog: &'a Catalog,
}

impl Names<'_> {
    /// An `eslint-` comment has to spell a rule of the ESLint config as that does. Elsewhere our names count too.
    fn covers(self, directive: &Directive, rule: &str) -> bool {
        let placed = self.split.named(rule);
        let ours = placed.map_or_else(|| self.catalog.find(rule).map(|it| it.meta().name), |placed| placed.ours);
        let may_use_our_names = directive.is_ours || (placed.is_none() && ours.is_some_and(|ours| ours == rule));
        directive.name.is_none_or(|name| name == rule)
            || (may_use_our_names && ours.is_some_and(|it| directive.covers(it)))
    }
}

/// Of the comments that cover a finding, only one counts as used: the latest for a range, or else one for its line.
fn silence(directives: &mut [Directive], lines: &Lines, names: Names, problems: &mut Vec<Problem>) {
    let (mut by_line, mut ranges) = (FxHashMap::<u32, Vec<usize>>::default(), Vec::new());
    for (index, directive) in directives.iter().enumerate() {
        match directive.action {
            Action::DisableLine(line) => by_line.entry(line).or_default().push(index),
            _ => ranges.push(index),
        }
    }
    problems.retain(|Problem { finding, .. }| {
        let Some(rule) = finding.rule else { return true };
        let covers = |&&index: &&usize| names.covers(&directives[index], rule);
        let before = &ranges[..ranges.partition_point(|&index| directives[index].span.start <= finding.span.start)];
        let in_range = before.iter().rfind(covers).filter(|&&index| directives[index].action == Action::Disable);
        let silencer = in_range.or_else(|| by_line.get(&lines.line(finding.span.start))?.iter().rfind(covers)).copied();
        silencer.inspect(|&index| directives[index].is_used = true).is_none()
    });
}

/// An `enable` is of use if it ends something.
fn mark_used_enables(directives: &mut [Directive]) {
    let (mut is_all_off, mut exceptions) = (false, Vec::new());
    for directive in directives.iter_mut().filter(|it| matches!(it.action, Action::Disable | Action::Enable)) {
        let turns_off = directive.action == Action::Disable;
        let was_off = match directive.name {
            Some(name) => is_all_off != exceptions.contains(&name),
            None => is_all_off || !exceptions.is_empty(),
        };
        directive.is_used |= !turns_off && was_off;
        exceptions.retain(|&name| directive.name.is_some_and(|own| own != name));
        match directive.name {
            Some(name) => exceptions.extend((turns_off != is_all_off).then_some(name)),
            None => is_all_off = turns_off,
        }
    }
}

/// One finding for a comment of which nothing is used, and otherwise one for each name.
fn unused_in(comment: &[Directive], file: &File, split: &Split) -> Vec<Finding> {
    let has_run = |directive: &Directive| match directive.name {
        Some(name) => split.named(name).is_none_or(|rule| rule.side != Side::Neither) && is_known(directive, split),
        None => split.rules.iter().all(|rule| rule.side != Side::Neither || rule.level == Level::Off),
    };
    let unused: Vec<_> = comment.iter().filter(|directive| !directive.is_used && has_run(directive)).collect();
    let finding = |directives: &[&Directive], edit: Edit| {
        let names: Vec<_> =
            directives.iter().filter_map(|directive| directive.name).map(|name| format!("`{name}`")).collect();
        let what = if names.is_empty() { "rules".to_owned() } else { jslint_lint::prelude::listed(&names) };
        let message = match directives[0].action {
            Action::Enable => format!("This comment enables {what}, and nothing was disabled."),
            _ => format!("This comment disables {what}, and there is nothing to report here."),
        };
        let fixes = vec![Fix::foreign(Safety::Safe, "Remove what is not needed", edit)];
        Finding { span: directives[0].span, message, fixes, ..Finding::default() }
    };
    if unused.len() == comment.len() {
        return vec![finding(&unused, Edit::replace(comment[0].span, " "))];
    }
    unused
        .iter()
        .filter_map(|&directive| Some(finding(&[directive], Edit::delete(name_with_comma(directive, file)?))))
        .collect()
}

/// ESLint reports a name that means no rule by itself.
fn is_known(directive: &Directive, split: &Split) -> bool {
    !split.has_odd_comment || directive.is_ours || directive.name.is_some_and(|name| split.named(name).is_some())
}

fn name_with_comma(directive: &Directive, file: &File) -> Option<Span> {
    let name = directive.name?;
    let start = (name.as_ptr() as usize).checked_sub(file.text.as_ptr() as usize)?;
    let before = file.text.get(..start)?.trim_end_matches(['"', '\'']);
    let after = file.text.get(start + name.len()..)?.trim_start_matches(['"', '\'']);
    let (start, rest) = match after.trim_start().strip_prefix(',') {
        Some(rest) => (before.len(), rest.trim_start()),
        None => (before.trim_end().strip_suffix(',')?.trim_end().len(), after),
    };
    Some(Span::new(start as u32, (file.text.len() - rest.len()) as u32))
}
