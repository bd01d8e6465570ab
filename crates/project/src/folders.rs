//! What folders hold. Listing one costs less than asking for each name that an import could mean.

use crate::lock;
use rustc_hash::FxHashMap;
use std::ffi::{OsStr, OsString};
use std::fs::FileType;
use std::path::Path;
use std::sync::{Arc, Mutex};

/// Empty for a folder that is missing or cannot be read.
#[derive(Default)]
pub(crate) struct Listing(FxHashMap<OsString, FileType>);

impl Listing {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// A link is not followed.
    pub fn kind(&self, name: impl AsRef<OsStr>) -> Option<FileType> {
        self.0.get(name.as_ref()).copied()
    }
}

#[derive(Default)]
pub(crate) struct Folders(Mutex<FxHashMap<OsString, Arc<Listing>>>);

impl Folders {
    pub fn list(&self, folder: &Path) -> Arc<Listing> {
        if let Some(listing) = lock(&self.0).get(folder.as_os_str()) {
            return Arc::clone(listing);
        }
        let entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
        let listing = Listing(entries.filter_map(|it| Some((it.file_name(), it.file_type().ok()?))).collect());
        Arc::clone(lock(&self.0).entry(folder.into()).or_insert(Arc::new(listing)))
    }
}
