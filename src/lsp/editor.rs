//! What is open in the editor, and all that its findings rest on.

use crate::lsp::disk::Disk;
use crate::lsp::documents::Document;
use jslint_engine::baseline::Baseline;
use jslint_engine::config::{Configs, FILE_NAMES, Mistake};
use jslint_engine::{Cause, Change, Linted, Linter, Problem, Scope, Severity, Target, baseline, fixer};
use jslint_lint::Safety;
use jslint_project::{Origin, check_size, is_source};
use std::path::{Path, PathBuf};

/// What package managers write when they install.
const PACKAGE_MARKERS: [&str; 4] =
    ["node_modules", "node_modules/.package-lock.json", "node_modules/.modules.yaml", "yarn.lock"];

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
}

impl Editor {
    /// Gives the workspace a buffer's text.
    pub fn sync(&mut self, index: usize) {
        let document = &self.documents[index];
        let text = if check_size(document.text.len()).is_ok() { &document.text } else { "" };
        self.workspace.edit(document.id, text);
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
        !changes.is_empty()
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
        let target = self.target(index);
        self.documents[index].mistake = target.clone().err();
        let problems = target.clone().map_err(String::from).and_then(|target| {
            let Some((target, baseline)) = target else { return Ok(Vec::new()) };
            check_size(self.documents[index].text.len())?;
            let Linted { mut outcomes, unseen, mistake } = match index {
                0 => self.workspace.lint_edited(&target),
                _ => Linter::default().lint(&self.workspace, &[target]),
            };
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
        self.documents[index].problems =
            Some(problems.unwrap_or_else(|message| vec![Problem::general(message, Severity::Fatal)]));
        self.watch(index, target.ok().flatten().map(|(_, baseline)| baseline));
    }

    /// What `--fix` would make of a buffer.
    pub fn safe_change(&mut self, index: usize) -> Option<Change> {
        let is_clean = self.documents[index]
            .problems
            .as_ref()
            .is_some_and(|problems| problems.iter().all(|problem| problem.finding.fix(Safety::Safe).is_none()));
        let (target, _) = self.target(index).ok().flatten().filter(|_| !is_clean)?;
        self.bring_forward(index);
        let mut fixed = fixer::fix(&Linter::default(), self.workspace.changed(), &[target], Safety::Safe, |_| true);
        self.sync(index);
        fixed.changes.pop().filter(|change| change.before == self.documents[index].text)
    }
    /// Watches all that the findings of a document rest on. Packages are watched through their lock files.
    fn watch(&mut self, index: usize, baseline: Option<PathBuf>) {
        let id = self.documents[index].id;
        for file in self.workspace.files_from_disk().filter(|&id| self.workspace.origin(id) == Origin::Project) {
            self.workspace.path(file).ancestors().take(2).for_each(|path| self.disk.watch(path));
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
        self.workspace.searched_paths().iter().chain(&project.folders()).for_each(|path| self.disk.watch(path));
        self.configs
            .sources()
            .iter()
            .chain(project.config_files())
            .chain(&baseline)
            .for_each(|path| self.disk.watch(path));
    }

    /// `Ok(None)` for a file that is not linted.
    fn target(&self, index: usize) -> Result<Option<(Target, PathBuf)>, Mistake> {
        let id = self.documents[index].id;
        let (path, project) = (self.workspace.path(id), self.workspace.project_of(id));
        // The editor shows what the command does when it runs in the folder that is open.
        let open = self.workspace.folders().iter().filter(|folder| path.starts_with(folder)).min();
        let scope = Scope { configs: &self.configs, top: open.unwrap_or(&project.root) };
        let Some(settings) = scope.settings_for(path)?.filter(|_| !is_in_package(path)) else { return Ok(None) };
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
