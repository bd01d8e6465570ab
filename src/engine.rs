//! Lints files: syntax errors, rules, comments that silence them, and levels.

use crate::directives;
use crate::discover::Target;
use crate::session::Session;
use crate::timing::Timing;
use jslint_lint::Finding;
use jslint_model::Checker;
use jslint_project::{Encoding, File, FileId, Workspace};
use std::time::Duration;

#[derive(Clone, Debug)]
pub struct Problem {
    pub finding: Finding,
    pub is_warning: bool,
    /// The file could not be linted.
    pub is_fatal: bool,
}

impl Problem {
    pub fn fatal(finding: Finding) -> Problem {
        Problem { finding, is_warning: false, is_fatal: true }
    }

    /// About the whole file, and from no rule.
    pub fn general(message: String, is_warning: bool) -> Problem {
        Problem { finding: Finding { message, ..Finding::default() }, is_warning, is_fatal: !is_warning }
    }
}

/// What was found in one file.
pub struct Outcome {
    pub id: FileId,
    pub problems: Vec<Problem>,
}

#[derive(Default)]
pub struct Engine {
    pub ignores_comments: bool,
    pub reports_unused: bool,
    pub timing: Timing,
    pub progress: Option<indicatif::ProgressBar>,
}

impl Engine {
    /// Also returns what was wrong with the projects' own configs.
    pub fn lint(&self, workspace: &Workspace, targets: &[Target]) -> (Vec<Outcome>, Vec<String>) {
        let ids: Vec<_> = targets.iter().map(|target| target.id).collect();
        let session = self.timing.phase("read, parse and resolve", || Session::load(workspace, &ids));
        self.progress.iter().for_each(|bar| bar.inc_length(ids.len() as u64));
        let results = self.timing.phase("check", || {
            session.run(|checker, file, position| self.lint_file(checker, file, &targets[position]))
        });
        let outcomes = ids.into_iter().zip(results).map(|(id, result)| Outcome {
            id,
            problems: result.unwrap_or_else(|bug| vec![Problem::general(bug, false)]),
        });
        let mut notes: Vec<_> =
            session.programs.iter().flat_map(|program| program.project.problems()).cloned().collect();
        notes.sort();
        notes.dedup();
        (outcomes.collect(), notes)
    }

    fn lint_file<'p>(&self, checker: &Checker<'p>, file: &'p File, target: &Target) -> Vec<Problem> {
        self.progress.iter().for_each(|bar| bar.inc(1));
        if let Some(first) = file.errors.iter().min_by_key(|error| error.span) {
            return vec![Problem::fatal(Finding {
                span: first.span,
                message: first.message.clone(),
                ..Finding::default()
            })];
        }
        let settings = &target.settings;
        let mut times = vec![Duration::ZERO; if self.timing.is_on() { settings.rules.rules().len() } else { 0 }];
        let mut findings = settings.rules.run(checker, file, &mut times);
        self.timing.add_rules(&settings.rules, &times);
        directives::apply_compiler_comments(file, &mut findings);
        if !self.ignores_comments {
            directives::apply(file, settings, self.reports_unused || settings.reports_unused, &mut findings);
        }
        // With no encoding to write in, a fix cannot be offered.
        let has_lost_fixes = file.encoding == Encoding::Legacy
            && findings.iter_mut().map(|it| std::mem::take(&mut it.fixes).len()).sum::<usize>() > 0;
        let note = "The file is not UTF-8 or UTF-16. It was read as Windows-1252, which is a guess, so it is never fixed. Save it as UTF-8.";
        let graded = findings.into_iter().map(|finding| Problem {
            is_warning: finding.rule.is_some_and(|it| settings.is_warning(it)),
            is_fatal: false,
            finding,
        });
        has_lost_fixes.then(|| Problem::general(note.to_owned(), true)).into_iter().chain(graded).collect()
    }
}
