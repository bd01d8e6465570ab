//! ESLint's globs as the patterns of a .gitignore.

use serde_json::Value;
use std::collections::BTreeSet;

/// Those that have no such spelling go to `left`.
pub(super) fn convert(globs: &[Value], folder: &str, left: &mut BTreeSet<String>) -> Vec<String> {
    let mut patterns = Vec::new();
    for glob in globs {
        match parts_of(glob).and_then(|parts| narrowest(&parts)).and_then(|glob| pattern(&glob, folder)) {
            Some(pattern) => patterns.push(pattern),
            None => drop(left.insert(glob.to_string())),
        }
    }
    patterns
}

/// A list inside `files` asks for all of its globs at once.
fn parts_of(glob: &Value) -> Option<Vec<&str>> {
    glob.as_array().map_or(std::slice::from_ref(glob), Vec::as_slice).iter().map(Value::as_str).collect()
}

/// One glob for all at once, where a folder meets a kind of file, as `extends` makes it happen.
fn narrowest(parts: &[&str]) -> Option<String> {
    match *parts {
        [only] => Some(only.to_owned()),
        [first, second] if first == second => Some(first.to_owned()),
        [folder, kind] if kind.starts_with("**/*.") => {
            folder.strip_suffix("**/*").or(folder.strip_suffix("**")).map(|folder| format!("{folder}{kind}"))
        }
        _ => None,
    }
}

fn pattern(glob: &str, folder: &str) -> Option<String> {
    if ["@(", "?(", "+(", "*(", "!("].iter().any(|group| glob.contains(group)) {
        return None;
    }

    let (sign, glob) = glob.strip_prefix('!').map_or(("", glob), |rest| ("!", rest));
    let path = format!("{folder}{}{}", if folder.is_empty() { "" } else { "/" }, glob.trim_start_matches("./"));

    // A glob always starts at the config's folder, and a pattern only if it has a slash inside.
    let anchor = if path.trim_end_matches('/').contains('/') { "" } else { "/" };
    Some(format!("{sign}{anchor}{path}"))
}
