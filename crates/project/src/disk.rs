//! What is on disk, asked once. Listing a folder costs less than asking for each name that an import could mean.

use crate::config::read_json;
use crate::{lock, real_path};
use rustc_hash::FxHashMap;
use serde_json::Value;
use std::ffi::OsString;
use std::fs::FileType;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

/// The keys of a package.json that bear on resolution.
const MANIFEST_KEYS: [&str; 8] = ["name", "type", "main", "types", "typings", "typesVersions", "exports", "imports"];

type Cache<Answer> = Mutex<FxHashMap<OsString, Answer>>;
type Listing = FxHashMap<OsString, FileType>;

#[derive(Default)]
pub(crate) struct Disk {
    /// Files that count as absent.
    pub hidden: rustc_hash::FxHashSet<PathBuf>,
    listings: Cache<Arc<Listing>>,
    installed: Cache<Option<FileType>>,
    real_folders: Cache<PathBuf>,
    manifests: Cache<Option<Arc<Value>>>,
}

/// The lock is not held while `ask` runs.
fn remembered<Answer: Clone>(cache: &Cache<Answer>, path: &Path, ask: impl FnOnce() -> Answer) -> Answer {
    let known = lock(cache).get(path.as_os_str()).cloned();
    known.unwrap_or_else(|| {
        let answer = ask();
        lock(cache).entry(path.into()).or_insert(answer).clone()
    })
}

pub(crate) fn is_installed(path: &Path) -> bool {
    memchr::memmem::find(path.as_os_str().as_encoded_bytes(), b"node_modules").is_some()
        && path.components().any(|part| part.as_os_str() == "node_modules")
}

impl Disk {
    /// A link is not followed.
    fn entry(&self, path: &Path) -> Option<FileType> {
        let ask =
            || remembered(&self.installed, path, || path.symlink_metadata().ok().map(|metadata| metadata.file_type()));
        // A package may hold thousands of files of which a project imports three.
        let Some((folder, name)) = path.parent().zip(path.file_name()).filter(|(folder, _)| !is_installed(folder))
        else {
            return ask();
        };
        let listing = remembered(&self.listings, folder, || {
            let entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
            Arc::new(entries.filter_map(|entry| Some((entry.file_name(), entry.file_type().ok()?))).collect())
        });
        let ignores_case = cfg!(any(windows, target_os = "macos"));
        listing.get(name).copied().or_else(|| ignores_case.then(ask)?)
    }

    pub fn is_file(&self, path: &Path) -> bool {
        self.entry(path).is_some_and(|kind| if kind.is_symlink() { path.is_file() } else { kind.is_file() })
            && (self.hidden.is_empty() || !self.hidden.contains(path))
    }

    pub fn is_folder(&self, path: &Path) -> bool {
        self.entry(path).is_some_and(|kind| if kind.is_symlink() { path.is_dir() } else { kind.is_dir() })
    }

    /// The path of a file with links resolved, as far as it exists.
    pub fn real(&self, file: &Path) -> PathBuf {
        match file.parent().zip(file.file_name()) {
            Some((folder, name)) if !self.entry(file).is_some_and(|kind| kind.is_symlink()) => {
                remembered(&self.real_folders, folder, || real_path(folder)).join(name)
            }
            _ => real_path(file),
        }
    }

    /// The package.json in a folder. One that does not parse counts as empty.
    pub fn manifest(&self, folder: &Path) -> Option<Arc<Value>> {
        remembered(&self.manifests, folder, || {
            let path = Some(folder.join("package.json")).filter(|path| self.is_file(path))?;
            let mut manifest = read_json(&path).unwrap_or_default();
            manifest
                .as_object_mut()
                .into_iter()
                .for_each(|keys| keys.retain(|key, _| MANIFEST_KEYS.contains(&key.as_str())));
            Some(Arc::new(manifest))
        })
    }

    /// The nearest package.json above a file, with its folder.
    pub fn scope<'a>(&self, file: &'a Path) -> Option<(&'a Path, Arc<Value>)> {
        file.ancestors().skip(1).find_map(|folder| Some((folder, self.manifest(folder)?)))
    }
}
