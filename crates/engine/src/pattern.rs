//! A pattern among the paths of a command. Windows shells expand none, and package scripts quote theirs.

use crate::Fatal;
use globset::{GlobBuilder, GlobMatcher};
use jslint_project::{ignores_case, real_path, relative, slashed};
use std::path::{Component, Path, PathBuf};

pub(crate) struct PathPattern {
    /// The folder that the part before the first wildcard names.
    pub folder: PathBuf,
    rest: GlobMatcher,
}

impl PathPattern {
    /// `None` for a plain path, and for one that exists, whatever its name.
    pub fn of(named: &Path) -> Result<Option<PathPattern>, Fatal> {
        let is_plain = |part: &Component| !matches!(part, Component::Normal(name) if name.to_string_lossy().contains(['*', '?', '[', '{']));
        if named.components().all(|part| is_plain(&part)) || named.symlink_metadata().is_ok() {
            return Ok(None);
        }
        // A folder such as `[id]` in `app/[id]/*.js` is no wildcard either.
        let folder = named.ancestors().find(|above| above.is_dir()).unwrap_or(Path::new(""));
        let rest = slashed(named.strip_prefix(folder).unwrap_or(named));
        let folder = real_path(&Path::new(".").join(folder));
        let glob = GlobBuilder::new(&rest).literal_separator(true).case_insensitive(ignores_case(&folder)).build();
        let rest =
            glob.map_err(|error| format!("Cannot lint {}: {}.", named.display(), error.kind()))?.compile_matcher();
        Ok(Some(PathPattern { folder, rest }))
    }

    /// As after a shell's expansion, a folder that matches stands for all that is in it.
    pub fn matches(&self, file: &Path) -> bool {
        let inside = relative(&self.folder, file);
        Path::new(&inside).ancestors().any(|part| !part.as_os_str().is_empty() && self.rest.is_match(part))
    }
}
