//! Leads from a project's build, which may be stale or missing, back to its sources.

use super::Request;
use crate::config::Config;
use crate::disk::{Disk, is_installed};
use crate::options::CompilerOptions;
use crate::real_path;
use crate::resolve::files::split_ending;
use jslint_summary::Language;
use std::path::{Path, PathBuf};

/// Where one project compiles from and to.
pub(super) struct Build {
    sources: Vec<PathBuf>,
    outputs: Vec<PathBuf>,
}

impl Build {
    fn of(options: &CompilerOptions, folder: &Path) -> Build {
        // With no `rootDir`, older compilers take the folder that all sources are in.
        let sources =
            options.root_dir.clone().map_or_else(|| vec![folder.to_owned(), folder.join("src")], |root| vec![root]);
        Build { sources, outputs: options.declaration_dir.iter().chain(&options.out_dir).cloned().collect() }
    }

    fn source_of(&self, output: &Path, disk: &Disk) -> Option<PathBuf> {
        let inside = self.outputs.iter().find_map(|folder| output.strip_prefix(folder).ok())?;
        let (stem, endings) = split_ending(inside.to_str()?)?;
        let names = endings.iter().filter(|ending| !ending.starts_with(".d.")).map(|ending| format!("{stem}{ending}"));
        names.flat_map(|name| self.sources.iter().map(move |folder| folder.join(&name))).find(|path| disk.is_file(path))
    }
}

/// The projects that a config refers to, directly or through others.
fn referenced_builds(config: &Config) -> Vec<Build> {
    let (mut paths, mut builds) = (config.references.clone(), Vec::new());
    while let Some(path) = paths.get(builds.len()).map(|path| real_path(path)) {
        let referenced = Config::load(&path);
        builds.push(Build::of(&referenced.options, path.parent().unwrap_or(&path)));
        let new: Vec<_> = referenced.references.into_iter().filter(|next| !paths.contains(next)).collect();
        paths.extend(new);
    }
    builds
}

impl Request<'_> {
    /// The source of a declaration file that a referenced project builds.
    pub(super) fn referenced_source(&self, path: &Path) -> Option<PathBuf> {
        let config = &self.project.config;
        if config.references.is_empty()
            || self.options.reads_builds
            || Language::of(path) != Some(Language::Declarations)
        {
            return None;
        }
        let real = self.disk.real(path);
        self.project
            .resolved
            .referenced
            .get_or_init(|| referenced_builds(config))
            .iter()
            .find_map(|build| build.source_of(&real, self.disk))
    }

    /// The source of a file that the project's own package.json names in its build.
    pub(super) fn own_source(&self, package: &Path, path: &Path) -> Option<PathBuf> {
        let is_own = !is_installed(path) && self.project.root.starts_with(package);
        is_own.then(|| Build::of(self.options, &self.project.root).source_of(path, self.disk))?
    }
}
