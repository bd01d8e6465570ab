//! Finds the project that a file belongs to, resolves its imports, and loads each file once for all threads.

mod builtins;
mod config;
mod disk;
mod drafts;
mod encoding;
mod file;
mod locate;
mod options;
mod program;
mod resolve;
mod subpaths;
mod workspace;

pub use config::find_in_package;
pub use encoding::{Encoding, MAX_FILE_BYTES, decode, read_text};
pub use file::{File, FileId, Origin};
pub use locate::Project;
pub use options::{CompilerOptions, JsxRuntime};
pub use program::{Augmentation, Program};
pub use subpaths::exported_subpaths;
pub use workspace::{Workspace, panic_text};

use std::path::{Component, Path, PathBuf};

/// The absolute path with links resolved, as far as it exists.
pub fn real_path(path: &Path) -> PathBuf {
    match std::fs::canonicalize(path) {
        Ok(real) => without_verbatim_prefix(real),
        Err(_) => match (path.parent(), path.file_name()) {
            (Some(parent), Some(name)) if parent.as_os_str().is_empty() => real_path(Path::new(".")).join(name),
            (Some(parent), Some(name)) => real_path(parent).join(name),
            _ => path.to_owned(),
        },
    }
}

/// Windows canonicalizes to `\\?\C:\…`, which neither the resolver nor editors use.
fn without_verbatim_prefix(path: PathBuf) -> PathBuf {
    let plain = path.to_str().and_then(|text| text.strip_prefix(r"\\?\")).filter(|rest| !rest.starts_with("UNC"));
    plain.map(PathBuf::from).unwrap_or(path)
}

/// Joins a relative path, folding its `.` and `..`.
pub fn join(base: &Path, relative: impl AsRef<Path>) -> PathBuf {
    let mut joined = base.to_owned();
    for component in relative.as_ref().components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir => drop(joined.pop()),
            other => joined.push(other),
        }
    }
    joined
}

/// The way from a folder to a path, with `/` on every system. Both are absolute.
pub fn relative(folder: &Path, path: &Path) -> String {
    let (up, inner) = folder
        .ancestors()
        .enumerate()
        .find_map(|(up, base)| Some((up, path.strip_prefix(base).ok()?)))
        .unwrap_or((0, path));
    "../".repeat(up) + &inner.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
}

/// Whether the path has one of the extensions that are linted.
pub fn is_source(path: &Path) -> bool {
    let extension = path.extension().and_then(|extension| extension.to_str());
    matches!(extension, Some("js" | "mjs" | "cjs" | "jsx" | "ts" | "mts" | "cts" | "tsx"))
        || jslint_summary::Framework::of(path).is_some()
}

fn lock<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}
