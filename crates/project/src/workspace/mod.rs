mod imports;
mod lending;
mod lookups;
mod sketches;

use crate::builtins::EMBEDDED;
use crate::disk::{Disk, is_installed, outermost_modules};
use crate::locate::Locator;

use crate::{Encoding, File, FileId, Origin, Project, lock, read_text};
use jslint_summary::{Checks, Import, Language, Needs, Outline, Summary};
use jslint_tree::Span;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::ffi::OsString;
use std::hash::BuildHasher;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock};

/// A package's declaration file, whose parts are parsed when they are first needed.
pub(crate) struct Outlined {
    text: OutlinedText,
    pub outline: Outline,
    /// One for each part of the outline.
    pub parts: Vec<FileId>,
}

enum OutlinedText {
    /// Each part takes a copy of its piece.
    Split(String),
    /// The one part takes it over.
    Whole(Mutex<Option<String>>),
}

pub(crate) struct Slot {
    path: PathBuf,
    origin: Origin,
    language: Option<Language>,
    checks: Checks,
    /// What its rules need, beside types.
    needs: Needs,
    /// All that is kept of a file that was linted without types and has findings.
    kept_text: OnceLock<(String, Encoding)>,
    draft_of: Option<FileId>,
    /// Text that stands in for what is on disk.
    replacement: Option<(String, Encoding)>,
    part_of: Option<(FileId, Span)>,
    outlined: OnceLock<Option<Outlined>>,
    sketched: OnceLock<Option<sketches::Sketched>>,
    pub file: OnceLock<File>,
    /// What importers see while the file does not parse.
    last_good: Option<Box<File>>,
    imports: OnceLock<FxHashMap<Import, FileId>>,
    references: OnceLock<Vec<FileId>>,
    /// Where a bundler would find what it names.
    located: Mutex<FxHashMap<Import, Option<FileId>>>,
}

impl Slot {
    pub fn blank_draft(&self, of: FileId) -> Slot {
        Slot { checks: self.checks, needs: self.needs, draft_of: Some(of), ..Slot::new(&self.path, self.origin, None) }
    }

    fn new(path: &Path, origin: Origin, part_of: Option<(FileId, Span)>) -> Slot {
        Slot {
            path: path.to_owned(),
            origin,
            language: Language::of(path),
            checks: Checks::Grammar,
            needs: Needs::empty(),
            kept_text: OnceLock::new(),
            draft_of: None,
            replacement: None,
            part_of,
            outlined: OnceLock::new(),
            sketched: OnceLock::new(),
            file: OnceLock::new(),
            last_good: None,
            imports: OnceLock::new(),
            references: OnceLock::new(),
            located: Mutex::default(),
        }
    }
}

/// Every file that has been named so far. Each is read, summarized and resolved when first needed.
#[derive(Default)]
pub struct Workspace {
    pub(crate) slots: boxcar::Vec<Slot>,
    pub(crate) drafts: crate::drafts::Drafts,
    ids: Mutex<FxHashMap<OsString, FileId>>,
    disk: Disk,
    locator: Locator,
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

    /// Keeps imports from leading to a file, as for an old declaration that would stand in for its own source.
    pub fn hide(&mut self, file: PathBuf) {
        self.disk.hidden.insert(file);
    }

    /// Names a file that will be linted. The path must be real and absolute.
    pub fn add_linted(&mut self, path: &Path) -> FileId {
        let id = self.id_of(path);
        if let Some(slot) = self.slots.get_mut(id.index()).filter(|slot| slot.checks != Checks::All) {
            slot.checks = Checks::All;
            slot.file.take();
            self.forget_outline(id);
        }
        id
    }

    /// Says what a file's rules will need, so that one parse serves them.
    pub fn expect(&mut self, id: FileId, needs: Needs) {
        self.slots.get_mut(id.index()).into_iter().for_each(|slot| slot.needs = needs);
    }

    /// Replaces a file's text, or with `None` goes back to what is on disk.
    pub fn set_text(&mut self, id: FileId, text: Option<(String, Encoding)>) {
        let Some(slot) = self.slots.get_mut(id.index()) else { return };
        let previous = slot.file.take().filter(|file| file.has_syntax).map(Box::new).or(slot.last_good.take());
        slot.last_good = previous.filter(|_| text.is_some());
        slot.replacement = text;
        slot.kept_text.take();
        slot.sketched.take();
        slot.imports.take();
        slot.references.take();
        self.forget_outline(id);
    }

    /// Takes the summary of the text that was just set, from a caller that has made one with the file's needs.
    pub fn adopt(&mut self, id: FileId, summary: Summary, encoding: Encoding) {
        self.slots[id.index()].file.get_or_init(|| self.file_of(id, summary, encoding));
    }

