//! Finds the project that a file belongs to, resolves its imports, and loads each file once for all threads.

mod builtins;
mod config;
mod contribution;
mod crawl;
mod disk;
mod drafts;
mod encoding;
mod file;
mod locate;
mod options;
mod paths;
mod program;
mod resolve;
mod subpaths;
mod workspace;

pub use config::find_in_package;
pub use encoding::{Encoding, MAX_FILE_BYTES, check_size, decode, read_text, read_text_of_any_size};
pub use file::{File, FileId, Origin};
pub use locate::Project;
pub use options::{CompilerOptions, JsxRuntime};
pub use paths::{ignores_case, join, real_path, relative, slashed};
pub use program::{Augmentation, Program};
pub use subpaths::exported_subpaths;
pub use workspace::{Workspace, panic_text};

use std::path::Path;

/// Whether the path has one of the extensions that are linted.
pub fn is_source(path: &Path) -> bool {
    let extension = path.extension().and_then(|extension| extension.to_str());
    matches!(extension, Some("js" | "mjs" | "cjs" | "jsx" | "ts" | "mts" | "cts" | "tsx"))
        || jslint_summary::Framework::of(path).is_some()
}

fn lock<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}
