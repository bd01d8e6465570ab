//! What is on disk, asked once. Listing a folder costs less than asking for each name that an import could mean.

use crate::config::read_json;
use crate::{lock, real_path};
use memchr::memmem::Finder;
use rustc_hash::FxHashMap;
use serde_json::Value;
use std::ffi::{OsStr, OsString};
use std::fs::FileType;
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock, Mutex};

/// The keys of a package.json that bear on resolution.
const MANIFEST_KEYS: [&str; 8] = ["name", "type", "main", "types", "typings", "typesVersions", "exports", "imports"];

type Cache<Answer> = Mutex<FxHashMap<OsString, Answer>>;

#[derive(Default)]
struct Listing {
    entries: FxHashMap<OsString, FileType>,
    /// The names that have capitals, by their spelling without.
    capitalized: FxHashMap<String, OsString>,
}

impl Listing {
    fn of(folder: &Path) -> Listing {
        let mut listing = Listing::default();
        for entry in std::fs::read_dir(folder).into_iter().flatten().flatten() {
            let (name, Ok(kind)) = (entry.file_name(), entry.file_type()) else { continue };
            if name.to_string_lossy().contains(char::is_uppercase) {
                listing.capitalized.insert(name.to_string_lossy().to_lowercase(), name.clone());
            }
            listing.entries.insert(name, kind);
        }
        listing
    }

    /// Whether a name that is not listed may be another spelling of one that is.
    fn may_have_respelt(&self, name: &OsStr) -> bool {
        // macOS also takes a letter with an accent in either of its two encodings.
        let Some(name) = name.to_str().filter(|name| name.is_ascii()) else { return true };
        let lower = name.to_ascii_lowercase();
        self.capitalized.contains_key(&lower) || (lower != name && self.entries.contains_key(OsStr::new(&lower)))
    }
}

#[derive(Default)]
pub(crate) struct Disk {
    /// Files that count as absent.
    pub hidden: rustc_hash::FxHashSet<PathBuf>,
    listings: Cache<Arc<Listing>>,
    installed: Cache<Option<FileType>>,
    real_folders: Cache<PathBuf>,
    ignoring_case: Cache<bool>,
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
    outermost_modules(path).is_some()
}

/// The first `node_modules` folder on a path.
pub(crate) fn outermost_modules(path: &Path) -> Option<&Path> {
    const NAME: &str = "node_modules";
    static FINDER: LazyLock<Finder> = LazyLock::new(|| Finder::new(NAME));
    // Searching text takes a fraction of the time of taking a path apart.
    let Some(text) = path.to_str() else { return path.ancestors().filter(|above| above.ends_with(NAME)).last() };
    let is_edge = |letter: Option<char>| letter.is_none_or(std::path::is_separator);
    let is_whole =
        |&at: &usize| is_edge(text[..at].chars().next_back()) && is_edge(text[at + NAME.len()..].chars().next());
    FINDER.find_iter(text.as_bytes()).find(is_whole).map(|at| Path::new(&text[..at + NAME.len()]))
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
        let listing = self.listing(folder);
        listing.entries.get(name).copied().or_else(|| listing.may_have_respelt(name).then(ask)?)
    }

    fn listing(&self, folder: &Path) -> Arc<Listing> {
        remembered(&self.listings, folder, || Arc::new(Listing::of(folder)))
    }

    /// Whether a file that was found has just this name on disk.
    fn is_spelt_right(&self, folder: &Path, name: &OsStr) -> bool {
        let Some(modules) = outermost_modules(folder) else { return self.listing(folder).entries.contains_key(name) };
        // A package's folders are not listed. Where case counts, a name that was found is the right one.
        !remembered(&self.ignoring_case, modules, || crate::ignores_case(modules))
    }

    pub fn is_file(&self, path: &Path) -> bool {
        self.entry(path).is_some_and(|kind| if kind.is_symlink() { path.is_file() } else { kind.is_file() })
            && (self.hidden.is_empty() || !self.hidden.contains(path))
    }

    pub fn is_folder(&self, path: &Path) -> bool {
        self.entry(path).is_some_and(|kind| if kind.is_symlink() { path.is_dir() } else { kind.is_dir() })
    }

    /// The folders that were listed, and the paths in packages that were asked for in vain.
    pub fn searched(&self) -> Vec<PathBuf> {
        let mut paths: Vec<_> = lock(&self.listings).keys().map(PathBuf::from).collect();
        let installed = lock(&self.installed);
        // What is missing in a folder that is missing cannot appear before that folder does.
        let has_folder =
            |path: &Path| path.parent().is_none_or(|folder| installed.get(folder.as_os_str()) != Some(&None));
        let missing = installed.iter().filter(|(_, kind)| kind.is_none()).map(|(path, _)| PathBuf::from(path));
        paths.extend(missing.filter(|path| has_folder(path)));
        paths
    }

    /// The path of a file with links resolved, as far as it exists.
    pub fn real(&self, file: &Path) -> PathBuf {
        match file.parent().zip(file.file_name()) {
            Some((folder, name))
                if self.entry(file).is_none_or(|kind| !kind.is_symlink() && self.is_spelt_right(folder, name)) =>
            {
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
            let is_installed = is_installed(folder);
            let is_needed = |key: &str| {
                MANIFEST_KEYS.contains(&key) || key == "sideEffects" || (!is_installed && key.ends_with("ependencies"))
            };
            manifest.as_object_mut().into_iter().for_each(|keys| keys.retain(|key, _| is_needed(key)));
            Some(Arc::new(manifest))
        })
    }

    /// The nearest package.json above a file, with its folder.
    pub fn scope<'a>(&self, file: &'a Path) -> Option<(&'a Path, Arc<Value>)> {
        file.ancestors().skip(1).find_map(|folder| Some((folder, self.manifest(folder)?)))
    }
}
