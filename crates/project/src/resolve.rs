//! Module resolution: `oxc_resolver`, plus the parts of the compiler's algorithm that it leaves out.

use crate::config::{path_map, read_json};
use crate::folders::Folders;
use crate::{CompilerOptions, Project, join, lock};
use jslint_summary::Language;
use oxc_resolver::{ResolveOptions, Resolver};
use rustc_hash::FxHashMap;
use serde_json::Value;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

/// The compiler version whose `typesVersions` entries apply.
const COMPILER_VERSION: (u32, u32) = (6, 0);

pub(crate) struct Resolvers {
    import: Resolver,
    require: Resolver,
    /// Each package.json that was looked at, if it has `typesVersions`.
    versioned: Mutex<FxHashMap<PathBuf, Option<Arc<Value>>>>,
    /// What a package's specifier leads to, by the nearest folder that can bear on it, and by `is_require`.
    packages: Mutex<FxHashMap<(OsString, String, bool), Option<PathBuf>>>,
}

impl Resolvers {
    /// All resolvers share `base`'s cache of the file system.
    fn new(base: &Resolver, options: &CompilerOptions) -> Resolvers {
        let with_condition = |condition: &str| {
            let mut condition_names = vec!["types".to_owned(), condition.to_owned()];
            condition_names.extend((!options.for_bundler).then(|| "node".to_owned()));
            condition_names.extend(options.conditions.iter().cloned());
            let extensions = [".json", ".ts", ".tsx", ".d.ts", ".js"].map(String::from).into();
            let extension_alias = [(".js", ".ts"), (".js", ".tsx"), (".mjs", ".mts"), (".cjs", ".cts")];
            let aliases = |js: &str| {
                let typed = extension_alias.iter().filter(|it| it.0 == js).map(|it| it.1.to_owned());
                (js.to_owned(), typed.chain([js.replace("js", "ts").replace('.', ".d."), js.to_owned()]).collect())
            };
            let extension_alias = [".js", ".mjs", ".cjs"].map(aliases).into();
            base.clone_with_options(ResolveOptions {
                condition_names,
                extensions,
                extension_alias,
                node_path: false,
                ..Default::default()
            })
        };
        Resolvers {
            import: with_condition("import"),
            require: with_condition("require"),
            versioned: Mutex::default(),
            packages: Mutex::default(),
        }
    }
}

pub(crate) struct Request<'a> {
    pub base: &'a Resolver,
    pub folders: &'a Folders,
    pub project: &'a Project,
    pub from: &'a Path,
    pub is_require: bool,
}

