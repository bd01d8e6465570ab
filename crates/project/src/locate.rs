//! Decides which project a file belongs to, and which files a project holds.

use crate::config::Config;
use crate::paths::in_true_case;
use crate::resolve::Resolved;
use crate::{CompilerOptions, is_source, lock};
use globset::{GlobBuilder, GlobSet, GlobSetBuilder};
use jslint_summary::Language;
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock};

const CONFIG_NAMES: [&str; 2] = ["tsconfig.json", "jsconfig.json"];

/// Files that are checked together, with the same options and globals.
pub struct Project {
    pub root: PathBuf,
    pub(crate) config: Config,
    pub(crate) extent: Extent,
    pub(crate) resolved: Resolved,
    members: OnceLock<Vec<PathBuf>>,
    folders: OnceLock<Vec<PathBuf>>,
    lacks_packages: OnceLock<bool>,
}

pub(crate) enum Extent {
    /// What a tsconfig.json or jsconfig.json lists.
    Listed { include: GlobSet, exclude: GlobSet },
    /// All below the root that is not ignored or in a package of its own.
    Tree,
    /// Only the root's own files, where nothing marks a project.
    Folder,
}

impl Project {
    fn new(root: &Path, config: Config, extent: Extent) -> Arc<Project> {
        Arc::new(Project {
            root: root.to_owned(),
            config,
            extent,
            resolved: Resolved::default(),
            members: OnceLock::new(),
            folders: OnceLock::new(),
            lacks_packages: OnceLock::new(),
        })
    }

    fn listed(path: &Path) -> Arc<Project> {
        let (root, mut config) = (path.parent().unwrap_or(path), Config::load(path));
        if config.files.is_none() {
            config.include.get_or_insert_with(|| vec![root.to_owned()]);
        }
        let ignores_case = crate::ignores_case(root);
        for listed in config.files.iter_mut().flatten().filter(|_| ignores_case) {
            *listed = in_true_case(listed);
        }
        for pattern in config.include.iter_mut().flatten().filter(|_| ignores_case) {
            let prefix = literal_prefix(pattern);
            *pattern = in_true_case(&prefix)
                .components()
                .chain(pattern.components().skip(prefix.components().count()))
                .collect();
        }
        let exclude = config.exclude.clone().unwrap_or_else(|| config.options.out_dir.iter().cloned().collect());
        let extent = Extent::Listed {
            include: globs(config.include.iter().flatten(), ignores_case),
            exclude: globs(exclude.iter(), ignores_case),
        };
        Project::new(root, config, extent)
    }

    pub fn options(&self) -> &CompilerOptions {
        &self.config.options
    }

    /// Whether a tsconfig.json or jsconfig.json lists its files.
    pub fn has_config(&self) -> bool {
        matches!(self.extent, Extent::Listed { .. })
    }

    /// Whether the compiler takes types from the JSDoc of its JavaScript files.
    pub fn reads_jsdoc(&self) -> bool {
        self.has_config() && (self.options().allow_js || self.options().check_js)
    }

    /// Whether it depends on packages, and none is installed.
    pub fn lacks_packages(&self) -> bool {
        let has_dependencies = |folder: &Path| {
            crate::config::read_json(&folder.join("package.json")).is_ok_and(|manifest| {
                ["dependencies", "devDependencies", "peerDependencies"].iter().any(|key| manifest[key].is_object())
            })
        };
        *self.lacks_packages.get_or_init(|| {
            self.root.ancestors().all(|above| !above.join("node_modules").is_dir())
                && self.root.ancestors().any(has_dependencies)
        })
    }

    /// Its config, and those that it extends.
    pub fn config_files(&self) -> &[PathBuf] {
        &self.config.sources
    }

    /// The folders that its files are searched in, as far as they are known.
    pub fn folders(&self) -> &[PathBuf] {
        self.folders.get_or_init(|| {
            let members = self.members().iter();
            let above = members.flat_map(|file| file.ancestors().skip(1).take_while(|it| it.starts_with(&self.root)));
            let bases = self.config.include.iter().flatten().map(|pattern| literal_prefix(pattern));
            above.collect::<rustc_hash::FxHashSet<_>>().into_iter().map(Path::to_owned).chain(bases).collect()
        })
    }

    /// What was wrong with its config, as sentences.
    pub fn problems(&self) -> &[String] {
        &self.config.problems
    }

    fn lists(&self, file: &Path) -> bool {
        let Extent::Listed { include, exclude } = &self.extent else { return true };
        let allowed = self.config.options.allow_js || Language::of(file) != Some(Language::JavaScript);
        self.config.files.iter().flatten().any(|listed| listed == file)
            || (allowed && include.is_match(file) && !exclude.is_match(file))
    }

    /// The project's own source files, sorted.
    pub(crate) fn members(&self) -> &[PathBuf] {
        self.members.get_or_init(|| {
            let mut files = self.config.files.clone().unwrap_or_default();
            if matches!(self.extent, Extent::Listed { .. }) {
                let mut bases: Vec<_> = self.config.include.iter().flatten().map(|it| literal_prefix(it)).collect();
                bases.sort();
                // A walk does not enter a dot-folder or `node_modules`, but a pattern may start in one.
                let is_skipped = |part: std::path::Component| {
                    part.as_os_str() == "node_modules" || part.as_os_str().as_encoded_bytes().starts_with(b".")
                };
                bases.dedup();
                let all = bases.clone();
                bases.retain(|inner| {
                    !all.iter().any(|outer| {
                        inner != outer && inner.strip_prefix(outer).is_ok_and(|rest| !rest.components().any(is_skipped))
                    })
                });
                files.extend(bases.iter().flat_map(|base| self.walk(base)).filter(|file| self.lists(file)));
            } else {
                files.extend(self.walk(&self.root));
            }
            files.sort();
            files.dedup();
            files
        })
    }

