//! Notices changes on disk, also under clients that watch no files.

use jslint_project::is_source;
use rustc_hash::FxHashMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

#[derive(PartialEq)]
struct Stamp {
    /// `None` for a path that does not exist.
    written: Option<(SystemTime, u64)>,
    /// For a folder: the entries that can matter. Its time also moves when an editor saves by renaming.
    entries: Option<Vec<OsString>>,
}

fn written(path: &Path) -> Option<(SystemTime, u64)> {
    let metadata = std::fs::metadata(path).ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}

fn entries(folder: &Path) -> Option<Vec<OsString>> {
    let all = std::fs::read_dir(folder).ok()?.flatten();
    let matters = |entry: &std::fs::DirEntry| {
        is_source(&entry.path())
            || entry.path().extension().is_some_and(|entry| entry == "json")
            || entry.path().is_dir()
    };
    let mut names: Vec<_> = all.filter(matters).map(|entry| entry.file_name()).collect();
    names.sort();
    Some(names)
}

#[derive(Default)]
pub struct Disk(FxHashMap<PathBuf, Stamp>);

impl Disk {
    pub fn watch(&mut self, path: &Path) {
        if !self.0.contains_key(path) {
            self.0.insert(path.to_owned(), Stamp { written: written(path), entries: entries(path) });
        }
    }

    pub fn is_watched(&self, path: &Path) -> bool {
        self.0.contains_key(path)
    }

    /// The paths that have changed since the last look.
    pub fn changes(&mut self) -> Vec<PathBuf> {
        let mut changed = Vec::new();
        for (path, stamp) in &mut self.0 {
            let now = written(path);
            if now != stamp.written {
                let before = std::mem::replace(stamp, Stamp { written: now, entries: entries(path) });
                if stamp.entries.is_none() || stamp.entries != before.entries {
                    changed.push(path.clone());
                }
            }
        }
        changed
    }
}
