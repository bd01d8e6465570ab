//! Questions about paths and packages that read no source file.

use super::Workspace;
use crate::FileId;
use jslint_summary::ImportStyle;
use serde_json::Value;
use std::path::Path;
use std::sync::Arc;

impl Workspace {
    /// The file that the compiler, Node or a bundler would load for a specifier. It may be a style or an image.
    pub fn locate(&self, from: FileId, specifier: &str, style: ImportStyle) -> Option<FileId> {
        let project = self.project_of(from);
        Some(self.id_of(&self.request(&project, self.path(from), style).module_or_asset(specifier)?))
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
