//! Loads all that a project reaches, in parallel, and indexes its globals.

use crate::{File, FileId, Origin, Project, Workspace, builtins, join, lock, real_path};
use jslint_summary::{ImportStyle, Language, Part, Reference, SymbolFlags};
use jslint_tree::{Kind, Name, NameSet, NodeId};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

const LARGE_FILE_BYTES: u64 = 128 << 10;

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
    /// The files that may declare each name, in the order in which they merge.
    pub globals: FxHashMap<Name, SmallVec<[FileId; 4]>>,
    /// The files with a `declare module` block of each name. Names may hold a `*`.
    pub ambient_modules: FxHashMap<Name, SmallVec<[FileId; 4]>>,
    pub augmentations: Vec<Augmentation>,
    /// The modules that `export as namespace` makes global.
    pub global_modules: FxHashMap<Name, FileId>,
    /// The names of all that is tagged `@deprecated`, so that no other name needs a look.
    pub deprecated_names: NameSet,
}

struct Crawl<'a> {
    workspace: &'a Workspace,
    lib_folder: Option<PathBuf>,
    seen: Mutex<FxHashSet<FileId>>,
}

impl Crawl<'_> {
    fn visit<'s>(&'s self, scope: &rayon::ScopeFifo<'s>, id: FileId) {
        self.visit_all(scope, vec![id]);
    }

    /// A file that another project has reached already needs no task of its own.
    fn visit_all<'s>(&'s self, scope: &rayon::ScopeFifo<'s>, mut waiting: Vec<FileId>) {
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
            scope.spawn_fifo(move |scope| self.visit_all(scope, self.reached_from(id).collect()));
        }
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

impl Program {
    /// For a caller in the middle of a file. While a thread of a pool waits for `load`, it takes up that pool's other
    /// jobs, so this loads in a pool of its own. `None` if no thread can be started.
    pub fn load_apart(workspace: &Workspace, project: Arc<Project>) -> Option<Program> {
        let load = || {
            let pool =
                rayon::ThreadPoolBuilder::new().num_threads(1).stack_size(jslint_summary::STACK_BYTES).build().ok()?;
            Some(pool.install(|| Program::load(workspace, project, &[])))
        };
        std::thread::scope(|scope| std::thread::Builder::new().spawn_scoped(scope, load).ok()?.join().ok()?)
    }

    /// `linted` are the project's files that will be checked, whether it lists them or not.
    pub fn load(workspace: &Workspace, project: Arc<Project>, linted: &[FileId]) -> Program {
        let crawl = Crawl { workspace, lib_folder: builtins::lib_folder(&project), seen: Mutex::default() };
        rayon::scope_fifo(|scope| {
            // Started last, a large file would leave the other threads idle, and its parser's memory unused after.
            let size = |id| workspace.path(id).metadata().map_or(0, |it| it.len());
            let unread = linted.par_iter().filter(|&&id| !workspace.is_read(id));
            let mut large: Vec<_> = unread.map(|&id| (size(id), id)).filter(|it| it.0 > LARGE_FILE_BYTES).collect();
            large.sort_by_key(|&(size, _)| std::cmp::Reverse(size));
            large.iter().for_each(|&(_, id)| crawl.visit(scope, id));
            let visit = |path: &Path| crawl.visit(scope, workspace.id_of(path));
            match &crawl.lib_folder {
                Some(folder) => builtins::lib_files(&project, folder).iter().for_each(|path| visit(path)),
                None => builtins::EMBEDDED.iter().for_each(|(path, _)| visit(Path::new(path))),
            }
            linted.iter().for_each(|&id| crawl.visit(scope, id));
            let from = project.root.join("_");
            let request = workspace.request(&project, &from, ImportStyle::Static);
            let web = crawl.lib_folder.is_none().then(|| "web".to_owned());
            builtins::type_packages(&project)
                .iter()
                .chain(&web)
                .filter_map(|name| request.types(name))
                .for_each(|path| visit(&path));
            project.members().iter().for_each(|path| visit(path));
        });
        let mut program = Program {
            project,
            globals: FxHashMap::default(),
            ambient_modules: FxHashMap::default(),
            augmentations: Vec::new(),
            global_modules: FxHashMap::default(),
            deprecated_names: NameSet::default(),
        };
        let mut sharing = Vec::new();
        for &id in lock(&crawl.seen).iter() {
            let (deprecated_names, shares, is_declared) = match workspace.outlined(id) {
                Some(outlined) => (&outlined.outline.deprecated_names, true, true),
                None => {
                    let file = workspace.module(id);
                    let is_declared = file.language == Language::Declarations;
                    (&file.deprecated_names, file.may_share_names(), is_declared)
                }
            };
            deprecated_names.iter().for_each(|&name| program.deprecated_names.insert(name));
            let rank = match workspace.origin(id) {
                Origin::Embedded if workspace.path(id) == Path::new(builtins::WEB) => u8::MAX,
                Origin::Lib | Origin::Embedded => builtins::lib_rank(workspace.path(id)),
                _ => 4 - u8::from(is_declared),
            };
            sharing.extend(shares.then_some((rank, id)));
        }
        sharing.sort_unstable_by_key(|&(rank, id)| (rank, workspace.path(id)));
        for (rank, id) in sharing {
            match workspace.outlined(id) {
                _ if rank == u8::MAX => program.index_fallbacks(workspace.module(id)),
                Some(it) => it.parts.iter().zip(&it.outline.parts).for_each(|(&id, part)| program.index_part(id, part)),
                None => program.index(workspace.module(id)),
            }
        }
        program
    }

    fn index_part(&mut self, id: FileId, part: &Part) {
        part.globals.iter().for_each(|&name| add(&mut self.globals, name, id));
        part.modules.iter().for_each(|&name| add(&mut self.ambient_modules, name, id));
    }

    fn index_fallbacks(&mut self, file: &File) {
        for &(name, _) in file.global_containers().flat_map(|container| &container.exports) {
            self.globals.entry(name).or_insert_with(|| SmallVec::from_slice(&[file.id]));
        }
    }

    fn index(&mut self, file: &File) {
        for container in file.global_containers() {
            let is_declared = file.language == Language::Declarations || container.node != file.root;
            for &(name, symbol) in &container.exports {
                if is_declared || self.shares_with_others(name, file.symbol(symbol).flags) {
                    add(&mut self.globals, name, file.id);
                }
            }
        }
        for (block, target, only_adds) in file.module_blocks() {
            match only_adds {
                true => self.augmentations.push(Augmentation { file: file.id, block, target }),
                false => add(&mut self.ambient_modules, target, file.id),
            }
        }
        let Kind::File { body } = file.tree.kind(file.root) else { return };
        for &statement in file.tree.list(body).iter().filter(|_| file.is_module) {
            if let Kind::ExportAsNamespace { name } = file.tree.kind(statement)
                && let Kind::Binding { name, .. } = file.tree.kind(name)
            {
                self.global_modules.entry(name).or_insert(file.id);
            }
        }
    }

    /// Scripts often run apart, so their values are shared only where a config lists them together.
    fn shares_with_others(&self, name: Name, flags: SymbolFlags) -> bool {
        flags.intersects(SymbolFlags::INTERFACE | SymbolFlags::NAMESPACE)
            || (!self.globals.contains_key(&name) && (self.project.has_config() || flags.intersects(SymbolFlags::TYPE)))
    }
}

fn add(index: &mut FxHashMap<Name, SmallVec<[FileId; 4]>>, name: Name, file: FileId) {
    let files = index.entry(name).or_default();
    if files.last() != Some(&file) {
        files.push(file);
    }
}
