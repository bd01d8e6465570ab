//! A file's text before and after fixing.

use crate::files::write_atomically;
use jslint_project::{Encoding, FileId};
use jslint_tree::Span;
use std::path::Path;

pub struct Change {
    pub id: FileId,
    pub before: String,
    pub after: String,
    /// The two differ at most in a byte order mark.
    pub old_encoding: Encoding,
    pub encoding: Encoding,
    pub fixes: usize,
}

impl Change {
    /// Writes the fixed text in the file's encoding, unless the file has changed since it was read.
    pub fn write(&self, path: &Path) -> Result<(), String> {
        let encode = |encoding: Encoding, text| encoding.encode(text).ok_or("its encoding is not certain");
        if std::fs::read(path).map_err(|error| error.to_string())? != encode(self.old_encoding, &self.before)? {
            return Err("it changed on disk during the run".to_owned());
        }
        write_atomically(path, &encode(self.encoding, &self.after)?).map_err(|error| error.to_string())
    }

    /// A patch that `git apply` takes. `None` for UTF-16, which git treats as binary.
    pub fn patch(&self, name: &str) -> Option<Vec<u8>> {
        let [before, after] = [(self.old_encoding, &self.before), (self.encoding, &self.after)]
            .map(|(encoding, text)| String::from_utf8(encoding.encode(text)?).ok());
        let (before, after) = before.zip(after).filter(|_| matches!(self.encoding, Encoding::Utf8 { .. }))?;
        // Git ends lines at LF only.
        let [old, new] = [&before, &after]
            .map(|text| Span::new(0, text.len() as u32).lines(text).map(|line| line.text(text)).collect::<Vec<_>>());
        let header = |side| match name.contains(|c: char| c.is_control() || c == '"' || c == '\\') {
            true => format!("\"{side}/{}\"", name.bytes().map(|byte| format!("\\{byte:03o}")).collect::<String>()),
            false => format!("{side}/{name}{}", if name.contains(' ') { "\t" } else { "" }),
        };
        let mut patch = format!("--- {}\n+++ {}\n", header('a'), header('b'));
        for hunk in similar::group_diff_ops(similar::capture_diff_slices(similar::Algorithm::Myers, &old, &new), 3) {
            let (first, last) = (hunk.first()?, hunk.last()?);
            let range = |start: usize, end: usize| format!("{},{}", start + usize::from(end > start), end - start);
            patch += &format!(
                "@@ -{} +{} @@\n",
                range(first.old_range().start, last.old_range().end),
                range(first.new_range().start, last.new_range().end)
            );
            for change in hunk.iter().flat_map(|op| op.iter_changes(&old, &new)) {
                let end = if change.value().ends_with('\n') { "" } else { "\n\\ No newline at end of file\n" };
                patch += &format!("{}{}{end}", change.tag(), change.value());
            }
        }
        Some(patch.into_bytes())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_that_changed_on_disk_is_not_overwritten() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.js");
        std::fs::write(&path, "edited meanwhile").unwrap();
        let id = jslint_project::Workspace::default().add_linted(&path);
        let change = Change {
            old_encoding: Encoding::default(),
            id,
            before: "as read".to_owned(),
            after: "fixed".to_owned(),
            encoding: Encoding::default(),
            fixes: 1,
        };
        assert_eq!(change.write(&path), Err("it changed on disk during the run".to_owned()));
        assert_eq!(std::fs::read_to_string(&path).unwrap(), "edited meanwhile");
    }
}
