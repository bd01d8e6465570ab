//! Paths as people read them, and writing without half-written files.

use crate::interrupts::uninterrupted;
use jslint_project::real_path;
use std::io::{Seek, Write};
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

/// Keeps other runs from changing a file until the result is dropped. `None` where the system has no locks.
pub(crate) fn lock_for_update(path: &Path) -> Option<std::fs::File> {
    // The file itself is replaced, which would leave its lock behind. Windows cannot lock a folder.
    let holder = if cfg!(windows) {
        let name = format!("jslint-{:x}.lock", std::hash::BuildHasher::hash_one(&rustc_hash::FxBuildHasher, path));
        std::fs::File::options().create(true).write(true).truncate(false).open(std::env::temp_dir().join(name))
    } else {
        std::fs::File::open(path.parent()?)
    };
    holder.ok().filter(|holder| holder.lock().is_ok())
}

/// Replaces a file in one step, keeping its permissions and any link to it. Where a new file could not take its
/// place, for its other names or its owner, and on Windows, it is written in place.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> std::io::Result<()> {
    uninterrupted(|| replace(path, bytes, std::fs::File::sync_data))
}

/// Like `write_atomically`, and makes the folder. It does not wait for the disk, since the file can be made again.
pub(crate) fn write_generated(path: &Path, bytes: &[u8]) -> std::io::Result<()> {
    path.parent().map_or(Ok(()), std::fs::create_dir_all)?;
    uninterrupted(|| replace(path, bytes, |_| Ok(())))
}

fn replace(path: &Path, bytes: &[u8], settle: fn(&std::fs::File) -> std::io::Result<()>) -> std::io::Result<()> {
    if cfg!(windows) && path.as_os_str().eq_ignore_ascii_case("NUL") {
        return Ok(());
    }
    let path = jslint_project::real_path(path);
    let existing = std::fs::metadata(&path).ok();
    match &existing {
        Some(metadata) if !metadata.is_file() => return std::fs::write(&path, bytes),
        Some(metadata) if metadata.permissions().readonly() => return Err(std::io::Error::other("it is read-only")),
        // There a new file would lose the attributes, access lists and other names, and cannot replace an open one.
        Some(_) if cfg!(windows) => return write_in_place(&path, bytes),
        _ => {}
    }
    let create = |path: &Path| std::fs::OpenOptions::new().write(true).create_new(true).open(path);
    let mut temporary =
        tempfile::Builder::new().prefix(".jslint").make_in(path.parent().unwrap_or(Path::new(".")), create)?;
    if let Some(metadata) = &existing {
        #[cfg(unix)]
        {
            use std::os::unix::fs::MetadataExt;
            let takes_owner =
                || std::os::unix::fs::fchown(temporary.as_file(), Some(metadata.uid()), Some(metadata.gid())).is_ok();
            if metadata.nlink() > 1 || !takes_owner() {
                return write_in_place(&path, bytes);
            }
        }
        temporary.as_file().set_permissions(metadata.permissions())?;
    }
    temporary.as_file_mut().write_all(bytes)?;
    settle(temporary.as_file())?;
    // Unlike `persist`, this takes a path of over 260 characters on Windows.
    std::fs::rename(temporary.path(), &path).map(|()| temporary.disable_cleanup(true))
}

/// If the write fails, the old bytes are put back. They fit, since the file is cut short only at the end.
fn write_in_place(path: &Path, bytes: &[u8]) -> std::io::Result<()> {
    let (before, file) = (std::fs::read(path)?, std::fs::OpenOptions::new().write(true).open(path)?);
    let write = |bytes: &[u8]| {
        (&file).rewind()?;
        (&file).write_all(bytes)?;
        file.set_len(bytes.len() as u64)
    };
    write(bytes).inspect_err(|_| drop(write(&before)))?;
    file.sync_data()
}

pub static CURRENT_FOLDER: LazyLock<PathBuf> = LazyLock::new(|| real_path(Path::new(".")));

/// A path as reports show it: from the current folder where it lies below that, with `/` on every system.
pub fn shown(path: &Path) -> String {
    shown_from(&CURRENT_FOLDER, path)
}

/// The root of the git repository that holds the current folder, or else that folder.
pub static REPOSITORY: LazyLock<PathBuf> = LazyLock::new(|| {
    CURRENT_FOLDER.ancestors().find(|folder| folder.join(".git").exists()).unwrap_or(&CURRENT_FOLDER).to_owned()
});

/// Like `shown`, from another folder.
pub fn shown_from(folder: &Path, path: &Path) -> String {
    jslint_project::slashed(path.strip_prefix(folder).unwrap_or(path))
}
