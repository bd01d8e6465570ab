//! The configs in the editor: those that are open, and the mistakes in them.

use crate::lsp::documents::{apply_change, path_of};
use crate::lsp::positions::Units;
use jslint_engine::config::{Buffers, Mistake};
use lsp_types::{
    Diagnostic, DiagnosticSeverity, Message, Position, PublishDiagnosticsParams, Range, TextDocumentContentChangeEvent,
    Uri,
};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// An open YAML file counts in place of what is on disk, so that an edit to a rule takes effect as it is typed.
#[derive(Default)]
pub struct OpenConfigs {
    pub buffers: Buffers,
    /// The open configs and folders, each with the URI that the client knows it by. A link makes that differ.
    pub uris: BTreeMap<PathBuf, String>,
    /// What the client shows, by config.
    published: BTreeMap<PathBuf, Mistake>,
}

pub fn config_path(uri: &str) -> Option<PathBuf> {
    path_of(uri).filter(|path| path.extension().is_some_and(|extension| extension == "yaml" || extension == "yml"))
}

impl OpenConfigs {
    pub fn change(&mut self, path: &PathBuf, changes: Vec<TextDocumentContentChangeEvent>, units: Units) {
        if let Some(text) = self.buffers.get_mut(path) {
            changes.into_iter().for_each(|change| apply_change(text, change, units));
        }
    }

    fn uri_of(&self, path: &Path) -> Option<Uri> {
        let Some((known, uri)) = path.ancestors().find_map(|above| self.uris.get_key_value(above)) else {
            return Some(Uri(url::Url::from_file_path(path).ok()?.into()));
        };
        if known == path {
            return Some(Uri(uri.clone()));
        }
        let mut uri = url::Url::parse(uri).ok()?;
        uri.path_segments_mut().ok()?.pop_if_empty().extend(jslint_project::relative(known, path).split('/'));
        Some(Uri(uri.into()))
    }

    /// The notifications that make the client show just these mistakes.
    pub fn show(&mut self, mistakes: impl Iterator<Item = Mistake>) -> Vec<PublishDiagnosticsParams> {
        let now: BTreeMap<_, _> = mistakes.map(|mistake| (mistake.path.clone(), mistake)).collect();
        let before = std::mem::replace(&mut self.published, now);
        let mended = before.keys().filter(|path| !self.published.contains_key(*path));
        let changed = self.published.keys().filter(|path| before.get(*path) != self.published.get(*path));
        let notification = |path: &PathBuf| {
            let diagnostics = self.published.get(path).map(diagnostic).into_iter().collect();
            Some(PublishDiagnosticsParams { uri: self.uri_of(path)?, version: None, diagnostics })
        };
        mended.chain(changed).filter_map(notification).collect()
    }
}

fn diagnostic(mistake: &Mistake) -> Diagnostic {
    let line = mistake.line.map_or(0, |line| line.saturating_sub(1) as u32);
    Diagnostic {
        range: Range { start: Position { line, character: 0 }, end: Position { line: line + 1, character: 0 } },
        severity: Some(DiagnosticSeverity::Error),
        code: None,
        code_description: None,
        source: Some("jslint".to_owned()),
        message: Message::String(mistake.message.clone()),
        tags: None,
        related_information: None,
        data: None,
    }
}
