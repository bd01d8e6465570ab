//! Paths as people read them, and writing without half-written files.

use jslint_project::real_path;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

/// Replaces a file in one step, keeping its permissions and any link to it.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> std::io::Result<()> {
    let path = jslint_project::real_path(path);
    let existing = std::fs::metadata(&path).ok();
    match &existing {
        Some(metadata) if !metadata.is_file() => return std::fs::write(&path, bytes),
        Some(metadata) if metadata.permissions().readonly() => return Err(std::io::Error::other("it is read-only")),
        _ => {}
    }
    let create = |path: &Path| std::fs::OpenOptions::new().write(true).create_new(true).open(path);
    let mut temporary =
        tempfile::Builder::new().prefix(".jslint").make_in(path.parent().unwrap_or(Path::new(".")), create)?;
    if let Some(metadata) = &existing {
        // Only root may give a file away, and only root needs to.
        #[cfg(unix)]
        {
            use std::os::unix::fs::MetadataExt;
            let _ = std::os::unix::fs::fchown(temporary.as_file(), Some(metadata.uid()), Some(metadata.gid()));
        }
        temporary.as_file().set_permissions(metadata.permissions())?;
    }
    temporary.as_file_mut().write_all(bytes)?;
    temporary.as_file().sync_data()?;
    temporary.persist(&path).map(drop).map_err(|error| error.error)
}

pub static CURRENT_FOLDER: LazyLock<PathBuf> = LazyLock::new(|| real_path(Path::new(".")));

/// A path as reports show it: from the current folder where it lies below that, with `/` on every system.
pub fn shown(path: &Path) -> String {
    let text = path.strip_prefix(&*CURRENT_FOLDER).unwrap_or(path).to_string_lossy();
    text.replace(std::path::MAIN_SEPARATOR, "/")
}
