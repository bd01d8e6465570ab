//! The buffers that the client has open.

use super::positions::Units;
use crate::engine::Problem;
use crate::lines::Lines;
use jslint_project::{FileId, is_source, real_path};
use serde_json::Value;
use std::path::PathBuf;

pub struct Document {
    pub uri: String,
    pub id: FileId,
    pub version: Value,
    pub text: String,
    /// `None` once anything has changed since it was linted.
    pub problems: Option<Vec<Problem>>,
    pub is_published: bool,
}

impl Document {
    pub fn apply_change(&mut self, change: &Value, units: Units) {
        let text = change["text"].as_str().unwrap_or_default();
        match units.span(&Lines::new(&self.text), &change["range"]) {
            Some(span) => self.text.replace_range(span.start as usize..span.end as usize, text),
            None => text.clone_into(&mut self.text),
        }
    }
}

pub fn path_of(uri: &str) -> Option<PathBuf> {
    Some(real_path(&url::Url::parse(uri).ok().filter(|url| url.scheme() == "file")?.to_file_path().ok()?))
}

/// The path to lint a buffer under. One that has no file, or no telling name, gets the extension of its language.
pub fn lint_path(uri: &str, language: &str) -> Option<PathBuf> {
    let path = path_of(uri).unwrap_or_else(|| {
        let name: String = uri.chars().filter(char::is_ascii_alphanumeric).collect();
        std::env::temp_dir().join("jslint-unsaved").join(name)
    });
    let extension = match language {
        _ if is_source(&path) => return Some(path),
        "javascript" | "javascriptreact" => "js",
        "typescript" => "ts",
        "typescriptreact" => "tsx",
        _ => return None,
    };
    Some(path.with_added_extension(extension))
}
