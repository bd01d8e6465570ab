//! What is open in the editor, and all that its findings rest on.

use super::eslint::Bridge;
use super::eslint::Plan;
use crate::lsp::disk::Disk;
use crate::lsp::documents::Document;
use jslint_engine::Fatal;
use jslint_engine::baseline::Baseline;
use jslint_engine::config::EslintKey;
use jslint_engine::config::Settings;
use jslint_engine::config::{Configs, FILE_NAMES, Mistake};
use jslint_engine::eslint::Eslint;
use jslint_engine::{
    Cause, Change, Changes, Linted, Linter, Problem, Scope, Selection, Severity, Surface, Target, baseline, fixer,
};
use jslint_lint::Safety;
use jslint_project::{Origin, check_size, is_source};
use jslint_summary::Needs;
use std::collections::hash_map::Entry;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// What package managers write when they install.
pub const PACKAGE_MARKERS: [&str; 4] =
    ["node_modules", "node_modules/.package-lock.json", "node_modules/.modules.yaml", "yarn.lock"];

/// A target with its baseline. `Ok(None)` for a file that is not linted.
type Located = Result<Option<(Target, PathBuf)>, Mistake>;

#[derive(Default)]
pub struct Editor {
    pub workspace: jslint_engine::LiveWorkspace,
    /// The last one edited comes first.
    pub documents: Vec<Document>,
    /// What a run could not see, and the user has yet to hear of.
    pub untold: Vec<String>,
    /// Each cause is shown once.
    told: std::collections::BTreeSet<Cause>,
    pub open_configs: crate::lsp::configs::OpenConfigs,
    configs: Configs,
    pub disk: Disk,
    watched_files: rustc_hash::FxHashSet<jslint_project::FileId>,
    /// Whether the editor's own setting lets a project's ESLint config run.
    pub allows_eslint: bool,
    bridges: rustc_hash::FxHashMap<EslintKey, Bridge>,
    /// The files that have been given the tsconfigs which their ESLint config names.
    preferred: rustc_hash::FxHashSet<(jslint_project::FileId, Vec<PathBuf>)>,
}

impl Editor {
    /// Gives the workspace a buffer's text.
    pub fn sync(&mut self, index: usize) {
        let document = &self.documents[index];
        let text = if check_size(document.text.len()).is_ok() { &document.text } else { "" };
        self.workspace.edit(document.id, text);
    }

    /// Takes in the text of the first document, and outdates the findings that rest on what has changed.
    pub fn follow_edit(&mut self) {
        let id = self.documents[0].id;
        let has_others = self.documents.len() > 1;
        let surface = |editor: &Editor| has_others.then(|| Surface::of(editor.workspace.module(id)));
        let before = surface(self);
        self.sync(0);
        let mut changes = Changes::default();
        if let Some((before, after)) = before.zip(surface(self)) {
            changes.add(id, before, after);
        }
        let is_outdated = |document: &&mut Document| document.id == id || document.basis.is_outdated_by(&changes);
        self.documents.iter_mut().filter(is_outdated).for_each(Document::outdate);
    }

    /// A file that is also open through a link has two buffers, and the workspace holds one text at a time.
    pub fn bring_forward(&mut self, index: usize) {
        let document = &self.documents[index];
        let is_shared = self.documents.iter().filter(|other| other.id == document.id).count() > 1;
        if is_shared && self.workspace.file(document.id).text != document.text {
            self.sync(index);
        }
    }

    pub fn forget_configs(&mut self) {
        self.configs = Configs::with_buffers(self.open_configs.buffers.clone());
        self.bridges.values_mut().for_each(Bridge::forget_answers);
    }

    pub fn is_waiting_for_eslint(&self) -> bool {
        self.bridges.values().any(Bridge::is_waiting)
    }

    /// Outdates the documents that ESLint has news of, and says whether there are any.
    pub fn follow_eslint(&mut self, waits: bool) -> bool {
        let paths: Vec<_> = self.bridges.values_mut().flat_map(|bridge| bridge.take_news(waits)).collect();
        for document in
            self.documents.iter_mut().filter(|it| paths.iter().any(|path| path == self.workspace.path(it.id)))
        {
            document.outdate();
        }
        !paths.is_empty()
    }

    pub fn eslint_place(&self, index: usize) -> Option<EslintKey> {
        let path = self.workspace.path(self.documents[index].id);
        let open = self.open_folder_of(path).filter(|_| self.allows_eslint && !is_in_package(path))?;
        super::eslint::place_of(path, open, &self.configs)
    }

    fn open_folder_of(&self, path: &Path) -> Option<&PathBuf> {
        self.workspace.folders().iter().filter(|folder| path.starts_with(folder)).min()
    }

