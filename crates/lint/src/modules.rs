//! The files beside the one that is linted, by their syntax alone.

use crate::Shared;
pub use jslint_project::{FileId, ignores_case, join, relative, slashed};
use jslint_project::{Origin, Program, Workspace};
pub use jslint_summary::ImportStyle;
use jslint_syntax::Source;
use jslint_tree::Name;
use rustc_hash::FxHashMap;
use serde_json::Value;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

#[derive(Clone, Copy)]
pub struct Modules<'a, 'p> {
    pub(crate) workspace: &'p Workspace,
    pub(crate) shared: &'a Shared,
}

/// The answers to one kind of question, for all threads of a run. No lock is held while one is worked out.
struct Answers<Key, Answer>(Mutex<FxHashMap<Key, Answer>>);

impl<Key, Answer> Default for Answers<Key, Answer> {
    fn default() -> Self {
        Answers(Mutex::default())
    }
}

/// The names of a project's `declare module` blocks.
#[derive(Clone, Default)]
struct AmbientNames(Arc<OnceLock<Vec<Name>>>);

impl<'p> Modules<'_, 'p> {
    /// One value of each type for the whole run.
    pub fn shared<T: Default + Send + Sync + 'static>(self) -> Arc<T> {
        self.shared.get()
    }

    /// Works something out once for the whole run. The types of the key and the answer name the question.
    pub fn once<Key, Answer>(self, key: Key, work_out: impl FnOnce() -> Answer) -> Answer
    where
        Key: Eq + std::hash::Hash + Send + 'static,
        Answer: Clone + Send + 'static,
    {
        let answers = self.shared::<Answers<Key, Answer>>();
        let locked = || answers.0.lock().unwrap_or_else(PoisonError::into_inner);
        let known = locked().get(&key).cloned();
        known.unwrap_or_else(|| {
            let answer = work_out();
            locked().entry(key).or_insert(answer).clone()
        })
    }

    /// The file that the compiler, Node or a bundler would load.
    pub fn locate(self, from: FileId, specifier: Name, style: ImportStyle) -> Option<FileId> {
        self.workspace.locate(from, specifier, style)
    }

    pub fn path(self, file: FileId) -> &'p Path {
        self.workspace.path(file)
    }

    pub fn is_installed(self, file: FileId) -> bool {
        self.workspace.origin(file) != Origin::Project
    }

    /// `None` for an asset, and for code that does not parse.
    pub fn source(self, file: FileId) -> Option<Source<'p>> {
        let module = jslint_project::is_source(self.path(file)).then(|| self.workspace.module(file))?;
        module.has_syntax.then(|| Source::of(module))
    }

    /// The nearest package.json above a file, with its folder.
    pub fn package_around(self, file: &Path) -> Option<(&Path, Arc<Value>)> {
        self.workspace.package_around(file)
    }

    pub fn manifest_in(self, folder: &Path) -> Option<Arc<Value>> {
        self.workspace.manifest_in(folder)
    }

    /// What the relative paths in options start from, as in ESLint.
    pub fn current_folder(self) -> PathBuf {
        self.once((), || jslint_project::real_path(&std::env::current_dir().unwrap_or_default()))
    }

    /// Whether a file's project depends on packages, and none is installed.
    pub fn lacks_packages(self, from: FileId) -> bool {
        self.workspace.project_of(from).lacks_packages()
    }

    /// What the project's config says of `esModuleInterop`.
    pub fn es_module_interop(self, from: FileId) -> Option<bool> {
        self.workspace.project_of(from).options().es_module_interop
    }

    /// Whether a `declare module` that the file sees names the specifier, or its start, as `virtual:*` does.
    pub fn is_ambient(self, from: FileId, specifier: &str) -> bool {
        let project = self.workspace.project_of(from);
        let load = || {
            let program = Program::load_apart(self.workspace, project.clone());
            program.into_iter().flat_map(|program| program.ambient_modules.into_keys()).collect()
        };
        let AmbientNames(names) = self.once(Arc::as_ptr(&project) as usize, AmbientNames::default);
        names.get_or_init(load).iter().any(|name| match name.as_str().split_once('*') {
            Some((start, end)) => !start.is_empty() && specifier.starts_with(start) && specifier.ends_with(end),
            None => name.as_str() == specifier,
        })
    }
}
