use crate::builtins::EMBEDDED;
use crate::locate::Locator;
use crate::resolve::Request;
use crate::{Encoding, Project, lock, read_text};
use jslint_summary::{Checks, Language, Summary};
use jslint_tree::Name;
use oxc_resolver::Resolver;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::hash::BuildHasher;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock};

/// Ids depend on thread timing, so they have no order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FileId(u32);

impl FileId {
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Project,
    /// Under `node_modules`.
    Package,
    /// TypeScript's own declarations.
    Lib,
    Embedded,
}

pub struct File {
    pub id: FileId,
    pub path: PathBuf,
    pub origin: Origin,
    pub encoding: Encoding,
    /// A hash of the end of the path, which is the same in every run and every checkout.
    pub key: u64,
    pub summary: Summary,
}

impl std::ops::Deref for File {
    type Target = Summary;

    #[inline]
    fn deref(&self) -> &Summary {
        &self.summary
    }
}

struct Slot {
    path: PathBuf,
    origin: Origin,
    checks: Checks,
    /// Text that stands in for what is on disk.
    replacement: Option<(String, Encoding)>,
    file: OnceLock<File>,
    /// What importers see while the file does not parse.
    last_good: Option<File>,
    imports: OnceLock<FxHashMap<Name, FileId>>,
    references: OnceLock<Vec<FileId>>,
}

/// Every file that has been named so far. Each is read, summarized and resolved when first needed.
#[derive(Default)]
pub struct Workspace {
    slots: boxcar::Vec<Slot>,
    ids: Mutex<FxHashMap<PathBuf, FileId>>,
    locator: Locator,
    resolver: Resolver,
}

/// What a caught panic said.
pub fn panic_text(panic: &(dyn std::any::Any + Send)) -> String {
    let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
    format!("jslint failed on this file, which is a bug in jslint: {}", text.unwrap_or("no details"))
}

impl Workspace {
    /// Says that the user named this folder, so that it counts as a project if nothing else marks one.
    pub fn add_folder(&mut self, folder: PathBuf) {
        self.locator.named_folders.push(folder);
    }

    /// Names a file that will be linted. The path must be real and absolute.
    pub fn add_linted(&mut self, path: &Path) -> FileId {
        let id = self.id_of(path);
        if let Some(slot) = self.slots.get_mut(id.index()).filter(|slot| slot.checks != Checks::Names) {
            slot.checks = Checks::Names;
            slot.file.take();
        }
        id
    }

    /// Replaces a file's text, or with `None` goes back to what is on disk.
    pub fn set_text(&mut self, id: FileId, text: Option<(String, Encoding)>) {
        let Some(slot) = self.slots.get_mut(id.index()) else { return };
        let previous = slot.file.take().filter(|file| file.has_syntax).or(slot.last_good.take());
        slot.last_good = previous.filter(|_| text.is_some());
        slot.replacement = text;
        slot.imports.take();
        slot.references.take();
    }

    /// Forgets what was learned about folders, configs and packages, and keeps the files.
    pub fn forget_layout(&mut self) {
        self.locator = Locator::with_folders(std::mem::take(&mut self.locator.named_folders));
        self.resolver = Resolver::default();
        for index in 0..self.slots.count() {
            if let Some(slot) = self.slots.get_mut(index) {
                slot.imports.take();
                slot.references.take();
            }
        }
    }

    pub fn find(&self, path: &Path) -> Option<FileId> {
        lock(&self.ids).get(path).copied()
    }

