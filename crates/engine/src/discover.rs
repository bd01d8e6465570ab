//! Finds the files to lint.

use crate::config::{Configs, Settings};
use crate::pattern::PathPattern;
use crate::{CURRENT_FOLDER, Fatal, Scope};
use ignore::gitignore::Gitignore;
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
        if let Some(pattern) = PathPattern::of(named)? {
            let (mut found, before) = (Vec::new(), files.len());
            walk(&pattern.folder, configs, &mut found, &mut warnings);
            files.extend(found.into_iter().filter(|file| pattern.matches(file)));
            if files.len() == before {
                return Err(format!("Cannot lint {}: no file matches it.", named.display()));
            }
            workspace.add_folder(pattern.folder);
            continue;
        }
        let path = real_path(named);
        match std::fs::metadata(&path) {
            Err(error) => return Err(format!("Cannot lint {}: {error}.", named.display())),
            Ok(metadata) if metadata.is_dir() => {
                walk(&path, configs, &mut files, &mut warnings);
                workspace.add_folder(path);
            }
            Ok(_) if is_source(&path) => {
                let is_ignored = Scope { configs, top: &CURRENT_FOLDER }.ignores(&path, false);
                files.extend((!is_ignored).then_some(path));
            }
            Ok(_) => warnings
                .push(format!("{} is skipped: it is not JavaScript, TypeScript or a component.", named.display())),
        }
    }
    files.sort();
    files.dedup();
    let mut targets = Vec::with_capacity(files.len());
    for file in files {
        let config = configs.of_file(&file)?;
        if !config.ignores(&file, false) {
            let target = Target { id: workspace.add_linted(&file), settings: config.settings_for(&file) };
            workspace.expect(target.id, target.settings.rules.needs());
            targets.push(target);
        }
    }
    Ok(Discovery { targets, warnings })
}

/// Links to folders are not followed, so there are no loops.
fn walk(root: &Path, configs: &Arc<Configs>, files: &mut Vec<PathBuf>, warnings: &mut Vec<String>) {
    let (configs, top) = (Arc::clone(configs), root.to_owned());
    let repository = root.ancestors().find(|folder| folder.join(".git").exists());
    let mut walker = ignore::WalkBuilder::new(root);
    // As in git, a .gitignore above the repository has no say.
    walker
        .hidden(false)
        .ignore(false)
        .git_global(false)
        .require_git(repository.is_some())
        .parents(!is_ignored_by_git(root, repository));
    walker.filter_entry(move |entry| {
        let is_foreign = ["node_modules", ".git", ".hg", ".jj"].iter().any(|name| entry.file_name() == *name);
        let is_folder = entry.file_type().is_some_and(|kind| kind.is_dir());
        !is_foreign
            && (is_folder || is_source(entry.path()))
            && !Scope { configs: &configs, top: &top }.ignores(entry.path(), is_folder)
    });
    for entry in walker.build() {
        match entry {
            Ok(entry) if entry.file_type().is_some_and(|kind| kind.is_dir()) => {}
            Ok(entry) if entry.path_is_symlink() => {
                files.extend(Some(real_path(entry.path())).filter(|path| !path.is_dir()))
            }
            Ok(entry) => files.push(entry.into_path()),
            Err(error) => warnings.push(format!("Not all was searched: {error}")),
        }
    }
}

/// Whether the folders above ignore all that is in this one. To name it is then to ask for it, as with a file.
fn is_ignored_by_git(folder: &Path, repository: Option<&Path>) -> bool {
    let above = || folder.ancestors().skip(1).take_while(|above| repository.is_none_or(|root| above.starts_with(root)));
    let rules: Vec<_> =
        above().map(|above| Gitignore::new(above.join(".gitignore")).0).filter(|rules| !rules.is_empty()).collect();
    ["_.js", "_.ts"].map(|name| folder.join(name)).iter().all(|file| {
        let mut verdicts = rules.iter().map(|rules| rules.matched_path_or_any_parents(file, false));
        verdicts.find(|verdict| !verdict.is_none()).is_some_and(|verdict| verdict.is_ignore())
    })
}
