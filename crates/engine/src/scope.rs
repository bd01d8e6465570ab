//! Decides a file's settings, whether it is ignored, and its baseline, for the command and the editor alike.

use crate::baseline;
use crate::config::{Configs, Mistake, Settings};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The configs as they are seen from one folder: where the command runs, or what the editor has open.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub configs: &'a Configs,
    pub top: &'a Path,
}

impl Scope<'_> {
    /// `None` for a file that is ignored.
    pub fn settings_for(self, file: &Path) -> Result<Option<Arc<Settings>>, Mistake> {
        if self.ignores(file, false) {
            return Ok(None);
        }
        let config = self.configs.of_file(file)?;
        Ok((!config.ignores(file, false)).then(|| config.settings_for(file)))
    }

    /// Every config from the top down has a say, so that a folder cannot opt back in with one of its own.
    pub(crate) fn ignores(self, path: &Path, is_folder: bool) -> bool {
        let folders: Vec<_> = path.ancestors().skip(1).take_while(|folder| folder.starts_with(self.top)).collect();
        let has_it = |folder| self.configs.of_folder(folder).is_ok_and(|config| config.ignores(path, is_folder));
        folders.into_iter().rev().any(has_it)
    }

    /// The baseline of the top folder's config. Where that has no config, the one of the path that is linted.
    pub fn baseline_for(self, path: &Path) -> Result<PathBuf, Mistake> {
        let at_top = self.configs.of_folder(self.top)?;
        let config = if at_top.sources.is_empty() { self.configs.of_folder(path)? } else { at_top };
        Ok(baseline::path_for(&config, self.top))
    }
}
