//! Lints files: syntax errors, rules, comments that silence them, and levels.

use crate::basis::Basis;
use crate::config::Settings;
use crate::custom_types::CustomTypes;
use crate::directives;
use crate::discover::Target;
use crate::eslint::Eslint;
use crate::faults;
use crate::linted::{Checked, Linted};
use crate::problem::{Problem, Severity};
use crate::selection::Selection;
use crate::session::Session;
use crate::timing::Timing;
use crate::unseen::{Cause, Unseen};

use jslint_lint::prelude::{Model, Name, Needs, Source, SourceType};
use jslint_lint::{Finding, FixesWanted, Job, Results, RuleSet, Shared};
use jslint_model::ModelHost;
use jslint_project::panic_text;
use jslint_project::{Encoding, File, Program, Workspace};
use jslint_summary::Framework;
use rayon::prelude::*;
use std::panic::{AssertUnwindSafe, catch_unwind};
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
    /// Whether to drop the fixes that a run would leave out, while each file is at hand.
    pub checks_offers: bool,
    pub selection: Selection,
    /// Whether each outcome says what it rests on, for a caller that will change files and lint again.
    pub records_basis: bool,
    pub timing: Timing,
    pub progress: Option<&'a dyn Progress>,
    /// For targets that come from an ESLint config.
    pub eslint: Option<&'a Eslint>,
}

impl Linter<'_> {
    /// Must run in a [`crate::thread_pool`].
    pub fn lint(&self, workspace: &Workspace, targets: &[Target]) -> Linted {
        self.eslint
            .map_or_else(|| self.lint_natively(workspace, targets), |eslint| eslint.lint(self, workspace, targets))
    }

    pub(crate) fn lint_natively(&self, workspace: &Workspace, targets: &[Target]) -> Linted {
        self.progress.inspect(|progress| progress.add_files(targets.len()));
        let shared = Shared::default();
        let without_types = |target| self.check_without_types(workspace, &shared, target);
        let mut results: Vec<_> =
            self.timing.phase("check syntax", || targets.par_iter().with_max_len(1).map(without_types).collect());
        let typed: Vec<_> =
            targets.iter().zip(&results).filter(|(_, result)| result.is_none()).map(|it| it.0).collect();
        let ids: Vec<_> = typed.iter().map(|target| target.id).collect();
        let session = self.timing.phase("read, parse and resolve", || Session::load(workspace, &ids));
        let with_types = || session.run(|host, file, position| self.check(&shared, host, file, typed[position]));
        let checked = self.timing.phase("check", with_types);
        results.iter_mut().filter(|result| result.is_none()).zip(checked).for_each(|(gap, result)| *gap = Some(result));
        Linted::of(targets, results.into_iter().flatten().collect(), &session.programs)
    }

    /// Keeps nothing of the file but the text that its findings lie in. `None` if a rule needs types.
    fn check_without_types(
        &self,
        workspace: &Workspace,
        shared: &Shared,
        target: &Target,
    ) -> Option<Result<Checked, String>> {
        let needs =
            Some(self.selection.rules_of(&target.settings).needs()).filter(|needs| !needs.contains(Needs::TYPES))?;
        if target.settings.is_all_eslints() {
            self.progress.inspect(|progress| progress.start_file());
            return Some(Ok(Checked::default()));
        }
        let lint = |file: &File| {
            let checked = self.lint_file(workspace, shared, None, file, target)?;
            if !checked.problems.is_empty() {
                workspace.keep_text(target.id, file);
            }
            Some(checked)
        };
        let result = catch_unwind(AssertUnwindSafe(|| workspace.with_file(target.id, needs, lint)));
        result.map_err(|panic| panic_text(&*panic)).transpose()
    }

    /// Lints one file with a model that is there already.
    pub(crate) fn lint_with(&self, host: ModelHost, program: &Program, target: &Target) -> Linted {
        let checked = self.check(&Shared::default(), host, host.file(target.id), target);
        host.finish_file();
        Linted::of(std::slice::from_ref(target), vec![Ok(checked)], std::slice::from_ref(program))
    }

    fn check<'p>(&self, shared: &Shared, host: ModelHost<'p>, file: &'p File, target: &Target) -> Checked {
        let checked = self.lint_file(host.workspace(), shared, Some(host), file, target).unwrap_or_default();
        Checked { custom_types: CustomTypes::of_file(&target.settings, host.model()), ..checked }
    }

    /// `None` if there is no model, and a comment turns on a rule that needs one.
    fn lint_file<'p>(
        &self,
        workspace: &'p Workspace,
        shared: &Shared,
        host: Option<ModelHost<'p>>,
        file: &'p File,
        target: &Target,
    ) -> Option<Checked> {
        let mut mistakes = Vec::new();
        let is_configurable = !self.ignores_comments && target.settings.eslint.is_none();
        let own_settings =
            is_configurable.then(|| directives::configure(file, &target.settings, &mut mistakes)).flatten();
        let settings = own_settings.as_ref().unwrap_or(&target.settings);
        let selection = self.selection_for(settings);
        let rules = selection.rules_of(settings);
        if host.is_none() && rules.needs().contains(Needs::TYPES) {
            return None;
        }
        self.progress.inspect(|progress| progress.start_file());
        if let Some(first) = file.errors.iter().min_by_key(|error| error.span) {
            let finding = Finding { span: first.span, message: first.message.clone(), ..Finding::default() };
            return Some(Checked { problems: vec![Problem::new(finding, Severity::Fatal)], ..Checked::default() });
        }
        let run = |rules: &RuleSet| {
            let mut times = vec![Duration::ZERO; if self.timing.is_on() { rules.rules().len() } else { 0 }];
            let results = rules.run(self.job(workspace, shared, host, file, settings), &mut times);
            self.timing.add_rules(rules, &times);
            results
        };
        let Results { mut findings, undefined_types, missing_packages } = run(&rules);
        findings.iter_mut().for_each(|finding| settings.regrade(finding));
        if let Some(rivals) = host.and_then(|_| selection.rivals_of(&findings, settings)) {
            findings.extend(run(&rivals).findings);
            Finding::sort(&mut findings);
        }
        let mut problems: Vec<_> = mistakes.into_iter().map(|finding| Problem::new(finding, Severity::Error)).collect();
        problems.extend(self.to_problems(file, settings, findings));
        if self.checks_offers {
            crate::check_offers(file, &mut problems);
            // All that is left to do with them is to print their edits.
            problems.iter_mut().flat_map(|it| &mut it.finding.fixes).for_each(|fix| fix.intents = Vec::new());
        }
        let unseen = host.map(|host| unseen_in(host.model(), file, settings, &undefined_types));
        let unseen = unseen.unwrap_or_else(|| Unseen::of_packages(file, &missing_packages));
        let basis = self.records_basis.then(|| {
            let imported = host.map(ModelHost::imported_files).unwrap_or_default();
            Basis::new(rules.needs(), imported, &problems, unseen.clone())
        });
        Some(Checked { problems, unseen, basis: basis.unwrap_or_default(), ..Checked::default() })
    }

    /// A disable comment is known to be unused only once all the rules have run.
    fn selection_for(&self, settings: &Settings) -> Selection {
        match self.selection {
            Selection::Fixing(_) if self.reports_unused || settings.reports_unused => Selection::All,
            selection => selection,
        }
    }

    fn job<'p>(
        &self,
        workspace: &'p Workspace,
        shared: &Shared,
        host: Option<ModelHost<'p>>,
        file: &'p File,
        settings: &Settings,
    ) -> Job<'p> {
        Job {
            file,
            workspace,
            shared: shared.clone(),
            host,
            source_type: source_type(workspace, file, settings),
            jsx_names: jsx_names(workspace, file, settings),
            reads_comments: !self.ignores_comments
                && !settings.eslint.as_ref().is_some_and(|split| split.ignores_comments),
            emits_type_metadata: emits_type_metadata(workspace, file),
            fixes_wanted: self.fixes_wanted,
            environment: settings.environment.clone(),
        }
    }

    /// Applies the comments that silence findings, and the levels.
    fn to_problems(&self, file: &File, settings: &Settings, mut findings: Vec<Finding>) -> Vec<Problem> {
        directives::apply_compiler_comments(file, &mut findings);
        // In a file that both sides lint, the comments wait for the findings of both.
        if !self.ignores_comments && !settings.eslint.as_ref().is_some_and(|split| split.is_shared) {
            let reports_unused = (self.reports_unused || settings.reports_unused)
                && settings.eslint.is_none()
                && self.selection != Selection::Local;
            directives::apply(file, settings, reports_unused, &mut findings);
        }
        findings.retain(|finding| !finding.is_excused);
        let mut problems = Vec::new();
        // With no encoding to write in, a fix cannot be offered.
        if file.encoding == Encoding::Legacy && findings.iter().any(|finding| !finding.fixes.is_empty()) {
            findings.iter_mut().for_each(|finding| finding.fixes.clear());
            problems.push(Problem::general(LEGACY_ENCODING_NOTE.to_owned(), Severity::Warning));
        }
        problems.extend(faults::merge(findings, settings));
        problems
    }
}

