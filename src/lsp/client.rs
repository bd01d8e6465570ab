//! What the client can do, and what the server offers it in return.

use crate::lsp::positions::Units;
use lsp_types::{
    ChangeNotifications, CodeActionKind, CodeActionOptions, CodeActionProvider, DiagnosticOptions, DiagnosticProvider,
    InitializeResult, Save, ServerCapabilities, ServerInfo, TextDocumentSync, TextDocumentSyncKind,
    TextDocumentSyncOptions, WorkspaceFoldersServerCapabilities, WorkspaceOptions,
};
use serde::de::DeserializeOwned;
use serde_json::Value;

pub const FIX_ALL: &str = "source.fixAll.jslint";

/// One part of a message. Clients leave out fields that the protocol requires, so a message is never read whole.
pub fn field<T: DeserializeOwned>(params: &Value, pointer: &str) -> Option<T> {
    T::deserialize(params.pointer(pointer)?).ok()
}

#[derive(Clone, Copy)]
pub struct Client {
    pub units: Units,
    /// It asks for findings, and takes the request to ask again. Without the latter, its findings would go stale.
    pub pulls: bool,
    pub watches_files: bool,
    pub fixes_on_save: bool,
    /// It refuses an edit that was made for another version of the text.
    pub checks_versions: bool,
}

impl Client {
    pub fn new(params: &Value) -> Client {
        let is_set = |pointer| field(params, pointer) == Some(true);
        let encodings: Vec<_> = field(params, "/capabilities/general/positionEncodings").unwrap_or_default();
        Client {
            units: Units::negotiate(&encodings),
            pulls: params["capabilities"]["textDocument"]["diagnostic"].is_object()
                && is_set("/capabilities/workspace/diagnostics/refreshSupport"),
            watches_files: is_set("/capabilities/workspace/didChangeWatchedFiles/dynamicRegistration"),
            fixes_on_save: is_set("/initializationOptions/fixOnSave"),
            checks_versions: is_set("/capabilities/workspace/workspaceEdit/documentChanges"),
        }
    }

    pub fn offer(self) -> InitializeResult {
        let sync = TextDocumentSyncOptions {
            open_close: Some(true),
            change: Some(TextDocumentSyncKind::Incremental),
            save: Some(Save::Bool(true)),
            will_save: None,
            will_save_wait_until: Some(self.fixes_on_save),
        };
        let kinds = vec![CodeActionKind::QuickFix, CodeActionKind::Custom(FIX_ALL.into())];
        let actions = CodeActionOptions { code_action_kinds: Some(kinds), ..Default::default() };
        let folders = WorkspaceFoldersServerCapabilities {
            supported: Some(true),
            change_notifications: Some(ChangeNotifications::Bool(true)),
        };
        let diagnostics = DiagnosticOptions {
            identifier: Some("jslint".to_owned()),
            inter_file_dependencies: true,
            ..Default::default()
        };
        InitializeResult {
            capabilities: ServerCapabilities {
                position_encoding: Some(self.units.kind()),
                text_document_sync: Some(TextDocumentSync::Options(sync)),
                code_action_provider: Some(CodeActionProvider::CodeActionOptions(actions)),
                workspace: Some(WorkspaceOptions { workspace_folders: Some(folders), ..Default::default() }),
                diagnostic_provider: self.pulls.then_some(DiagnosticProvider::DiagnosticOptions(diagnostics)),
                ..Default::default()
            },
            server_info: Some(ServerInfo {
                name: "jslint".to_owned(),
                version: Some(env!("CARGO_PKG_VERSION").to_owned()),
            }),
        }
    }
}