impl Request<'_> {
    fn resolvers(&self) -> &Resolvers {
        self.project.resolvers.get_or_init(|| Resolvers::new(self.base, self.project.options()))
    }

    fn resolver(&self, is_require: bool) -> &Resolver {
        if is_require { &self.resolvers().require } else { &self.resolvers().import }
    }

    fn versioned_manifest(&self, path: &Path) -> Option<Arc<Value>> {
        let read = || read_json(path).ok().filter(|manifest| manifest["typesVersions"].is_object()).map(Arc::new);
        lock(&self.resolvers().versioned).entry(path.to_owned()).or_insert_with(read).clone()
    }

    pub fn module(&self, specifier: &str) -> Option<PathBuf> {
        let found = if specifier.starts_with(['.', '/']) {
            self.plain_file(specifier).or_else(|| self.relative(self.from.parent()?, specifier))
        } else {
            self.mapped(specifier).or_else(|| self.remembered_package(specifier))
        };
        found.filter(|path| Language::of(path).is_some())
    }

    /// The usual relative import: of a source file, with no link on the way.
    fn plain_file(&self, specifier: &str) -> Option<PathBuf> {
        let (steps, name) = specifier.rsplit_once('/').filter(|it| !matches!(it.1, "" | "." | ".."))?;
        let mut path = self.from.parent()?.to_owned();
        for step in steps.split('/') {
            match step {
                "." => {}
                ".." => drop(path.pop()),
                _ if self.folders.list(&path).kind(step)?.is_dir() => path.push(step),
                _ => return None,
            }
        }
        let (listing, mut name) = (self.folders.list(&path), name.strip_suffix(".js").unwrap_or(name).to_owned());
        let stem = name.len();
        let kind = [".ts", ".tsx", ".d.ts", ".js", ".jsx"].iter().find_map(|extension| {
            name.replace_range(stem.., extension);
            listing.kind(&name)
        })?;
        path.push(name);
        kind.is_file().then_some(path)
    }

    fn remembered_package(&self, specifier: &str) -> Option<PathBuf> {
        if specifier.contains(':') {
            return None;
        }
        let matters = |folder: &&Path| {
            let listing = self.folders.list(folder);
            listing.kind("package.json").or(listing.kind("node_modules")).is_some()
        };
        let scope = self.from.ancestors().skip(1).find(matters).unwrap_or(self.from);
        let (key, known) = ((scope.into(), specifier.to_owned(), self.is_require), &self.resolvers().packages);
        let found = lock(known).get(&key).cloned();
        found.unwrap_or_else(|| {
            let found = self.package(specifier);
            lock(known).entry(key).or_insert(found).clone()
        })
    }

    /// False if no `node_modules` above has the package or its types, as with Node's own modules.
    fn may_be_installed(&self, specifier: &str) -> bool {
        let name = specifier.split('/').next().unwrap_or(specifier);
        let has = |folder: &Path| {
            let listing = self.folders.list(folder);
            listing.kind(name).or(listing.kind(format!("{name}.js"))).or(listing.kind(format!("{name}.d.ts"))).is_some()
        };
        let mut roots = self.from.ancestors().skip(1).map(|above| above.join("node_modules"));
        name.starts_with(['@', '#'])
            || roots.any(|it| !self.folders.list(&it).is_empty() && (has(&it) || has(&it.join("@types"))))
    }

    fn relative(&self, folder: &Path, specifier: &str) -> Option<PathBuf> {
        let resolver = self.resolver(self.is_require);
        let typed = resolver.resolve_dts(folder.join("_"), specifier);
        Some(typed.or_else(|_| resolver.resolve(folder, specifier)).ok()?.into_path_buf())
    }

    fn at(&self, path: &Path) -> Option<PathBuf> {
        self.relative(path.parent()?, &format!("./{}", path.file_name()?.to_str()?))
    }

    fn mapped(&self, specifier: &str) -> Option<PathBuf> {
        let options = self.project.options();
        let base = options.base_url.as_deref().unwrap_or(&options.paths_base);
        self.through_map(&options.paths, base, specifier)
            .or_else(|| self.at(&join(options.base_url.as_ref()?, specifier)))
    }

    /// An exact pattern wins, and then the one with the longest prefix.
    fn through_map(&self, map: &[(String, Vec<String>)], base: &Path, specifier: &str) -> Option<PathBuf> {
        let matches = map.iter().filter_map(|(pattern, targets)| match pattern.split_once('*') {
            Some((prefix, suffix)) => {
                Some((prefix.len(), specifier.strip_prefix(prefix)?.strip_suffix(suffix)?, targets))
            }
            None => (pattern == specifier).then_some((usize::MAX, "", targets)),
        });
        let (_, star, targets) = matches.max_by_key(|&(rank, ..)| rank)?;
        targets.iter().find_map(|target| self.at(&join(base, target.replacen('*', star, 1))))
    }

    fn package(&self, specifier: &str) -> Option<PathBuf> {
        let is_json = specifier.ends_with(".json");
        let attempt =
            |is_require| self.resolver(is_require).resolve_dts(self.from, specifier).ok().filter(|_| !is_json);
        let Some(found) = attempt(self.is_require).or_else(|| attempt(!self.is_require)) else {
            let plain = || self.resolver(self.is_require).resolve(self.from.parent()?, specifier).ok();
            let other = || self.versioned(specifier).or_else(|| Some(plain()?.into_path_buf()));
            return (is_json || self.may_be_installed(specifier)).then(other)?;
        };
        if found.package_json().is_some_and(|it| it.exports().is_none() && self.versioned_manifest(it.path()).is_some())
            && let Some(versioned) = self.versioned(specifier)
        {
            return Some(versioned);
        }
        // Through `imports` and `exports`, the resolver settles for JavaScript where there are declarations.
        let declared = match Language::of(found.path()) {
            Some(Language::JavaScript) if specifier.starts_with('#') => self.at(found.path()),
            Some(Language::JavaScript) if !specifier.starts_with("@types/") => {
                self.package(&format!("@types/{}", types_name(specifier)))
            }
            _ => None,
        };
        declared.or(Some(found.into_path_buf()))
    }

    /// Resolves in a package that has `typesVersions`, minding the ranges.
    fn versioned(&self, specifier: &str) -> Option<PathBuf> {
        let name_end = specifier.match_indices('/').nth(usize::from(specifier.starts_with('@')));
        let (name, subpath) = name_end.map_or((specifier, ""), |(at, _)| (&specifier[..at], &specifier[at + 1..]));
        let names = [name.to_owned(), format!("@types/{}", types_name(name))];
        let mut folders =
            self.from.ancestors().skip(1).flat_map(|above| names.iter().map(|it| above.join("node_modules").join(it)));
        let (folder, manifest) =
            folders.find_map(|folder| self.versioned_manifest(&folder.join("package.json")).map(|it| (folder, it)))?;
        let entry = ["typings", "types", "main"].iter().find_map(|key| manifest[key].as_str()).unwrap_or("index");
        let subpath = if subpath.is_empty() { entry.trim_start_matches("./") } else { subpath };
        let map = manifest["typesVersions"].as_object()?.iter().find(|(range, _)| allows_compiler(range));
        let map = map.and_then(|(_, map)| path_map(map)).unwrap_or_default();
        self.through_map(&map, &folder, subpath).or_else(|| self.at(&join(&folder, subpath)))
    }

    /// Resolves an entry of `types`, or a `/// <reference types>`.
    pub fn types(&self, name: &str) -> Option<PathBuf> {
        let roots = self.project.options().type_roots.iter().flatten();
        let in_roots = roots.filter_map(|root| self.at(&join(root, name)));
        in_roots.chain(self.module(name)).find(|path| Language::of(path) != Some(Language::JavaScript))
    }
}

fn types_name(package: &str) -> String {
    package.strip_prefix('@').map_or_else(|| package.to_owned(), |scoped| scoped.replacen('/', "__", 1))
}

fn allows_compiler(range: &str) -> bool {
    let holds = |comparison: &str| {
        let version = comparison.trim_start_matches(['<', '>', '=', '~', '^']);
        let mut numbers = version.split('.').map(|number| number.parse::<u32>().ok());
        let Some(major) = numbers.next().flatten() else { return true };
        let minor = numbers.next().flatten();
        let order = COMPILER_VERSION.0.cmp(&major).then(COMPILER_VERSION.1.cmp(&minor.unwrap_or(COMPILER_VERSION.1)));
        match &comparison[..comparison.len() - version.len()] {
            "<" => order.is_lt(),
            "<=" => order.is_le(),
            ">" => order.is_gt(),
            ">=" => order.is_ge(),
            _ => order.is_eq(),
        }
    };
    let range = range.replace("= ", "=").replace("< ", "<").replace("> ", ">");
    range.split("||").any(|alternative| alternative.split_whitespace().all(holds))
}
