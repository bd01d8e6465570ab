//! The declarations that every file sees: the project's TypeScript's, or the embedded set.

use crate::{Project, real_path};
use std::path::{Path, PathBuf};

/// What all runtimes share. Each of its names gives way to any other declaration of that name.
pub(crate) const WEB: &str = "<built-in>/6-web.d.ts";

/// Their paths exist on no disk.
pub(crate) const EMBEDDED: [(&str, &str); 6] = [
    ("<built-in>/1-core.d.ts", include_str!("../builtins/core.d.ts")),
    ("<built-in>/2-collections.d.ts", include_str!("../builtins/collections.d.ts")),
    ("<built-in>/3-async.d.ts", include_str!("../builtins/async.d.ts")),
    ("<built-in>/4-binary.d.ts", include_str!("../builtins/binary.d.ts")),
    ("<built-in>/5-utilities.d.ts", include_str!("../builtins/utilities.d.ts")),
    (WEB, include_str!("../builtins/web.d.ts")),
];

/// The folder with the `lib.*.d.ts` files of the TypeScript that the project has installed.
pub(crate) fn lib_folder(project: &Project) -> Option<PathBuf> {
    project.root.ancestors().find_map(|above| {
        let modules = above.join("node_modules");
        let package = modules.join("typescript");
        let mut installed = std::iter::once(package).chain(subfolders(&modules.join("@typescript")));
        installed.find_map(|package| libs_behind(&package, MAX_WRAPPERS))
    })
}

/// `@typescript/typescript6` hands on to another package, and version 7 to one for the platform.
const MAX_WRAPPERS: usize = 2;

fn libs_behind(package: &Path, wrappers: usize) -> Option<PathBuf> {
    if package.join("lib").join("lib.es5.d.ts").is_file() {
        return Some(real_path(&package.join("lib")));
    }
    // npm puts what a package needs inside it, and pnpm beside its real folder.
    let real = Some(package).filter(|package| wrappers > 0 && package.is_dir()).map(real_path)?;
    let beside = real.ancestors().find(|above| above.ends_with("node_modules")).map(Path::to_owned);
    let scopes = std::iter::once(real.join("node_modules")).chain(beside).map(|modules| modules.join("@typescript"));
    scopes.flat_map(|scope| subfolders(&scope)).find_map(|inner| libs_behind(&inner, wrappers - 1))
}

fn subfolders(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> =
        std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    paths.sort();
    paths
}

/// The file for a name in `lib`, or in a `/// <reference lib>`.
pub(crate) fn lib_file(folder: &Path, name: &str) -> Option<PathBuf> {
    let name = match name.to_lowercase().as_str() {
        "es6" => "es2015".to_owned(),
        "es7" => "es2016".to_owned(),
        other => other.to_owned(),
    };
    let file = |name: &str| Some(folder.join(format!("lib.{name}.d.ts"))).filter(|path| path.is_file());
    // A feature keeps its `esnext` name after it has moved to a year.
    let moved = || (2015..2040).rev().find_map(|year| file(&name.replacen("esnext", &format!("es{year}"), 1)));
    file(&name).or_else(moved)
}

pub(crate) fn lib_files(project: &Project, folder: &Path) -> Vec<PathBuf> {
    let options = project.options();
    if options.no_lib {
        return Vec::new();
    }
    if let Some(names) = &options.lib {
        return names.iter().filter_map(|name| lib_file(folder, name)).collect();
    }
    let default = match options.target.as_deref() {
        Some("es3" | "es5") => Some(folder.join("lib.d.ts")),
        Some("es6" | "es2015") => Some(folder.join("lib.es6.d.ts")),
        target => target.and_then(|target| lib_file(folder, &format!("{target}.full"))),
    };
    default.or_else(|| lib_file(folder, "esnext.full")).into_iter().collect()
}

/// The order in which the compiler merges its libs, which decides the order of overloads.
pub(crate) fn lib_rank(path: &Path) -> u8 {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    match name.strip_prefix("lib.es") {
        Some("5.d.ts") => 0,
        None => 1,
        Some(_) => 2,
    }
}

/// The packages whose globals the project sees without importing them.
pub(crate) fn type_packages(project: &Project) -> Vec<String> {
    let options = project.options();
    // From version 6 on, the compiler loads only the packages that a config names.
    let loads_all = || options.has_old_defaults || !project.has_config() || lib_folder(project).is_none();
    let mut names = options.types.clone().unwrap_or_else(|| Vec::from_iter(loads_all().then(|| "*".to_owned())));
    if names.iter().any(|name| name == "*") {
        let installed = || project.root.ancestors().map(|above| above.join("node_modules").join("@types")).collect();
        let roots: Vec<PathBuf> = options.type_roots.clone().unwrap_or_else(installed);
        names.extend(
            roots.iter().flat_map(|root| subfolders(root)).filter_map(|it| Some(it.file_name()?.to_str()?.to_owned())),
        );
    }
    names.retain(|name| name != "*" && (!name.starts_with('.') || name.contains('/')));
    names
}
