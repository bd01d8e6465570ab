//! Finds a package, and a file in it.

use super::{Mode, Request, substitutions};
use crate::join;
use crate::options::Resolution;
use crate::resolve::files::Wanted;
use crate::resolve::versions::paths_for_compiler;
use std::path::{Path, PathBuf};

/// `@scope/name/sub/path` as `@scope/name` and `sub/path`.
fn split_name(specifier: &str) -> (&str, &str) {
    let end = specifier.match_indices('/').nth(usize::from(specifier.starts_with('@')));
    end.map_or((specifier, ""), |(at, _)| (&specifier[..at], &specifier[at + 1..]))
}

/// `@scope/name` is `scope__name` under `@types`.
fn types_name(specifier: &str) -> String {
    specifier.strip_prefix('@').map_or_else(|| specifier.to_owned(), |scoped| scoped.replacen('/', "__", 1))
}

impl Request<'_> {
    pub(super) fn reads_exports(&self) -> bool {
        self.resolution() != Resolution::Node10 && !self.options.ignores_exports
    }

    pub(super) fn package(&self, specifier: &str) -> Option<PathBuf> {
        if specifier.starts_with('#') {
            return self.own_import(specifier);
        }
        if specifier.contains(':') {
            return None;
        }
        let in_roots = || self.in_type_roots(self.options.type_roots.as_ref()?, specifier);
        self.own_export(specifier)
            .or_else(|| self.in_node_modules(specifier, Wanted::Types))
            .or_else(|| self.in_node_modules(specifier, Wanted::Script))
            .or_else(in_roots)
    }

    fn own_import(&self, specifier: &str) -> Option<PathBuf> {
        let (folder, manifest) = self
            .disk
            .scope(self.from)
            .filter(|_| self.resolution() != Resolution::Node10 && !self.options.ignores_imports)?;
        self.through_map(folder, manifest["imports"].as_object()?, specifier, Wanted::Any)
    }

    /// A package may import itself by name.
    fn own_export(&self, specifier: &str) -> Option<PathBuf> {
        let (name, subpath) = split_name(specifier);
        let (folder, manifest) =
            self.disk.scope(self.from).filter(|(_, manifest)| self.reads_exports() && manifest["name"] == name)?;
        [Wanted::Types, Wanted::Script]
            .into_iter()
            .find_map(|wanted| self.through_exports(folder, &manifest["exports"], subpath, wanted))
    }

    pub(super) fn in_type_roots(&self, roots: &[PathBuf], name: &str) -> Option<PathBuf> {
        let loose = Request { mode: Mode::Require, ..*self };
        roots.iter().filter(|root| self.disk.is_folder(root)).find_map(|root| {
            let name = if root.ends_with("node_modules/@types") { types_name(name) } else { name.to_owned() };
            loose.file_or_folder(&join(root, name), Wanted::Types)
        })
    }

    pub(super) fn in_node_modules(&self, specifier: &str, wanted: Wanted) -> Option<PathBuf> {
        let above = self.from.ancestors().skip(1).filter(|folder| !folder.ends_with("node_modules"));
        above.map(|folder| folder.join("node_modules")).filter(|modules| self.disk.is_folder(modules)).find_map(
            |modules| {
                let declared = || self.installed(&modules.join("@types"), &types_name(specifier), wanted);
                self.installed(&modules, specifier, wanted).or_else(|| (wanted == Wanted::Types).then(declared)?)
            },
        )
    }

    /// The compiler's `loadModuleFromSpecificNodeModulesDirectory`.
    fn installed(&self, modules: &Path, specifier: &str, wanted: Wanted) -> Option<PathBuf> {
        let (name, subpath) = split_name(specifier);
        let (root, path) = (modules.join(name), join(modules, specifier));
        if !self.disk.is_folder(&root) {
            return self.file(&path, wanted);
        }
        let manifest = self.disk.manifest(&root).unwrap_or_default();
        if self.reads_exports() && !manifest["exports"].is_null() {
            return self.through_exports(&root, &manifest["exports"], subpath, wanted);
        }
        if subpath.is_empty() {
            return self.folder(&root, wanted);
        }
        let has_own_manifest = self.disk.manifest(&path).is_some();
        let paths = paths_for_compiler(&manifest).filter(|_| !has_own_manifest).unwrap_or_default();
        match substitutions(&paths, subpath) {
            Some(mut targets) => targets.find_map(|target| self.named_target(&join(&root, target), wanted)),
            None => self
                .file(&path, wanted)
                .or_else(|| (has_own_manifest || !self.needs_extension()).then(|| self.folder(&path, wanted))?),
        }
    }

    /// What a folder's package.json names, or else its index. The compiler's `loadNodeModuleFromDirectoryWorker`.
    pub(super) fn folder(&self, folder: &Path, wanted: Wanted) -> Option<PathBuf> {
        let Some(manifest) = self.disk.manifest(folder) else { return self.index(folder, wanted) };
        let keys: &[_] = if wanted == Wanted::Script { &["main"] } else { &["typings", "types", "main"] };
        let entry = keys.iter().find_map(|key| manifest[key].as_str().filter(|entry| !entry.is_empty()));
        let loose = Request { mode: Mode::Require, ..*self };
        let at = |path: PathBuf| {
            loose.named_file(&path, wanted).or_else(|| loose.file(&path, wanted)).or_else(|| loose.index(&path, wanted))
        };
        let paths = paths_for_compiler(&manifest).unwrap_or_default();
        match substitutions(&paths, entry.unwrap_or("index").trim_start_matches("./")) {
            Some(mut targets) => targets.find_map(|target| at(join(folder, target))),
            None => entry.and_then(|entry| at(join(folder, entry))).or_else(|| self.index(folder, wanted)),
        }
    }
}
