//! Makes one report of what the two sides have found in a file.

use super::pool::Task;
use super::{Eslint, Split, comments};
use crate::config::Level;
use crate::{Outcome, Problem, Severity, Target};
use jslint_bridge::{Answer, Message, Replacement};
use jslint_lint::prelude::{Name, Span};
use jslint_lint::{Edit, Finding, Fix, Marks, Safety};
use jslint_project::Workspace;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

impl Eslint {
    /// Adds ESLint's findings to ours, where it has answered for the present text.
    pub fn combine(&self, workspace: &Workspace, targets: &[Target], outcomes: &mut [Outcome]) {
        targets.par_iter().zip(outcomes).for_each(|(target, outcome)| {
            let Some(split) = target.settings.eslint.as_deref() else { return };
            self.combine_file(workspace, target, split, &mut outcome.problems);
            outcome.problems.sort_by_key(|problem| problem.finding.span.start);
            // Only from version 10 on does ESLint leave what is suppressed unfixed.
            if self.installation.get().is_some_and(|installation| installation.major >= 10) {
                self.suppressions.withhold_fixes(workspace.path(target.id), &mut outcome.problems);
            }
        });
    }

    fn combine_file(&self, workspace: &Workspace, target: &Target, split: &Split, problems: &mut Vec<Problem>) {
        if let Some(notice) = &split.notice {
            return problems.push(Problem::general(notice.clone(), Severity::Warning));
        }
        if let Err(reason) = workspace.text_alone(target.id) {
            return *problems = vec![Problem::general(reason, Severity::Fatal)];
        }
        let is_refused = problems.iter().any(Problem::is_fatal);
        let task = if is_refused { Task::whole(workspace, target) } else { Task::of(workspace, target) };
        let answer = task.as_ref().map_or(Some(Answer::default()), |task| self.answers.get(task));
        let is_unparsed = answer
            .iter()
            .flat_map(|answer| &answer.messages)
            .any(|it| it.is_fatal && it.text.starts_with("Parsing error"));
        if is_unparsed || (is_refused && answer.is_some()) {
            problems.clear();
        }
        answer.iter().for_each(|answer| drop_marked(problems, answer));
        problems
            .iter_mut()
            .for_each(|problem| problem.finding.rule = problem.finding.rule.map(|ours| spelt(split, ours)));
        problems.extend(answer.iter().flat_map(|answer| &answer.messages).map(|message| problem_of(message, split)));
        if split.is_shared && !split.ignores_comments && !is_refused && !is_unparsed {
            // A comment may be for a finding that ESLint has yet to give.
            let unused_level = split.unused_level.filter(|_| answer.is_some());
            comments::apply(workspace, target, unused_level, problems);
        }
    }
}

fn spelt(split: &Split, ours: &'static str) -> &'static str {
    split.run_by(ours).map_or(ours, |rule| rule.name)
}

/// Drops our findings about variables that a rule in ESLint has marked as used.
fn drop_marked(problems: &mut Vec<Problem>, answer: &Answer) {
    let is_global: FxHashMap<_, _> = answer.marks.iter().map(|mark| (mark.start, mark.is_global)).collect();
    problems.retain(|Problem { finding, .. }| {
        let Some(&is_global) = is_global.get(&finding.span.start) else { return true };
        let heeded = finding.rule.and_then(jslint_rules::find).map_or(Marks::None, |rule| rule.meta.heeds_marks);
        !(heeded == Marks::All || (heeded == Marks::Global && is_global))
    });
}

fn problem_of(message: &Message, split: &Split) -> Problem {
    let overruled = message.rule.as_ref().and_then(|name| split.named(name)).filter(|rule| rule.is_overruled);
    let severity = match overruled.map_or(super::split::level_of(message.severity), |rule| rule.level) {
        _ if message.is_fatal => Severity::Fatal,
        Level::Error => Severity::Error,
        _ => Severity::Warning,
    };
    let edit = |Replacement { range: [start, end], text }: &Replacement| Edit::replace(Span::new(*start, *end), text);
    let fix = message.fix.iter().map(|fix| Fix::foreign(Safety::Safe, "Apply ESLint's fix", edit(fix)));
    let suggestions = message.suggestions.iter().map(|(title, fix)| Fix::foreign(Safety::Suggestion, title, edit(fix)));
    let finding = Finding {
        rule: message.rule.as_ref().map(|name| Name::new(name).as_str()),
        span: Span::new(message.range[0], message.range[1]),
        message: message.text.clone(),
        fixes: fix.chain(suggestions).collect(),
        ..Finding::default()
    };
    Problem::new(finding, severity)
}
