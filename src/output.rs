//! Writing to the terminal and to files, without panics and without half-written files.

use crate::Fatal;
use crate::report::printable;
use std::io::{ErrorKind, Write};
use std::path::Path;

/// A reader that has gone away, as `head` does, is no error.
pub fn print(bytes: impl AsRef<[u8]>) -> Result<(), Fatal> {
    let mut out = std::io::stdout().lock();
    match out.write_all(bytes.as_ref()).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(format!("Cannot write the output: {error}.")),
        _ => Ok(()),
    }
}

pub fn note(message: &str) {
    let lines: Vec<_> = message.lines().map(printable).collect();
    let _ = writeln!(std::io::stderr(), "{}", lines.join("\n"));
}

pub fn warn(message: &str) {
    note(&format!("warning: {message}"));
}

pub fn error(message: &str) {
    note(&format!("error: {message}"));
}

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