/// What the config says, or else what the file and its package do.
pub fn source_type(workspace: &Workspace, file: &File, settings: &Settings) -> SourceType {
    let by_default = || SourceType::of(Source::of(file), workspace.package_type(file.whole.0).as_deref());
    settings.environment.source_type.unwrap_or_else(by_default)
}

fn emits_type_metadata(workspace: &Workspace, file: &File) -> bool {
    let source = Source::of(file);
    let has_decorator = !source.root().is_js() && source.nodes().any(|node| node.is(jslint_tree::Tag::Decorator));
    has_decorator && workspace.project_of(file.whole.0).options().emit_decorator_metadata
}

fn jsx_names(workspace: &Workspace, file: &File, settings: &Settings) -> Vec<Name> {
    let of_project = || {
        let project = workspace.project_of(file.whole.0);
        let factory = file.pragma("@jsx").or(project.options().jsx_factory.as_deref()).unwrap_or("React");
        let fragment =
            file.pragma("@jsxFrag").or(project.options().jsx_fragment_factory.as_deref()).unwrap_or("Fragment");
        [factory, fragment].iter().filter_map(|name| name.split('.').next()).map(Name::new).collect()
    };
    match &settings.environment.in_eslint {
        _ if !file.has_jsx => Vec::new(),
        Some(in_eslint) => in_eslint.jsx_names.clone(),
        None => of_project(),
    }
}

fn unseen_in<'p>(model: Model<'p>, file: &'p File, settings: &Settings, undefined_types: &[Name]) -> Unseen {
    let mut unseen = Unseen::of_file(model, file);
    undefined_types.iter().for_each(|name| unseen.add(Cause::UndefinedDocType, name.as_str()));
    let is_component = |specifier: &&str| Framework::of(specifier.as_ref()).is_some() && settings.eslint.is_some();
    let imported = file.imports.iter().map(|import| import.specifier.as_str());
    imported.filter(is_component).for_each(|specifier| unseen.add(Cause::ComponentTypes, specifier));
    if !model.compiler_options().strict_null_checks() {
        settings.named_rules_about_null().for_each(|rule| unseen.add(Cause::StrictNullChecks, rule));
    }
    unseen
}
