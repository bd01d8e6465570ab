//! Questions about paths and packages that read no source file.

use super::Workspace;
use crate::{FileId, lock};
use jslint_summary::ImportStyle;
use jslint_tree::Name;
use serde_json::Value;
use std::path::Path;
use std::sync::Arc;

impl Workspace {
    /// The file that the compiler, Node or a bundler would load for a specifier. It may be a style or an image.
    pub fn locate(&self, from: FileId, specifier: Name, style: ImportStyle) -> Option<FileId> {
        let (located, import) = (&self.slots[from.index()].located, style.with(specifier));
        let known = lock(located).get(&import).copied();
        known.unwrap_or_else(|| {
            let project = self.project_of(from);
            let path = self.request(&project, self.path(from), style).module_or_asset(specifier.as_str());
            *lock(located).entry(import).or_insert(path.map(|path| self.id_of(&path)))
        })
    }

    /// The nearest package.json above a file, with its folder.
    pub fn package_around<'a>(&self, file: &'a Path) -> Option<(&'a Path, Arc<Value>)> {
        self.disk.scope(file)
    }

    /// The package.json in this very folder.
    pub fn manifest_in(&self, folder: &Path) -> Option<Arc<Value>> {
        self.disk.manifest(folder)
    }

    /// The `type` in the nearest package.json.
    pub fn package_type(&self, id: FileId) -> Option<String> {
        self.disk.scope(self.path(id)).and_then(|(_, manifest)| Some(manifest["type"].as_str()?.to_owned()))
    }
}
