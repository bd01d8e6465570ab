//! Loads all that a project reaches, in parallel, and indexes its globals.

use crate::{File, FileId, Origin, Project, Workspace, builtins, join, lock, real_path};
use jslint_summary::{Language, Reference, SymbolFlags};
use jslint_tree::{Kind, Name, NodeId, SymbolId};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

/// A `declare module` block that adds to a module declared elsewhere.
#[derive(Clone, Copy)]
pub struct Augmentation {
    pub file: FileId,
    pub block: NodeId,
    pub target: Name,
}

/// What the files of one project share.
pub struct Program {
    pub project: Arc<Project>,
    pub globals: FxHashMap<Name, SmallVec<[(FileId, SymbolId); 2]>>,
    /// The `declare module` blocks of each name. Names may hold a `*`.
    pub ambient_modules: FxHashMap<Name, Vec<(FileId, NodeId)>>,
    pub augmentations: Vec<Augmentation>,
    /// The modules that `export as namespace` makes global.
    pub global_modules: FxHashMap<Name, FileId>,
    /// The names of all that is tagged `@deprecated`, so that no other name needs a look.
    pub deprecated_names: FxHashSet<Name>,
}

struct Crawl<'a> {
    workspace: &'a Workspace,
    lib_folder: Option<PathBuf>,
    seen: Mutex<FxHashSet<FileId>>,
}

impl Crawl<'_> {
    fn visit<'s>(&'s self, scope: &rayon::Scope<'s>, id: FileId) {
        if !lock(&self.seen).insert(id) {
            return;
        }
        scope.spawn(move |scope| {
            let references = self.workspace.references(id, || self.resolve_references(self.workspace.module(id)));
            for &next in references.iter().chain(self.workspace.imports(id).values()) {
                if !self.workspace.can_wait(next) {
                    self.visit(scope, next);
                }
            }
        });
    }

    fn resolve_references(&self, file: &File) -> Vec<FileId> {
        let resolve = |reference: &Reference| match reference {
            Reference::Lib(name) => builtins::lib_file(self.lib_folder.as_ref()?, name),
            Reference::Path(path) => {
                let path = join(file.path.parent()?, path);
                let found = [path.clone(), path.with_added_extension("d.ts")].into_iter().find(|it| it.is_file())?;
                Some(if file.origin == Origin::Project { real_path(&found) } else { found })
            }
            Reference::Types(name) => {
                self.workspace.request(&self.workspace.project_of(file.id), &file.path, false).types(name)
            }
        };
        file.references.iter().filter_map(resolve).map(|path| self.workspace.id_of(&path)).collect()
    }
}

impl Program {
    /// `linted` are the project's files that will be checked, whether it lists them or not.
    pub fn load(workspace: &Workspace, project: Arc<Project>, linted: &[FileId]) -> Program {
        let crawl = Crawl { workspace, lib_folder: builtins::lib_folder(&project), seen: Mutex::default() };
        rayon::scope(|scope| {
            let visit = |path: &Path| crawl.visit(scope, workspace.id_of(path));
            match &crawl.lib_folder {
                Some(folder) => builtins::lib_files(&project, folder).iter().for_each(|path| visit(path)),
                None => builtins::EMBEDDED.iter().for_each(|(path, _)| visit(Path::new(path))),
            }
            linted.iter().for_each(|&id| crawl.visit(scope, id));
            let from = project.root.join("_");
            let request = workspace.request(&project, &from, false);
            builtins::type_packages(&project)
                .iter()
                .filter_map(|name| request.types(name))
                .for_each(|path| visit(&path));
            project.members().iter().for_each(|path| visit(path));
        });
        let mut files: Vec<_> = lock(&crawl.seen).iter().map(|&id| workspace.module(id)).collect();
        let deprecated_names = files.iter().flat_map(|file| &file.deprecated_names).copied().collect();
        files.retain(|file| !file.is_module || file.containers.len() > 1 || file.language == Language::Declarations);
        files.sort_by_cached_key(|file| match file.origin {
            Origin::Lib | Origin::Embedded => (builtins::lib_rank(&file.path), &file.path),
            _ => (if file.language == Language::Declarations { 3 } else { 4 }, &file.path),
        });
        let mut program = Program {
            project,
            globals: FxHashMap::default(),
            ambient_modules: FxHashMap::default(),
            augmentations: Vec::new(),
            global_modules: FxHashMap::default(),
            deprecated_names,
        };
        files.iter().for_each(|file| program.index(file));
        program
    }

    fn index(&mut self, file: &File) {
        for container in &file.containers {
            let name = match file.tree.kind(container.node) {
                Kind::File { body } if file.is_module => {
                    for &statement in file.tree.list(body) {
                        if let Kind::ExportAsNamespace { name } = file.tree.kind(statement)
                            && let Kind::Binding { name, .. } = file.tree.kind(name)
                        {
                            self.global_modules.entry(name).or_insert(file.id);
                        }
                    }
                    continue;
                }
                Kind::File { .. } => Kind::Missing,
                Kind::Namespace { name, .. } => file.tree.kind(name),
                _ => continue,
            };
            match name {
                Kind::Missing => {
                    let is_declared = file.language == Language::Declarations || container.node != file.root;
                    for &(name, symbol) in &container.exports {
                        if is_declared || self.shares_with_others(name, file.symbol(symbol).flags) {
                            self.globals.entry(name).or_default().push((file.id, symbol));
                        }
                    }
                }
                Kind::String { value } if file.is_module || file.tree.parent(container.node) != file.root => {
                    self.augmentations.push(Augmentation { file: file.id, block: container.node, target: value });
                }
                Kind::String { value } => {
                    self.ambient_modules.entry(value).or_default().push((file.id, container.node))
                }
                _ => {}
            }
        }
    }

    /// Scripts often run apart, so their values are shared only where a config lists them together.
    fn shares_with_others(&self, name: Name, flags: SymbolFlags) -> bool {
        flags.intersects(SymbolFlags::INTERFACE | SymbolFlags::NAMESPACE)
            || (!self.globals.contains_key(&name) && (self.project.has_config() || flags.intersects(SymbolFlags::TYPE)))
    }
}
