//! The patterns of one entry, as they read from the folder of the new config.

use crate::config::Glob;
use crate::config::format::FilePattern;
use jslint_bridge::Entry;
use serde_json::Value;
use std::collections::BTreeSet;

/// What ESLint lints without being told to.
pub(super) const LINTED_BY_DEFAULT: &str = "**/*.{js,cjs,mjs}";

/// Empty for an entry that holds for all files. What has no spelling, such as a function, goes to `left`.
pub(super) fn files_of(entry: &Entry, left: &mut BTreeSet<String>) -> Vec<FilePattern> {
    let whole_folder = (!entry.folder.is_empty()).then(|| moved("**", &entry.folder));
    if entry.files.is_empty() {
        return whole_folder.into_iter().map(FilePattern::One).collect();
    }
    let pattern = |written: &Value| {
        let parts = written.as_array().map_or(std::slice::from_ref(written), Vec::as_slice);
        let mut all: Vec<_> = parts.iter().map(|part| glob(part, entry, left)).collect::<Option<_>>()?;
        all.dedup();
        // What does not match `!x` still has to be in the entry's folder.
        all.extend(whole_folder.clone().filter(|_| all.iter().all(|part| part.starts_with('!'))));
        Some(if all.len() == 1 { FilePattern::One(all.remove(0)) } else { FilePattern::All(all) })
    };
    entry.files.iter().filter_map(pattern).collect()
}

pub(super) fn ignores_of(entry: &Entry, left: &mut BTreeSet<String>) -> Vec<String> {
    entry.ignores.iter().filter_map(|written| glob(written, entry, left)).collect()
}

/// ESLint lints no file for the sake of a pattern such as `src/**`.
pub(super) fn brings_files(pattern: &FilePattern) -> bool {
    let is_universal = |glob: &String| glob.starts_with('!') || matches!(glob.rsplit('/').next(), Some("*" | "**"));
    !pattern.parts().iter().all(is_universal)
}

pub(super) fn is_linted_by_default(pattern: &FilePattern) -> bool {
    pattern
        .parts()
        .iter()
        .any(|glob| !glob.starts_with('!') && [".js", ".cjs", ".mjs"].iter().any(|end| glob.ends_with(end)))
}

fn glob(written: &Value, entry: &Entry, left: &mut BTreeSet<String>) -> Option<String> {
    let glob = written.as_str().map(|glob| moved(glob, &entry.folder));
    let glob = glob.filter(|glob| !glob.contains("../") && Glob::new(glob).is_ok());
    left.extend(glob.is_none().then(|| written.get("code").unwrap_or(written).to_string()));
    glob
}

fn moved(glob: &str, folder: &str) -> String {
    let (sign, glob) = glob.strip_prefix('!').map_or(("", glob), |rest| ("!", rest));
    let slash = if folder.is_empty() { "" } else { "/" };
    format!("{sign}{}{slash}{}", globset::escape(folder), glob.trim_start_matches("./"))
}