    fn walk(&self, base: &Path) -> impl Iterator<Item = PathBuf> + use<> {
        let excluded = match &self.extent {
            Extent::Listed { exclude, .. } => Some(exclude.clone()),
            _ => None,
        };
        let mut walker = ignore::WalkBuilder::new(base);
        walker.standard_filters(excluded.is_none()).hidden(true).git_global(false).require_git(false);
        walker.max_depth(matches!(self.extent, Extent::Folder).then_some(1)).filter_entry(move |entry| {
            let is_folder = entry.file_type().is_some_and(|kind| kind.is_dir());
            let is_apart = || match &excluded {
                Some(excluded) => excluded.is_match(entry.path()),
                None => {
                    ["package.json", CONFIG_NAMES[0], CONFIG_NAMES[1]].iter().any(|it| entry.path().join(it).exists())
                }
            };
            !is_folder || (entry.file_name() != "node_modules" && !is_apart())
        });
        let files = walker.build().flatten().filter(|entry| entry.file_type().is_some_and(|kind| kind.is_file()));
        files.map(ignore::DirEntry::into_path).filter(|path| is_source(path))
    }
}

fn literal_prefix(pattern: &Path) -> PathBuf {
    pattern.components().take_while(|part| !part.as_os_str().to_string_lossy().contains(['*', '?'])).collect()
}

/// The compiler's patterns know only `*`, `?` and `**`, and a folder stands for all that is in it.
fn globs<'a>(patterns: impl Iterator<Item = &'a PathBuf>, ignores_case: bool) -> GlobSet {
    let mut set = GlobSetBuilder::new();
    for pattern in patterns {
        let mut text = String::new();
        for c in crate::slashed(pattern).chars() {
            match c {
                '[' | ']' | '{' | '}' => text.extend(['[', c, ']']),
                _ => text.push(c),
            }
        }
        for glob in [format!("{text}/**"), text] {
            if let Ok(glob) = GlobBuilder::new(&glob)
                .literal_separator(true)
                .case_insensitive(ignores_case)
                .backslash_escape(false)
                .build()
            {
                set.add(glob);
            }
        }
    }
    set.build().unwrap_or_default()
}

/// What one folder says about projects.
#[derive(Default)]
struct Markers {
    /// Its configs, then those that they reference.
    configs: Vec<Arc<Project>>,
    is_root: bool,
}

#[derive(Default)]
pub(crate) struct Locator {
    /// Folders that the user named, which stand for a project where nothing else marks one.
    pub named_folders: Vec<PathBuf>,
    preferred: FxHashMap<PathBuf, Arc<Project>>,
    markers: Mutex<FxHashMap<std::ffi::OsString, Arc<Markers>>>,
    listed: Mutex<FxHashMap<PathBuf, Arc<Project>>>,
    unlisted: Mutex<FxHashMap<PathBuf, Arc<Project>>>,
}

impl Locator {
    pub fn with_folders(named_folders: Vec<PathBuf>) -> Locator {
        Locator { named_folders, ..Locator::default() }
    }

    pub fn prefer(&mut self, file: &Path, configs: &[PathBuf]) {
        let found = configs.iter().map(|config| self.listed(config)).find(|project| project.lists(file));
        self.preferred.extend(found.map(|project| (file.to_owned(), project)));
    }

    fn listed(&self, config: &Path) -> Arc<Project> {
        Arc::clone(lock(&self.listed).entry(config.to_owned()).or_insert_with(|| Project::listed(config)))
    }

    /// The nearest config that lists the file. Failing that, the files around it, under the nearest config's options.
    pub fn project_of(&self, file: &Path) -> Arc<Project> {
        if let Some(preferred) = self.preferred.get(file) {
            return Arc::clone(preferred);
        }
        let (mut nearest, mut root) = (None, None);
        for folder in file.ancestors().skip(1) {
            let markers = self.markers_of(folder);
            if let Some(project) = markers.configs.iter().find(|project| project.lists(file)) {
                return Arc::clone(project);
            }
            nearest = nearest.or(markers.configs.first().cloned());
            root = root.or(markers.is_root.then_some(folder));
        }
        let named = self.named_folders.iter().map(PathBuf::as_path).find(|folder| file.starts_with(folder));
        let (root, extent) = match root.or(named) {
            Some(root) => (root, Extent::Tree),
            None => (file.parent().unwrap_or(file), Extent::Folder),
        };
        let create = || {
            let config = nearest.map(|it| Config { files: None, include: None, ..it.config.clone() });
            Project::new(root, config.unwrap_or_default(), extent)
        };
        Arc::clone(lock(&self.unlisted).entry(root.to_owned()).or_insert_with(create))
    }

    fn markers_of(&self, folder: &Path) -> Arc<Markers> {
        if let Some(markers) = lock(&self.markers).get(folder.as_os_str()) {
            return Arc::clone(markers);
        }
        let mut markers = Markers::default();
        let mut paths: Vec<_> =
            CONFIG_NAMES.iter().map(|name| folder.join(name)).filter(|path| path.is_file()).collect();
        while let Some(path) = paths.get(markers.configs.len()).cloned() {
            let project = self.listed(&path);
            for reference in &project.config.references {
                if !paths.contains(reference) {
                    paths.push(reference.clone());
                }
            }
            markers.configs.push(project);
        }
        markers.is_root =
            !paths.is_empty() || ["package.json", ".git", "jslint.yaml"].iter().any(|it| folder.join(it).exists());
        Arc::clone(lock(&self.markers).entry(folder.into()).or_insert(Arc::new(markers)))
    }
}