    pub(crate) fn id_of(&self, path: &Path) -> FileId {
        let mut ids = lock(&self.ids);
        if let Some(&id) = ids.get(path) {
            return id;
        }
        let is_lib = path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"lib."))
            && path
                .parent()
                .is_some_and(|folder| folder.ends_with("lib") && folder.to_string_lossy().contains("typescript"));
        let origin = match () {
            _ if path.starts_with("<built-in>") => Origin::Embedded,
            _ if is_lib => Origin::Lib,
            _ if path.components().any(|part| part.as_os_str() == "node_modules") => Origin::Package,
            _ => Origin::Project,
        };
        let id = FileId(self.slots.push(Slot {
            path: path.to_owned(),
            origin,
            checks: Checks::Grammar,
            replacement: None,
            file: OnceLock::new(),
            last_good: None,
            imports: OnceLock::new(),
            references: OnceLock::new(),
        }) as u32);
        ids.insert(path.to_owned(), id);
        id
    }

    pub fn path(&self, id: FileId) -> &Path {
        &self.slots[id.index()].path
    }

    pub(crate) fn origin(&self, id: FileId) -> Origin {
        self.slots[id.index()].origin
    }

    /// The files that have been read from disk and not replaced.
    pub fn files_from_disk(&self) -> impl Iterator<Item = &File> {
        let slots = self.slots.iter().map(|(_, slot)| slot);
        slots
            .filter(|slot| slot.replacement.is_none() && slot.origin != Origin::Embedded)
            .filter_map(|slot| slot.file.get())
    }

    pub fn file(&self, id: FileId) -> &File {
        let slot = &self.slots[id.index()];
        slot.file.get_or_init(|| {
            let embedded =
                EMBEDDED.iter().find(|(path, _)| slot.origin == Origin::Embedded && Path::new(path) == slot.path);
            let text = embedded.map(|(_, text)| ((*text).to_owned(), Encoding::default())).or(slot.replacement.clone());
            let (summary, encoding) = match text.map_or_else(|| read_text(&slot.path), Ok) {
                Ok((text, encoding)) => {
                    let summary = catch_unwind(AssertUnwindSafe(|| Summary::new(&slot.path, text, slot.checks)));
                    (summary.unwrap_or_else(|panic| Summary::failed(panic_text(&*panic))), encoding)
                }
                Err(message) => (Summary::failed(message), Encoding::default()),
            };
            let key = FxBuildHasher.hash_one((slot.path.file_name(), summary.tree.size()));
            File { id, path: slot.path.clone(), origin: slot.origin, encoding, key, summary }
        })
    }

    /// A file as other files see it.
    pub fn module(&self, id: FileId) -> &File {
        let file = self.file(id);
        self.slots[id.index()].last_good.as_ref().filter(|_| !file.has_syntax).unwrap_or(file)
    }

    pub fn project_of(&self, id: FileId) -> Arc<Project> {
        let path = self.path(id);
        // A package resolves its own imports under the options of the project that installed it.
        let outside = (self.origin(id) != Origin::Project)
            .then(|| path.ancestors().filter(|above| above.ends_with("node_modules")).last())
            .flatten();
        match outside {
            Some(modules) if self.slots[id.index()].checks != Checks::Names => {
                self.locator.project_of(&modules.with_extension("ts"))
            }
            _ => self.locator.project_of(path),
        }
    }

    pub(crate) fn request<'a>(&'a self, project: &'a Project, from: &'a Path, is_require: bool) -> Request<'a> {
        Request { base: &self.resolver, project, from, is_require }
    }

    /// The files that a file's module specifiers lead to.
    pub fn imports(&self, id: FileId) -> &FxHashMap<Name, FileId> {
        self.slots[id.index()].imports.get_or_init(|| {
            let file = self.module(id);
            if file.imports.is_empty() {
                return FxHashMap::default();
            }
            let project = self.project_of(id);
            let is_require = file.is_commonjs || file.path.extension().is_some_and(|it| it == "cts");
            let request = self.request(&project, &file.path, is_require);
            file.imports
                .iter()
                .filter_map(|&source| Some((source, self.id_of(&request.module(source.as_str())?))))
                .collect()
        })
    }

    pub(crate) fn references(&self, id: FileId, resolve: impl FnOnce() -> Vec<FileId>) -> &[FileId] {
        self.slots[id.index()].references.get_or_init(resolve)
    }

    /// Whether a file cannot add globals, and so can wait until a type in it is asked for.
    pub(crate) fn can_wait(&self, id: FileId) -> bool {
        match Language::of(self.path(id)) {
            Some(Language::JavaScript) => self.origin(id) == Origin::Package,
            language => language == Some(Language::Json),
        }
    }
}