    /// Starts ESLint on a document, if that has a config. Gives the plan that it last had for it.
    fn ask_eslint(&mut self, index: usize) -> Option<(Arc<Eslint>, Option<Plan>)> {
        let (place, document) = (self.eslint_place(index)?, &self.documents[index]);
        let bridge = match self.bridges.entry(place) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(gap) => match Bridge::start(gap.key().clone()) {
                Ok(bridge) => gap.insert(bridge),
                Err(cause) => return Some((Arc::new(Eslint::new(Default::default(), None)), Some(Err(cause)))),
            },
        };
        let path = self.workspace.path(document.id);
        if check_size(document.text.len()).is_ok() {
            bridge.ask(path, &document.text, &self.open_configs.buffers);
        }
        Some((bridge.eslint.clone(), bridge.plans.get(path).cloned()))
    }

    /// The mistakes in the configs of the open files, and in the open configs themselves.
    pub fn mistakes(&self) -> Vec<Mistake> {
        let is_config = |path: &&PathBuf| FILE_NAMES.iter().any(|name| path.ends_with(name));
        let of_open =
            self.open_configs.buffers.keys().filter(is_config).filter_map(|path| self.configs.of_file(path).err());
        self.documents.iter().filter_map(|document| document.mistake.clone()).chain(of_open).collect()
    }

    /// Takes in what has changed on disk, and says whether anything has.
    pub fn follow_disk(&mut self, told: Vec<PathBuf>) -> bool {
        let mut changes = self.disk.changes();
        // A file's size and time may be as before, so the client's word counts.
        changes.extend(told.into_iter().filter(|path| self.may_matter(path)));
        changes.retain(|path| self.documents.iter().all(|document| self.workspace.path(document.id) != path));
        let mut outdated: Vec<_> = changes.iter().filter_map(|path| self.workspace.find(path)).collect();
        let is_edit = |path: &PathBuf| is_source(path) && path.exists() && self.workspace.find(path).is_some();
        if !changes.iter().all(is_edit) {
            self.workspace.changed().forget_layout();
            self.forget_configs();
        }
        if changes.iter().any(|path| PACKAGE_MARKERS.iter().any(|marker| path.ends_with(marker))) {
            outdated
                .extend(self.workspace.files_from_disk().filter(|&id| self.workspace.origin(id) != Origin::Project));
        }
        outdated.into_iter().for_each(|id| self.workspace.changed().set_text(id, None));

        let running = self.bridges.len();
        self.bridges.retain(|_, bridge| !bridge.has_new_config());
        self.bridges.values_mut().filter(|_| !changes.is_empty()).for_each(Bridge::forget_answers);
        !changes.is_empty() || self.bridges.len() < running
    }

    /// A source may be new to a project, unless it lies in a package.
    fn may_matter(&self, path: &Path) -> bool {
        self.disk.is_watched(path) || self.workspace.find(path).is_some() || (is_source(path) && !is_in_package(path))
    }

    /// Works out a document's problems, unless they are current.
    pub fn lint(&mut self, index: usize) {
        self.bring_forward(index);
        if self.documents[index].problems.is_some() {
            return;
        }
        let (target, eslint, failure) = self.planned_target(index);
        self.documents[index].mistake = target.clone().err();
        let problems = target.clone().map_err(String::from).and_then(|target| {
            let Some((target, baseline)) = target else { return Ok(Vec::new()) };
            check_size(self.documents[index].text.len())?;
            let Linted { mut outcomes, unseen, mistake, .. } =
                if index == 0 { self.workspace.lint_edited(&target) } else { self.workspace.lint(&target) };
            self.documents[index].basis = outcomes.first().map(|outcome| outcome.basis.clone()).unwrap_or_default();
            let targets = [target];
            if let Some(eslint) = &eslint {
                eslint.combine(&self.workspace, &targets, &mut outcomes);
                eslint.suppressions.hide(&self.workspace, &mut outcomes);
            }
            self.documents[index].mistake = mistake;
            Baseline::read(baseline)?.hide_known(&self.workspace, &mut outcomes);
            let (of_config, others): (Vec<_>, Vec<_>) =
                unseen.lines().partition(|&(cause, _)| cause == Cause::UnreadableConfig);
            self.untold.extend(
                others
                    .into_iter()
                    .filter(|&(cause, _)| cause.is_deniable() && self.told.insert(cause))
                    .map(|(_, line)| line),
            );
            let notes = of_config.into_iter().map(|(_, line)| Problem::general(line, Severity::Warning));
            Ok(notes.chain(outcomes.into_iter().flat_map(|outcome| outcome.problems)).collect())
        });
        let mut problems = problems.unwrap_or_else(|message| vec![Problem::general(message, Severity::Fatal)]);
        problems.extend(failure.map(|cause| Problem::general(cause, Severity::Fatal)));
        self.documents[index].problems = Some(problems);
        self.watch(index, target.ok().flatten().map(|(_, baseline)| baseline));
    }

    /// The problems of a document that take no other file to find. None if those are all that it can have.
    pub fn local_problems(&mut self, index: usize) -> Option<Vec<Problem>> {
        self.bring_forward(index);
        let (target, baseline) = self.target(index, None).ok()?.filter(|_| self.eslint_place(index).is_none())?;
        if !target.settings.rules.needs().intersects(Needs::TYPES | Needs::MODULES) {
            return None;
        }
        let linter = Linter { selection: Selection::Local, ..Linter::default() };
        let mut outcomes = linter.lint(&self.workspace, &[target]).outcomes;
        Baseline::read(baseline).ok()?.hide_known(&self.workspace, &mut outcomes);
        outcomes.pop().map(|outcome| outcome.problems)
    }

    /// What `--fix` would make of a buffer.
    pub fn safe_change(&mut self, index: usize) -> Option<Change> {
        if self.ask_eslint(index).is_some() {
            self.follow_eslint(true);
            self.lint(index);
        }
        let has_no_fix = |problem: &Problem| problem.finding.fix(Safety::Safe).is_none();
        let is_clean = self.documents[index].problems.as_ref().is_some_and(|problems| problems.iter().all(has_no_fix));
        let (target, eslint, _) = self.planned_target(index);
        let (target, _) = target.ok().flatten().filter(|_| !is_clean)?;
        self.bring_forward(index);
        let linter = Linter { eslint: eslint.as_deref(), ..Linter::default() };
        let mut fixed = fixer::fix(&linter, self.workspace.changed(), &[target], Safety::Safe, |_| true);
        self.sync(index);
        // ESLint's last answer is now about the fixed text.
        self.bridges.values_mut().for_each(|bridge| bridge.forget_text(self.workspace.path(self.documents[index].id)));
        fixed.changes.pop().filter(|change| change.before == self.documents[index].text)
    }

    /// Watches all that the findings of a document rest on. Packages are watched through their lock files.
    fn watch(&mut self, index: usize, baseline: Option<PathBuf>) {
        let id = self.documents[index].id;
        for file in self.workspace.files_from_disk().filter(|&id| self.workspace.origin(id) == Origin::Project) {
            if self.watched_files.insert(file) {
                self.workspace.path(file).ancestors().take(2).for_each(|path| self.disk.watch(path));
            }
        }
        let project = self.workspace.project_of(id);
        for folder in self.workspace.path(id).ancestors().skip(1) {
            let names = FILE_NAMES
                .iter()
                .chain(&["tsconfig.json", "jsconfig.json", "package.json", baseline::DEFAULT_NAME])
                .chain(&PACKAGE_MARKERS);
            names.for_each(|name| self.disk.watch(&folder.join(name)));
            folder.starts_with(&project.root).then(|| self.disk.watch(folder));
        }
        self.workspace.searched_paths().iter().chain(project.folders()).for_each(|path| self.disk.watch(path));
        self.configs
            .sources()
            .iter()
            .chain(project.config_files())
            .chain(&baseline)
            .for_each(|path| self.disk.watch(path));
    }

    /// With ESLint, once it has said how the work on the file is shared, and with the cause if it has failed.
    fn planned_target(&mut self, index: usize) -> (Located, Option<Arc<Eslint>>, Option<Fatal>) {
        let (id, Some((eslint, plan))) = (self.documents[index].id, self.ask_eslint(index)) else {
            return (self.target(index, None), None, None);
        };
        if let Some(Ok(Some(settings))) = plan {
            let projects = settings.eslint.iter().flat_map(|split| split.projects.clone()).collect::<Vec<_>>();
            if !projects.is_empty() && self.preferred.insert((id, projects.clone())) {
                self.workspace.changed().prefer_configs(id, &projects);
            }
            return (self.target(index, Some(settings)), Some(eslint), None);
        }
        // Meanwhile only the rules of a jslint.yaml run, so that no finding shows which would vanish again.
        let has_own = !self.configs.of_file(self.workspace.path(id)).is_ok_and(|config| config.sources.is_empty());
        let own = self.target(index, None).map(|target| target.filter(|_| has_own && !matches!(plan, Some(Ok(None)))));
        (own, None, plan.and_then(Result::err))
    }

    fn target(&self, index: usize, planned: Option<Arc<Settings>>) -> Located {
        let id = self.documents[index].id;
        let (path, project) = (self.workspace.path(id), self.workspace.project_of(id));
        // The editor shows what the command does when it runs in the folder that is open.
        let open = self.open_folder_of(path);
        let scope = Scope { configs: &self.configs, top: open.unwrap_or(&project.root) };
        let Some(settings) = planned.or(scope.settings_for(path)?).filter(|_| !is_in_package(path)) else {
            return Ok(None);
        };
        // A monorepo may instead run it in each package, with a baseline for each.
        let of_package = || Scope { top: &project.root, ..scope }.baseline_for(path);
        let baseline =
            scope.baseline_for(path).ok().filter(|baseline| baseline.exists()).map_or_else(of_package, Ok)?;
        Ok(Some((Target { id, settings }, baseline)))
    }
}

fn is_in_package(path: &Path) -> bool {
    path.components().any(|part| part.as_os_str() == "node_modules")
}