    fn forget_outline(&mut self, id: FileId) {
        let outlined = self.slots.get_mut(id.index()).and_then(|slot| slot.outlined.take()).flatten();
        for part in outlined.iter().flat_map(|it| &it.parts) {
            self.slots.get_mut(part.index()).and_then(|slot| slot.file.take());
        }
    }

    /// Forgets what was learned about folders, configs and packages, and keeps the files.
    pub fn forget_layout(&mut self) {
        self.locator = Locator::with_folders(std::mem::take(&mut self.locator.named_folders));
        self.disk = Disk::default();
        for index in 0..self.slots.count() {
            if let Some(slot) = self.slots.get_mut(index) {
                slot.located = Mutex::default();
                slot.sketched.take();
                slot.imports.take();
                slot.references.take();
            }
        }
    }

    /// Where a new file could change what an import leads to.
    pub fn searched_paths(&self) -> Vec<PathBuf> {
        self.disk.searched()
    }

    /// The folders that the user has named.
    pub fn folders(&self) -> &[PathBuf] {
        &self.locator.named_folders
    }

    pub fn find(&self, path: &Path) -> Option<FileId> {
        lock(&self.ids).get(path.as_os_str()).copied()
    }

    /// A file that is on no disk, and sees what one at its path would see. One path always has one text.
    pub fn file_in_memory(&self, path: &Path, text: &str) -> &File {
        self.file(self.id_with(path, Some(text)))
    }

    pub(crate) fn id_of(&self, path: &Path) -> FileId {
        self.id_with(path, None)
    }

