//! Lints files: syntax errors, rules, comments that silence them, and levels.

use crate::custom_types::CustomTypes;
use crate::directives;
use crate::discover::Target;
use crate::faults;
use crate::problem::{Outcome, Problem, Severity};
use crate::session::Session;
use crate::timing::Timing;
use crate::unseen::{Cause, Unseen};
use jslint_lint::{Finding, FixesWanted, Results};
use jslint_model::ModelHost;
use jslint_project::{Encoding, File, Program, Workspace};
use std::time::Duration;

const LEGACY_ENCODING_NOTE: &str = "The file is not UTF-8 or UTF-16. It was read as Windows-1252, which is a guess, \
                                    so it is never fixed. Save it as UTF-8.";

/// Is told how far a run has come.
pub trait Progress: Sync {
    fn add_files(&self, count: usize);
    fn start_file(&self);
}

#[derive(Default)]
pub struct Linter<'a> {
    pub ignores_comments: bool,
    pub reports_unused: bool,
    pub fixes_wanted: FixesWanted,
    pub timing: Timing,
    pub progress: Option<&'a dyn Progress>,
}

pub struct Linted {
    /// One for each target, in their order.
    pub outcomes: Vec<Outcome>,
    pub unseen: Unseen,
    /// A type in a custom rule that does not resolve. It ends a run.
    pub mistake: Option<crate::config::Mistake>,
}

/// What one file adds to a run.
type Checked = ((Vec<Problem>, Unseen), CustomTypes);

fn conclude(targets: &[Target], results: Vec<Result<Checked, String>>, programs: &[Program]) -> Linted {
    let (mut unseen, mut custom_types) = (Unseen::default(), CustomTypes::default());
    let mut outcomes = Vec::with_capacity(targets.len());
    for (target, result) in targets.iter().zip(results) {
        let failed = |bug| ((vec![Problem::general(bug, Severity::Fatal)], Unseen::default()), CustomTypes::default());
        let ((problems, own), types) = result.unwrap_or_else(failed);
        unseen.merge(own);
        custom_types.merge(types);
        outcomes.push(Outcome { id: target.id, problems });
    }
    programs
        .iter()
        .flat_map(|program| program.project.problems())
        .for_each(|problem| unseen.add(Cause::UnreadableConfig, problem));
    if outcomes.is_empty() {
        unseen.add(Cause::NoFile, "");
    }
    Linted { outcomes, mistake: custom_types.finish(&mut unseen), unseen }
}

impl Linter<'_> {
    /// Must run in a [`crate::thread_pool`].
    pub fn lint(&self, workspace: &Workspace, targets: &[Target]) -> Linted {
        let ids: Vec<_> = targets.iter().map(|target| target.id).collect();
        let session = self.timing.phase("read, parse and resolve", || Session::load(workspace, &ids));
        self.progress.inspect(|progress| progress.add_files(ids.len()));
        let results = self
            .timing
            .phase("check", || session.run(|host, file, position| self.check(host, file, &targets[position])));
        conclude(targets, results, &session.programs)
    }

    /// Lints one file with a model that is there already.
    pub(crate) fn lint_with(&self, host: ModelHost, program: &Program, target: &Target) -> Linted {
        let checked = self.check(host, host.file(target.id), target);
        host.finish_file();
        conclude(std::slice::from_ref(target), vec![Ok(checked)], std::slice::from_ref(program))
    }

    fn check<'p>(&self, host: ModelHost<'p>, file: &'p File, target: &Target) -> Checked {
        (self.lint_file(host, file, target), CustomTypes::of_file(&target.settings, host.model()))
    }

    fn lint_file<'p>(&self, host: ModelHost<'p>, file: &'p File, target: &Target) -> (Vec<Problem>, Unseen) {
        self.progress.inspect(|progress| progress.start_file());
        if let Some(first) = file.errors.iter().min_by_key(|error| error.span) {
            let finding = Finding { span: first.span, message: first.message.clone(), ..Finding::default() };
            return (vec![Problem::new(finding, Severity::Fatal)], Unseen::default());
        }
        let mut mistakes = Vec::new();
        let own_settings =
            (!self.ignores_comments).then(|| directives::configure(file, &target.settings, &mut mistakes)).flatten();
        let settings = own_settings.as_ref().unwrap_or(&target.settings);
        let mut times = vec![Duration::ZERO; if self.timing.is_on() { settings.rules.rules().len() } else { 0 }];
        let Results { mut findings, undefined_types } = settings.rules.run(host, file, self.fixes_wanted, &mut times);
        findings.iter_mut().for_each(|finding| settings.regrade(finding));
        let mut unseen = Unseen::of_file(host.model(), file);
        undefined_types.iter().for_each(|name| unseen.add(Cause::UndefinedDocType, name.as_str()));
        if !host.model().compiler_options().strict_null_checks() {
            settings.named_rules_about_null().for_each(|rule| unseen.add(Cause::StrictNullChecks, rule));
        }
        self.timing.add_rules(&settings.rules, &times);

        directives::apply_compiler_comments(file, &mut findings);
        if !self.ignores_comments {
            directives::apply(file, settings, self.reports_unused || settings.reports_unused, &mut findings);
        }

        let mut problems: Vec<_> = mistakes.into_iter().map(|finding| Problem::new(finding, Severity::Error)).collect();
        // With no encoding to write in, a fix cannot be offered.
        if file.encoding == Encoding::Legacy && findings.iter().any(|finding| !finding.fixes.is_empty()) {
            findings.iter_mut().for_each(|finding| finding.fixes.clear());
            problems.push(Problem::general(LEGACY_ENCODING_NOTE.to_owned(), Severity::Warning));
        }
        problems.extend(faults::merge(findings, settings));
        (problems, unseen)
    }
}
