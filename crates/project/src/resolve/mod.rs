//! Module resolution, by the compiler's algorithm: the first file that exists among those that a specifier may mean.

mod bundled;
mod exports;
mod files;
mod outputs;
mod packages;
mod versions;

use crate::disk::{Disk, is_installed};
use crate::options::{CompilerOptions, Resolution};
use crate::{Project, join, lock};
use files::Wanted;
use jslint_summary::ImportStyle;
use outputs::Build;
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, OnceLock};

/// What a project has learned so far.
#[derive(Default)]
pub(crate) struct Resolved {
    packages: Mutex<FxHashMap<PackageQuestion, Option<PathBuf>>>,
    referenced: OnceLock<Vec<Build>>,
}

/// The nearest folder that can bear on a specifier, the specifier, and how it is asked for.
type PackageQuestion = (PathBuf, String, Mode, Resolver);

/// Which condition of a package's `exports` applies.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Mode {
    Import,
    Require,
}

/// Whose rules apply.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Resolver {
    Compiler,
    /// It takes any kind of file, and needs no ending to be written.
    Bundler,
}

/// The imports of one style in one file.
#[derive(Clone, Copy)]
pub(crate) struct Request<'a> {
    disk: &'a Disk,
    project: &'a Project,
    options: &'a CompilerOptions,
    from: &'a Path,
    mode: Mode,
    resolver: Resolver,
}

impl<'a> Request<'a> {
    pub fn new(disk: &'a Disk, project: &'a Project, from: &'a Path, style: ImportStyle) -> Request<'a> {
        let request = Request {
            disk,
            project,
            options: project.options(),
            from,
            mode: Mode::Import,
            resolver: Resolver::Compiler,
        };
        let is_require = match style {
            ImportStyle::Require => true,
            ImportStyle::Dynamic if request.resolution() == Resolution::Node16 => false,
            _ => request.is_commonjs(),
        };
        Request { mode: if is_require { Mode::Require } else { Mode::Import }, ..request }
    }

    fn resolution(&self) -> Resolution {
        if self.resolver == Resolver::Bundler { Resolution::Bundler } else { self.options.resolution() }
    }

    /// With no config, nothing says who runs the code, so what Node or a bundler would find is found.
    fn is_lenient(&self) -> bool {
        self.project.config_files().is_empty() || self.resolver == Resolver::Bundler
    }

    /// The compiler's `getImpliedNodeFormatForFile`.
    fn is_commonjs(&self) -> bool {
        let declared =
            || self.disk.scope(self.from).and_then(|(_, manifest)| Some(manifest["type"].as_str()? == "commonjs"));
        match self.from.extension().and_then(|extension| extension.to_str()) {
            Some("cts" | "cjs") => true,
            Some("mts" | "mjs") => false,
            _ if self.resolution() == Resolution::Node16 => declared().unwrap_or(true),
            _ => is_installed(self.from)
                .then(declared)
                .flatten()
                .unwrap_or(self.options.module.as_deref() == Some("commonjs")),
        }
    }

    /// Whether a path has to be written in full, as in Node's ES modules.
    fn needs_extension(&self) -> bool {
        self.resolution() == Resolution::Node16
            && self.mode == Mode::Import
            && self.project.has_config()
            && !is_installed(self.from)
    }

    /// The compiler's `nodeModuleNameResolverWorker`.
    pub fn module(&self, specifier: &str) -> Option<PathBuf> {
        let specifier = &*crate::paths::with_slashes(specifier);
        let is_relative =
            matches!(specifier, "." | "..") || ["./", "../", "/"].iter().any(|start| specifier.starts_with(start));
        let find = |wanted| if is_relative { self.relative(specifier, wanted) } else { self.mapped(specifier, wanted) };
        let found = match self.resolution() {
            Resolution::Node10 => find(Wanted::Types).or_else(|| find(Wanted::Script)),
            _ => find(Wanted::Any),
        };
        found
            .map(|path| self.disk.real(&path))
            .or_else(|| (!is_relative).then(|| self.remembered_package(specifier))?)
    }

    fn relative(&self, specifier: &str, wanted: Wanted) -> Option<PathBuf> {
        let path = join(self.from.parent()?, specifier);
        let is_folder = matches!(specifier.rsplit('/').next(), Some("" | "." | ".."));
        let at =
            |path: &Path| if is_folder { self.implied_folder(path, wanted) } else { self.file_or_folder(path, wanted) };
        at(&path).or_else(|| {
            // The folders of `rootDirs` count as one.
            let roots = &self.options.root_dirs;
            let rest = roots
                .iter()
                .filter_map(|root| path.strip_prefix(root).ok())
                .min_by_key(|rest| rest.as_os_str().len())?;
            roots.iter().find_map(|root| at(&root.join(rest)))
        })
    }

    /// Through `paths` and `baseUrl`.
    fn mapped(&self, specifier: &str, wanted: Wanted) -> Option<PathBuf> {
        let base = self.options.base_url.as_deref();
        match substitutions(&self.options.paths, specifier) {
            Some(mut targets) => targets
                .find_map(|target| self.named_target(&join(base.unwrap_or(&self.options.paths_base), target), wanted)),
            None => self.file_or_folder(&join(base?, specifier), wanted),
        }
    }

    fn remembered_package(&self, specifier: &str) -> Option<PathBuf> {
        let matters =
            |folder: &&Path| self.disk.manifest(folder).is_some() || self.disk.is_folder(&folder.join("node_modules"));
        let scope = self.from.ancestors().skip(1).find(matters).unwrap_or(self.from);
        let (key, known) =
            ((scope.to_owned(), specifier.to_owned(), self.mode, self.resolver), &self.project.resolved.packages);
        let remembered = lock(known).get(&key).cloned();
        remembered.unwrap_or_else(|| {
            let other = Request { mode: if self.mode == Mode::Import { Mode::Require } else { Mode::Import }, ..*self };
            let found = self.package(specifier).or_else(|| self.is_lenient().then(|| other.package(specifier))?);
            lock(known).entry(key).or_insert(found.map(|path| self.disk.real(&path))).clone()
        })
    }

    /// An entry of `types`, or a `/// <reference types>`. The compiler's `resolveTypeReferenceDirective`.
    pub fn types(&self, name: &str) -> Option<PathBuf> {
        let request = Request { mode: Mode::Require, ..*self };
        let usual_roots = || self.project.root.ancestors().map(|above| above.join("node_modules/@types")).collect();
        let roots: Vec<_> = self.options.type_roots.clone().unwrap_or_else(usual_roots);
        let found = match name.starts_with('.') {
            true => request.relative(name, Wanted::Types),
            false => request
                .in_type_roots(&roots, name)
                .or_else(|| self.in_node_modules(name, Wanted::Types))
                .or_else(|| request.in_node_modules(name, Wanted::Types)),
        };
        found.map(|path| self.disk.real(&path))
    }
}

/// The targets of the best pattern of `paths` or `typesVersions`: an exact one, or the one with the longest prefix.
fn substitutions<'a>(map: &'a [(String, Vec<String>)], specifier: &'a str) -> Option<impl Iterator<Item = String>> {
    let matches = map.iter().rev().filter_map(|(pattern, targets)| match pattern.split_once('*') {
        Some((prefix, suffix)) => Some((prefix.len(), specifier.strip_prefix(prefix)?.strip_suffix(suffix)?, targets)),
        None => (pattern == specifier).then_some((usize::MAX, "", targets)),
    });
    let (_, star, targets) = matches.max_by_key(|&(rank, ..)| rank)?;
    Some(targets.iter().map(move |target| target.replacen('*', star, 1)))
}
