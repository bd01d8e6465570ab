//! The buffers that the client has open.

use crate::lsp::positions::Units;
use jslint_engine::{Basis, Lines, Problem};
use jslint_project::{FileId, is_source, real_path};
use lsp_types::{TextDocumentContentChangeEvent as ChangeEvent, Uri};
use std::path::PathBuf;

pub struct Document {
    pub uri: Uri,
    pub id: FileId,
    pub version: Option<i32>,
    pub text: String,
    /// `None` once anything that they rest on has changed.
    pub problems: Option<Vec<Problem>>,
    pub basis: Basis,
    /// Whether its last findings came so soon that none of the next need go ahead.
    pub is_quick: bool,
    pub is_published: bool,
    /// What was wrong with its config when it was last linted.
    pub mistake: Option<jslint_engine::config::Mistake>,
}

impl Document {
    pub fn new(uri: Uri, id: FileId, version: Option<i32>, text: String) -> Document {
        let basis = Basis::default();
        Document { uri, id, version, text, problems: None, basis, is_quick: false, is_published: false, mistake: None }
    }

    pub fn outdate(&mut self) {
        (self.problems, self.is_published) = (None, false);
    }
}

pub fn apply_change(text: &mut String, change: ChangeEvent, units: Units) {
    match change {
        ChangeEvent::TextDocumentContentChangePartial(part) => {
            let span = units.span(&Lines::new(text), part.range);
            text.replace_range(span.start as usize..span.end as usize, &part.text);
        }
        ChangeEvent::TextDocumentContentChangeWholeDocument(whole) => *text = whole.text,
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
        "vue" | "svelte" | "astro" => language,
        _ => return None,
    };
    Some(path.with_added_extension(extension))
}