    fn id_with(&self, path: &Path, text: Option<&str>) -> FileId {
        let mut ids = lock(&self.ids);
        if let Some(&id) = ids.get(path.as_os_str()) {
            return id;
        }
        let is_lib = path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"lib."))
            && path
                .parent()
                .is_some_and(|folder| folder.ends_with("lib") && folder.to_string_lossy().contains("typescript"));
        let origin = match () {
            _ if path.starts_with("<built-in>") => Origin::Embedded,
            _ if is_lib => Origin::Lib,
            _ if is_installed(path) => Origin::Package,
            _ => Origin::Project,
        };
        let replacement = text.map(|text| (text.to_owned(), Encoding::default()));
        let id = FileId(self.slots.push(Slot { replacement, ..Slot::new(path, origin, None) }) as u32);
        ids.insert(path.into(), id);
        id
    }

    pub fn path(&self, id: FileId) -> &Path {
        &self.slots[id.index()].path
    }

    pub fn origin(&self, id: FileId) -> Origin {
        self.slots[id.index()].origin
    }

    pub(crate) fn is_read(&self, id: FileId) -> bool {
        let slot = &self.slots[id.index()];
        slot.file.get().is_some() || slot.outlined.get().is_some() || slot.sketched.get().is_some()
    }

    /// The files that have been read from disk and not replaced.
    pub fn files_from_disk(&self) -> impl Iterator<Item = FileId> {
        let is_on_disk = |slot: &Slot| {
            slot.replacement.is_none()
                && slot.origin != Origin::Embedded
                && slot.part_of.is_none()
                && slot.draft_of.is_none()
        };
        let ids = self.slots.iter().filter(move |(_, it)| is_on_disk(it)).map(|(index, _)| FileId(index as u32));
        ids.filter(|&id| self.is_read(id))
    }

    /// `None` for a file that has to be parsed to learn what it declares.
    pub(crate) fn outlined(&self, id: FileId) -> Option<&Outlined> {
        let slot = &self.slots[id.index()];
        let outline = || {
            let is_installed = matches!(slot.origin, Origin::Package | Origin::Lib) && slot.checks == Checks::Grammar;
            if !is_installed || slot.replacement.is_some() || Language::of(&slot.path)? != Language::Declarations {
                return None;
            }
            let (text, _) = read_text(&slot.path).ok()?;
            let outline = Outline::of(&text)?;
            let add = |span| FileId(self.slots.push(Slot::new(&slot.path, slot.origin, Some((id, span)))) as u32);
            let (text, parts) = match outline.parts.len() {
                1 => (OutlinedText::Whole(Mutex::new(Some(text))), vec![id]),
                _ => (OutlinedText::Split(text), outline.parts.iter().map(|it| add(it.span)).collect()),
            };
            Some(Outlined { text, outline, parts })
        };
        slot.outlined.get_or_init(outline).as_ref()
    }

    /// The text of a file that is parsed in parts.
    fn split_text(&self, id: FileId) -> Option<&str> {
        match &self.slots[id.index()].outlined.get()?.as_ref()?.text {
            OutlinedText::Split(text) => Some(text),
            OutlinedText::Whole(_) => None,
        }
    }

    fn take_outlined_text(&self, id: FileId) -> Option<String> {
        match &self.slots[id.index()].outlined.get()?.as_ref()?.text {
            OutlinedText::Split(text) => Some(text.clone()),
            OutlinedText::Whole(text) => lock(text).take(),
        }
    }

    /// The text of a file as other files see it.
    pub fn text(&self, id: FileId) -> &str {
        let slot = &self.slots[id.index()];
        let kept = slot.kept_text.get().filter(|_| slot.file.get().is_none()).map(|(text, _)| text.as_str());
        self.split_text(id).or(kept).unwrap_or_else(|| &self.module(id).text)
    }

    /// Puts a file into the first of these tsconfigs that lists it, whatever config is nearer.
    pub fn prefer_configs(&mut self, id: FileId, configs: &[PathBuf]) {
        self.locator.prefer(&self.slots[id.index()].path, configs);
    }

    fn read(&self, id: FileId) -> Result<(String, Encoding), String> {
        let slot = &self.slots[id.index()];
        let held = match slot.part_of {
            Some((whole, span)) => self.split_text(whole).map(|text| span.text(text).to_owned()),
            None if slot.origin == Origin::Embedded => {
                EMBEDDED.iter().find(|it| Path::new(it.0) == slot.path).map(|it| it.1.to_owned())
            }
            None => self.take_outlined_text(id),
        };
        let text = held
            .map(|text| (text, Encoding::default()))
            .or_else(|| slot.kept_text.get().cloned())
            .or_else(|| slot.replacement.clone());
        text.map_or_else(|| read_text(&slot.path), Ok)
    }

    pub fn file(&self, id: FileId) -> &File {
        self.drafts_of(id).next().unwrap_or_else(|| self.file_before_drafts(id))
    }

    fn file_before_drafts(&self, id: FileId) -> &File {
        self.slots[id.index()].file.get_or_init(|| self.summarize(id, self.read(id)))
    }

    pub(crate) fn summarize(&self, id: FileId, text: Result<(String, Encoding), String>) -> File {
        self.summarize_for(id, text, self.slots[id.index()].needs | Needs::TYPES)
    }

    fn summarize_for(&self, id: FileId, text: Result<(String, Encoding), String>, needs: Needs) -> File {
        let slot = &self.slots[id.index()];
        let (summary, encoding) = match text {
            Ok((text, encoding)) => {
                let summary = catch_unwind(AssertUnwindSafe(|| self.summary_of(slot, text, needs)));
                (summary.unwrap_or_else(|panic| Summary::failed(panic_text(&*panic))), encoding)
            }
            Err(message) => (Summary::failed(message), Encoding::default()),
        };
        self.file_of(id, summary, encoding)
    }

    fn file_of(&self, id: FileId, summary: Summary, encoding: Encoding) -> File {
        let slot = &self.slots[id.index()];
        let whole = slot.part_of.map_or((slot.draft_of.unwrap_or(id), 0), |(whole, span)| (whole, span.start));
        let key = FxBuildHasher.hash_one((slot.path.file_name(), summary.tree.size() + whole.1 as usize));
        File { id, path: slot.path.clone(), origin: slot.origin, encoding, key, whole, summary }
    }

    /// The rare file that looks like a script is read again if its config makes a module of it.
    fn summary_of(&self, slot: &Slot, text: String, needs: Needs) -> Summary {
        let summary = Summary::with(&slot.path, text, slot.checks, needs);
        let is_source = matches!(summary.language, Language::JavaScript | Language::TypeScript);
        let is_forced = || {
            let is_in_module_package =
                || self.disk.scope(&slot.path).is_some_and(|(_, manifest)| manifest["type"] == "module");
            self.locator.project_of(&slot.path).options().forces_module(is_in_module_package)
        };
        if !summary.is_module && is_source && slot.origin == Origin::Project && is_forced() {
            return Summary::of_module(&slot.path, summary.text, slot.checks, needs);
        }
        summary
    }

    /// A file as other files see it.
    pub fn module(&self, id: FileId) -> &File {
        let file = self.file_before_drafts(id);
        let last_good = self.slots[id.index()].last_good.as_deref().filter(|_| !file.has_syntax);
        self.drafts_of(id).find(|draft| draft.has_syntax).or(last_good).unwrap_or(file)
    }

    pub fn project_of(&self, id: FileId) -> Arc<Project> {
        let path = self.path(id);
        // A package resolves its own imports under the options of the project that installed it.
        match outermost_modules(path) {
            Some(modules) if self.slots[id.index()].checks != Checks::All => {
                self.locator.project_of(&modules.with_extension("ts"))
            }
            _ => self.locator.project_of(path),
        }
    }
}
