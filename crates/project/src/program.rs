//! Indexes the globals of all that a project reaches.

use crate::crawl::reached_files;
use crate::{File, FileId, Origin, Project, Workspace, builtins};
use jslint_summary::{Language, Part, SymbolFlags};
use jslint_tree::{Kind, Name, NameSet, NodeId};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::path::Path;
use std::sync::{Arc, OnceLock};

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
    /// The files that may tag something `@deprecated`.
    deprecating: Vec<FileId>,
    deprecated_names: OnceLock<NameSet>,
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
        let reached = reached_files(workspace, &project, linted);
        let mut program = Program {
            project,
            globals: FxHashMap::default(),
            ambient_modules: FxHashMap::default(),
            augmentations: Vec::new(),
            global_modules: FxHashMap::default(),
            deprecating: Vec::new(),
            deprecated_names: OnceLock::new(),
        };
        let mut sharing = Vec::new();
        for id in reached {
            let (may_deprecate, shares, is_declared) = match (workspace.sketched(id), workspace.outlined(id)) {
                (Some(sketched), _) => (sketched.may_deprecate, false, false),
                (_, Some(outlined)) => (!outlined.outline.deprecated_names.is_empty(), true, true),
                _ => {
                    let file = workspace.module(id);
                    let is_declared = file.language == Language::Declarations;
                    (!file.deprecated_names.is_empty(), file.may_share_names(), is_declared)
                }
            };
            program.deprecating.extend(may_deprecate.then_some(id));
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

    /// The names of all that is tagged `@deprecated`, so that no other name needs a look.
    #[inline]
    pub fn deprecated_names(&self, workspace: &Workspace) -> &NameSet {
        self.deprecated_names.get_or_init(|| {
            let mut names = NameSet::default();
            for &id in &self.deprecating {
                let outlined = workspace.outlined(id).map(|outlined| &outlined.outline.deprecated_names);
                let own = outlined.unwrap_or_else(|| &workspace.module(id).deprecated_names);
                own.iter().for_each(|&name| _ = names.insert(name));
            }
            names
        })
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
