//! Finds the files to lint.

use crate::Fatal;
use crate::config::{Configs, Settings};
use jslint_project::{FileId, Workspace, is_source, real_path};
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(Clone)]
pub struct Target {
    pub id: FileId,
    pub settings: Arc<Settings>,
}

pub struct Discovery {
    /// Sorted by path.
    pub targets: Vec<Target>,
    /// What was skipped, as sentences.
    pub warnings: Vec<String>,
}

/// A file that is named is linted even if git ignores it, but not if the config does.
pub fn discover(paths: &[PathBuf], configs: &Arc<Configs>, workspace: &mut Workspace) -> Result<Discovery, Fatal> {
    let (mut files, mut warnings) = (Vec::new(), Vec::new());
    for named in paths {
        let path = real_path(named);
        match std::fs::metadata(&path) {
            Err(error) => return Err(format!("Cannot lint {}: {error}.", named.display())),
            Ok(metadata) if metadata.is_dir() => {
                walk(&path, configs, &mut files, &mut warnings);
                workspace.add_folder(path);
            }
            Ok(_) if is_source(&path) => files.push(path),
            Ok(_) => warnings.push(format!("{} is skipped: it is not JavaScript or TypeScript.", named.display())),
        }
    }
    files.sort();
    files.dedup();
    let mut targets = Vec::with_capacity(files.len());
    for file in files {
        let config = configs.of_file(&file)?;
        if !config.ignores(&file, false) {
            targets.push(Target { id: workspace.add_linted(&file), settings: config.settings_for(&file) });
        }
    }
    Ok(Discovery { targets, warnings })
}

/// Links to folders are not followed, so there are no loops.
fn walk(root: &Path, configs: &Arc<Configs>, files: &mut Vec<PathBuf>, warnings: &mut Vec<String>) {
    let configs = Arc::clone(configs);
    let mut walker = ignore::WalkBuilder::new(root);
    walker.hidden(false).ignore(false).git_global(false).require_git(false).filter_entry(move |entry| {
        let is_ignored = || configs.of_file(entry.path()).is_ok_and(|config| config.ignores(entry.path(), true));
        let is_foreign = ["node_modules", ".git", ".hg", ".jj"].iter().any(|name| entry.file_name() == *name);
        !(is_foreign || (entry.file_type().is_some_and(|kind| kind.is_dir()) && is_ignored()))
    });
    for entry in walker.build() {
        match entry {
            Ok(entry) if !is_source(entry.path()) || entry.file_type().is_some_and(|kind| kind.is_dir()) => {}
            Ok(entry) if entry.path_is_symlink() => {
                files.extend(Some(real_path(entry.path())).filter(|path| !path.is_dir()))
            }
            Ok(entry) => files.push(entry.into_path()),
            Err(error) => warnings.push(format!("Not all was searched: {error}")),
        }
    }
}
