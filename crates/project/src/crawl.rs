//! Finds all the files that a project reaches, in parallel.

use crate::{FileId, Origin, Project, Workspace, builtins, join, lock, real_path};
use jslint_summary::{ImportStyle, Reference};
use rayon::ScopeFifo;
use rayon::prelude::*;
use rustc_hash::FxHashSet;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

const LARGE_FILE_BYTES: u64 = 128 << 10;

/// `linted` are the project's files that will be checked, whether it lists them or not.
pub(crate) fn reached_files(workspace: &Workspace, project: &Project, linted: &[FileId]) -> FxHashSet<FileId> {
    let lib_folder = builtins::lib_folder(project);
    let crawl = Crawl { workspace, lib_folder, seen: Mutex::default(), sketches: Mutex::default() };
    rayon::scope_fifo(|scope| crawl.visit_roots(scope, project, linted));
    crawl.confirm_sketches();
    crawl.seen.into_inner().unwrap_or_else(PoisonError::into_inner)
}

struct Crawl<'a> {
    workspace: &'a Workspace,
    lib_folder: Option<PathBuf>,
    seen: Mutex<FxHashSet<FileId>>,
    /// The files that were not parsed, each with those that it may import.
    sketches: Mutex<Vec<(FileId, &'a [FileId])>>,
}

impl Crawl<'_> {
    fn visit_roots<'s>(&'s self, scope: &ScopeFifo<'s>, project: &Project, linted: &[FileId]) {
        let workspace = self.workspace;
        // Started last, a large file would leave the other threads idle, and its parser's memory unused after.
        let size = |id| workspace.path(id).metadata().map_or(0, |it| it.len());
        let unread = linted.par_iter().filter(|&&id| !workspace.is_read(id));
        let mut large: Vec<_> = unread.map(|&id| (size(id), id)).filter(|it| it.0 > LARGE_FILE_BYTES).collect();
        large.sort_by_key(|&(size, _)| std::cmp::Reverse(size));
        large.iter().for_each(|&(_, id)| self.visit(scope, vec![id]));

        let visit = |path: &Path| self.visit(scope, vec![workspace.id_of(path)]);
        match &self.lib_folder {
            Some(folder) => builtins::lib_files(project, folder).iter().for_each(|path| visit(path)),
            None => builtins::EMBEDDED.iter().for_each(|(path, _)| visit(Path::new(path))),
        }
        linted.iter().for_each(|&id| self.visit(scope, vec![id]));
        let from = project.root.join("_");
        let request = workspace.request(project, &from, ImportStyle::Static);
        let web = self.lib_folder.is_none().then(|| "web".to_owned());
        let packages = builtins::type_packages(project);
        packages.iter().chain(&web).filter_map(|name| request.types(name)).for_each(|path| visit(&path));
        project.members().iter().for_each(|path| visit(path));
    }

    /// A file that another project has reached already needs no task of its own.
    fn visit<'s>(&'s self, scope: &ScopeFifo<'s>, mut waiting: Vec<FileId>) {
        let mut unread = Vec::new();
        let mut seen = lock(&self.seen);
        while let Some(id) = waiting.pop() {
            match seen.insert(id) {
                true if self.workspace.is_resolved(id) => waiting.extend(self.reached_from(id)),
                true => unread.push(id),
                false => {}
            }
        }
        drop(seen);
        for id in unread {
            scope.spawn_fifo(move |scope| match self.workspace.sketched(id) {
                Some(sketched) => lock(&self.sketches).push((id, &sketched.targets)),
                None => self.visit(scope, self.reached_from(id).collect()),
            });
        }
    }

    /// What only a sketch leads to may be no import at all, so a file that names it is parsed to find out.
    fn confirm_sketches(&self) {
        // One witness is nearly always enough. Where it is not, more are heard each time.
        for witnesses in std::iter::successors(Some(1usize), |count| count.checked_mul(2)) {
            let doubtful = self.take_doubtful(witnesses);
            if doubtful.is_empty() {
                return;
            }
            rayon::scope_fifo(|scope| {
                for id in doubtful {
                    scope.spawn_fifo(move |scope| self.visit(scope, self.reached_from(id).collect()));
                }
            });
        }
    }

    /// Takes out that many of the sketches that lead to each file which has not been reached.
    fn take_doubtful(&self, witnesses: usize) -> Vec<FileId> {
        let (seen, mut called) = (lock(&self.seen), rustc_hash::FxHashMap::<FileId, usize>::default());
        let is_called = |(_, targets): &mut (FileId, &[FileId])| {
            let new = || targets.iter().filter(|&&target| !seen.contains(&target) && !self.workspace.can_wait(target));
            let is_needed = new().any(|target| called.get(target).is_none_or(|&count| count < witnesses));
            new().filter(|_| is_needed).for_each(|&target| *called.entry(target).or_default() += 1);
            is_needed
        };
        lock(&self.sketches).extract_if(.., is_called).map(|(id, _)| id).collect()
    }

    fn reached_from(&self, id: FileId) -> impl Iterator<Item = FileId> {
        let references = self.workspace.references(id, || self.resolve_references(id));
        let all = references.iter().chain(self.workspace.imports(id).values()).copied();
        all.filter(|&next| !self.workspace.can_wait(next))
    }

    fn resolve_references(&self, id: FileId) -> Vec<FileId> {
        let (workspace, from) = (self.workspace, self.workspace.path(id));
        let resolve = |reference: &Reference| match reference {
            Reference::Lib(name) => builtins::lib_file(self.lib_folder.as_ref()?, name),
            Reference::Path(path) => {
                let path = join(from.parent()?, path);
                let found = [path.clone(), path.with_added_extension("d.ts")].into_iter().find(|it| it.is_file())?;
                Some(if workspace.origin(id) == Origin::Project { real_path(&found) } else { found })
            }
            Reference::Types(name) => {
                workspace.request(&workspace.project_of(id), from, ImportStyle::Static).types(name)
            }
        };
        let written =
            workspace.outlined(id).map_or_else(|| &workspace.module(id).references, |it| &it.outline.references);
        written.iter().filter_map(resolve).map(|path| workspace.id_of(&path)).collect()
    }
}
