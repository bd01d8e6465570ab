//! Which files a file leads to.

use super::Workspace;
use crate::options::JsxRuntime;
use crate::resolve::Request;
use crate::{FileId, Origin, Project};
use jslint_summary::{Framework, Import, ImportStyle, Language};
use jslint_tree::Name;
use rustc_hash::FxHashMap;
use std::path::Path;

impl Workspace {
    pub(crate) fn request<'a>(&'a self, project: &'a Project, from: &'a Path, style: ImportStyle) -> Request<'a> {
        Request::new(&self.disk, project, from, style)
    }

    /// The files that a file's module specifiers lead to.
    pub fn imports(&self, id: FileId) -> &FxHashMap<Import, FileId> {
        let id = self.slots[id.index()].part_of.map_or(id, |(whole, _)| whole);
        self.slots[id.index()].imports.get_or_init(|| {
            if let Some(outlined) = self.outlined(id) {
                return self.resolve_all(id, outlined.outline.imports.iter().copied());
            }
            let file = self.module(id);
            let runtime = file.has_jsx.then(|| self.jsx_import(id, |word| file.pragma(word))).flatten();
            let framework = Framework::of(self.path(id)).and_then(Framework::package);
            let framework = framework.map(|package| ImportStyle::Static.with(Name::new(package)));
            self.resolve_all(id, file.imports.iter().copied().chain(runtime).chain(framework))
        })
    }

    /// What a file's JSX imports without saying so.
    pub(super) fn jsx_import<'t>(&self, id: FileId, pragma: impl Fn(&str) -> Option<&'t str>) -> Option<Import> {
        match self.project_of(id).options().jsx_runtime(|word| pragma(word)) {
            JsxRuntime::Module(specifier) => Some(ImportStyle::Static.with(Name::new(&specifier))),
            JsxRuntime::Factory(_) => None,
        }
    }

    pub(super) fn resolve_all(&self, id: FileId, imports: impl Iterator<Item = Import>) -> FxHashMap<Import, FileId> {
        let mut imports = imports.peekable();
        if imports.peek().is_none() {
            return FxHashMap::default();
        }
        let (project, path) = (self.project_of(id), self.path(id));
        let usual = self.request(&project, path, ImportStyle::Static);
        let resolve = |import: Import| match import.style {
            ImportStyle::Static => usual.module(import.specifier.as_str()),
            style => self.request(&project, path, style).module(import.specifier.as_str()),
        };
        imports.filter_map(|import| Some((import, self.id_of(&resolve(import)?)))).collect()
    }

    pub(crate) fn references(&self, id: FileId, resolve: impl FnOnce() -> Vec<FileId>) -> &[FileId] {
        self.slots[id.index()].references.get_or_init(resolve)
    }

    /// Whether `imports` and `references` have their answers.
    pub(crate) fn is_resolved(&self, id: FileId) -> bool {
        let slot = &self.slots[id.index()];
        slot.imports.get().is_some() && slot.references.get().is_some()
    }

    /// Whether a file cannot add globals, and so can wait until a type in it is asked for.
    pub(crate) fn can_wait(&self, id: FileId) -> bool {
        match self.slots[id.index()].language {
            Some(Language::JavaScript) => self.origin(id) == Origin::Package,
            None if Framework::of(self.path(id)).is_some() => self.origin(id) == Origin::Package,
            language => language == Some(Language::Json),
        }
    }
}
