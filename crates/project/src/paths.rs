//! The one notion of a path: absolute, with links resolved, and spelt as the file system spells it.

use std::borrow::Cow;
use std::path::{Component, MAIN_SEPARATOR, Path, PathBuf};

/// The path that names a file wherever jslint keeps one, as far as it exists.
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

/// Windows canonicalizes to `\\?\C:\…` and `\\?\UNC\server\…`, which neither people nor editors use.
fn without_verbatim_prefix(path: PathBuf) -> PathBuf {
    let Some(rest) = path.to_str().and_then(|text| text.strip_prefix(r"\\?\")) else { return path };
    match rest.strip_prefix(r"UNC\") {
        Some(share) => format!(r"\\{share}").into(),
        None if rest.as_bytes().get(1) == Some(&b':') => rest.into(),
        None => path,
    }
}

/// In a config or an import, `\` is a separator on every system, as it is to the compiler.
pub(crate) fn with_slashes(written: &str) -> Cow<'_, str> {
    if written.contains('\\') { written.replace('\\', "/").into() } else { written.into() }
}

/// Joins a path that somebody wrote, folding its `.` and `..`.
pub fn join(base: &Path, written: impl AsRef<Path>) -> PathBuf {
    let written = written.as_ref();
    let respelt = written.to_str().filter(|_| MAIN_SEPARATOR != '\\').map(with_slashes);
    let mut joined = base.to_owned();
    for component in respelt.as_deref().map_or(written, Path::new).components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir => drop(joined.pop()),
            other => joined.push(other),
        }
    }
    joined
}

/// A path as text, with `/` on every system.
pub fn slashed(path: &Path) -> String {
    path.to_string_lossy().replace(MAIN_SEPARATOR, "/")
}

/// The way from a folder to a path. Both are absolute.
pub fn relative(folder: &Path, path: &Path) -> String {
    let below = |(up, base)| Some((up, path.strip_prefix::<&Path>(base).ok()?));
    let (up, inner) = folder.ancestors().enumerate().find_map(below).unwrap_or((0, path));
    "../".repeat(up) + &slashed(inner)
}

/// Whether names in a folder ignore case. That is up to the volume or even the folder, and not to the system.
pub fn ignores_case(folder: &Path) -> bool {
    let names: Vec<_> = std::fs::read_dir(folder).into_iter().flatten().flatten().map(|it| it.file_name()).collect();
    let mut respelt = names.iter().flat_map(|name| [name.to_ascii_uppercase(), name.to_ascii_lowercase()]);
    respelt.find(|other| !names.contains(other)).is_some_and(|other| folder.join(other).symlink_metadata().is_ok())
}

/// A path with each name in the case that it has on disk. Links stay as they are.
pub(crate) fn in_true_case(path: &Path) -> PathBuf {
    let Some((parent, name)) = path.parent().zip(path.file_name()) else { return path.to_owned() };
    let (folder, wanted) = (in_true_case(parent), name.to_string_lossy().to_lowercase());
    let names = std::fs::read_dir(&folder).into_iter().flatten().flatten().map(|entry| entry.file_name());
    let found = names.filter(|own| own.to_string_lossy().to_lowercase() == wanted).max_by_key(|own| own == name);
    folder.join(found.as_deref().unwrap_or(name))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn verbatim_prefixes_go() {
        let plain = |path: &str| without_verbatim_prefix(path.into()).to_string_lossy().into_owned();
        assert_eq!(plain(r"\\?\C:\app"), r"C:\app");
        assert_eq!(plain(r"\\?\UNC\harbour\share\app"), r"\\harbour\share\app");
        assert_eq!(plain(r"\\?\Volume{1}\app"), r"\\?\Volume{1}\app");
    }

    #[test]
    fn a_written_backslash_separates() {
        assert_eq!(slashed(&join(Path::new("/app/src"), r"..\types\a.ts")), "/app/types/a.ts");
    }
}
