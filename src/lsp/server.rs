//! What each message does.

use crate::lsp::actions::{code_actions, safe_edits};
use crate::lsp::client::{Client, field};
use crate::lsp::configs::config_path;
use crate::lsp::diagnostics::{diagnostics_for, diagnostics_of};
use crate::lsp::documents::{Document, apply_change, lint_path, path_of};
use crate::lsp::editor::Editor;
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use lsp_types::{
    Diagnostic, DidChangeWatchedFilesRegistrationOptions, FileSystemWatcher, FullDocumentDiagnosticReport, GlobPattern,
    PublishDiagnosticsParams, Registration, RegistrationParams, Uri,
};
use serde::Serialize;
use serde_json::{Value, json};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::{Duration, Instant};

const WATCHED: &str = "**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx,vue,svelte,astro,json,jsonl,yaml,yml}";

/// How long the findings that need no types wait for the others. Sent at once, they would make those flicker.
const PATIENCE: Duration = Duration::from_millis(200);

pub struct Server<'a> {
    send: &'a (dyn Fn(Message) + Sync),
    pub client: Client,
    editor: Editor,
    requests_sent: i32,
}

impl<'a> Server<'a> {
    pub fn new(params: &Value, send: &'a (dyn Fn(Message) + Sync)) -> Server<'a> {
        let mut server = Server { send, client: Client::new(params), editor: Editor::default(), requests_sent: 0 };
        server.editor.allows_eslint = params["initializationOptions"]["eslint"] == true;
        server.add_folders(&params["workspaceFolders"]);
        server.add_folder(&params["rootUri"]);
        server
    }

    fn add_folders(&mut self, folders: &Value) {
        folders.as_array().into_iter().flatten().for_each(|folder| self.add_folder(&folder["uri"]));
    }

    fn add_folder(&mut self, uri: &Value) {
        if let Some((uri, folder)) = uri.as_str().and_then(|uri| Some((uri, path_of(uri)?))) {
            self.editor.open_configs.uris.insert(folder.clone(), uri.to_owned());
            self.editor.workspace.changed().add_folder(folder);
        }
    }

    fn request(&mut self, method: &str, params: impl Serialize) {
        self.requests_sent += 1;
        (self.send)(Request::new(self.requests_sent.into(), method.to_owned(), params).into());
    }

    pub fn watch_files(&mut self) {
        if !self.client.watches_files {
            return;
        }
        let watchers = vec![FileSystemWatcher { glob_pattern: GlobPattern::Pattern(WATCHED.to_owned()), kind: None }];
        let registration = Registration {
            id: "jslint".to_owned(),
            method: "workspace/didChangeWatchedFiles".to_owned(),
            register_options: Some(json!(DidChangeWatchedFilesRegistrationOptions { watchers })),
        };
        self.request("client/registerCapability", RegistrationParams { registrations: vec![registration] });
    }

    fn find(&self, params: &Value) -> Option<usize> {
        let uri: Uri = field(params, "/textDocument/uri")?;
        self.editor.documents.iter().position(|document| document.uri == uri)
    }

    pub fn answer(&mut self, Request { id, method, params }: Request) -> Response {
        let (document, editor, units) = (self.find(&params), &mut self.editor, self.client.units);
        match method.as_str() {
            "shutdown" => Response::new_ok(id, ()),
            "textDocument/diagnostic" => {
                let items = document.map(|index| diagnostics_of(editor, units, index)).unwrap_or_default();
                self.tell_unseen();
                self.show_mistakes();
                Response::new_ok(id, FullDocumentDiagnosticReport { result_id: None, items })
            }
            "textDocument/codeAction" => {
                let (range, only) = (field(&params, "/range").unwrap_or_default(), field(&params, "/context/only"));
                Response::new_ok(
                    id,
                    document.map(|index| code_actions(editor, self.client, index, range, only)).unwrap_or_default(),
                )
            }
            "textDocument/willSaveWaitUntil" => {
                Response::new_ok(id, document.map(|index| safe_edits(editor, units, index)).unwrap_or_default())
            }
            _ => Response::new_err(id, ErrorCode::MethodNotFound as i32, format!("jslint does not serve {method}")),
        }
    }

    pub fn take_note(&mut self, method: &str, params: &Value) {
        if let Some(path) = params["textDocument"]["uri"].as_str().and_then(config_path) {
            return self.take_note_of_config(method, path, params);
        }
        match (method, self.find(params)) {
            ("textDocument/didOpen", known) => {
                known.into_iter().for_each(|index| self.close(index));
                self.open(params);
            }
            ("textDocument/didChange", Some(index)) => self.change(index, params),
            ("textDocument/didClose", Some(index)) => self.close(index),
            ("textDocument/didSave", _) => self.follow_disk(),
            ("workspace/didChangeWatchedFiles", _) => {
                let named = params["changes"]
                    .as_array()
                    .into_iter()
                    .flatten()
                    .filter_map(|change| path_of(change["uri"].as_str()?));
                if self.editor.follow_disk(named.collect()) {
                    self.outdate_all();
                }
            }
            ("workspace/didChangeWorkspaceFolders", _) => {
                self.add_folders(&params["event"]["added"]);
                self.editor.workspace.changed().forget_layout();
                self.outdate_all();
            }
            _ => {}
        }
    }

    fn take_note_of_config(&mut self, method: &str, path: std::path::PathBuf, params: &Value) {
        let open = &mut self.editor.open_configs;
        open.uris.extend(field(params, "/textDocument/uri").map(|uri| (path.clone(), uri)));
        match method {
            "textDocument/didOpen" => open.buffers.extend(field(params, "/textDocument/text").map(|text| (path, text))),
            "textDocument/didChange" => {
                open.change(&path, field(params, "/contentChanges").unwrap_or_default(), self.client.units)
            }
            "textDocument/didClose" => drop(open.buffers.remove(&path)),
            _ => return self.follow_disk(),
        }
        self.editor.forget_configs();
        self.outdate_all();
        self.show_mistakes();
    }

    /// A config is no document of ours, so its mistakes are published even to a client that pulls.
    fn show_mistakes(&mut self) {
        let mistakes = self.editor.mistakes();
        for params in self.editor.open_configs.show(mistakes.into_iter()) {
            (self.send)(Notification::new("textDocument/publishDiagnostics".to_owned(), params).into());
        }
    }

    fn open(&mut self, params: &Value) {
        let (Some(uri), Some(text)) = (field::<Uri>(params, "/textDocument/uri"), field(params, "/textDocument/text"))
        else {
            return;
        };
        let language: String = field(params, "/textDocument/languageId").unwrap_or_default();
        let Some(path) = lint_path(&uri.0, &language) else { return };
        self.follow_disk();
        let (id, version) = (self.editor.workspace.changed().add_linted(&path), field(params, "/textDocument/version"));
        self.editor.documents.insert(0, Document::new(uri, id, version, text));
        self.follow_edit();
    }

    fn change(&mut self, index: usize, params: &Value) {
        self.editor.documents[..=index].rotate_right(1);
        let document = &mut self.editor.documents[0];
        for change in field::<Vec<_>>(params, "/contentChanges").unwrap_or_default() {
            apply_change(&mut document.text, change, self.client.units);
        }
        document.version = field(params, "/textDocument/version");
        self.follow_edit();
    }

    /// The client hears of each open file after any edit, also of those whose findings still stand.
    fn follow_edit(&mut self) {
        self.editor.follow_edit();
        self.editor.documents.iter_mut().for_each(|document| document.is_published = false);
        // It knows to pull again for the file that it has edited.
        if self.client.pulls && self.editor.documents.len() > 1 {
            self.request("workspace/diagnostic/refresh", ());
        }
    }

    fn close(&mut self, index: usize) {
        let document = self.editor.documents.remove(index);
        match self.editor.documents.iter().position(|other| other.id == document.id) {
            Some(twin) => self.editor.sync(twin),
            None => self.editor.workspace.changed().set_text(document.id, None),
        }
        self.publish(&document, Vec::new());
        self.outdate_all();
    }

    fn outdate_all(&mut self) {
        self.editor.documents.iter_mut().for_each(Document::outdate);
        if self.client.pulls && !self.editor.documents.is_empty() {
            self.request("workspace/diagnostic/refresh", ());
        }
    }

    pub fn is_waiting_for_eslint(&self) -> bool {
        self.editor.is_waiting_for_eslint()
    }

    pub fn follow_eslint(&mut self) {
        if self.editor.follow_eslint(false) && self.client.pulls {
            self.request("workspace/diagnostic/refresh", ());
        }
    }

    pub fn follow_disk(&mut self) {
        if self.editor.follow_disk(Vec::new()) {
            self.outdate_all();
        }
    }

    fn publish(&self, document: &Document, diagnostics: Vec<Diagnostic>) {
        if !self.client.pulls {
            (self.send)(publication(document, diagnostics));
        }
    }

    /// Lints a document. If that takes long, the findings that need no types go out meanwhile.
    fn lint_patiently(&mut self, index: usize) {
        let document = &self.editor.documents[index];
        if document.problems.is_some() {
            return;
        }
        let local =
            (!document.is_quick).then(|| self.editor.local_problems(index)).flatten().filter(|it| !it.is_empty());
        let ahead = local.map(|problems| {
            let document = &self.editor.documents[index];
            publication(document, diagnostics_for(&self.editor, self.client.units, document, &problems))
        });
        let (start, send, (done, wait)) = (Instant::now(), self.send, channel::<()>());
        std::thread::scope(|scope| {
            if let Some(message) = ahead {
                let is_late = move || wait.recv_timeout(PATIENCE) == Err(RecvTimeoutError::Timeout);
                // With no thread to spare, all the findings come together.
                let _ = std::thread::Builder::new().spawn_scoped(scope, move || is_late().then(|| send(message)));
            }
            self.editor.lint(index);
            drop(done);
        });
        self.editor.documents[index].is_quick = start.elapsed() < PATIENCE / 2;
    }

    fn tell_unseen(&mut self) {
        let lines = std::mem::take(&mut self.editor.untold);
        if !lines.is_empty() {
            let params = lsp_types::ShowMessageParams {
                kind: lsp_types::MessageType::Warning,
                message: format!("What jslint could not see: {}", lines.join(" ")),
            };
            (self.send)(Notification::new("window/showMessage".to_owned(), params).into());
        }
    }

    /// Returns false if there was nothing to publish.
    pub fn publish_next(&mut self) -> bool {
        let waiting = self.editor.documents.iter().position(|document| !document.is_published);
        let Some(index) = waiting.filter(|_| !self.client.pulls) else { return false };
        self.lint_patiently(index);
        let diagnostics = diagnostics_of(&mut self.editor, self.client.units, index);
        self.editor.documents[index].is_published = true;
        self.publish(&self.editor.documents[index], diagnostics);
        self.tell_unseen();
        self.show_mistakes();
        true
    }
}

fn publication(document: &Document, diagnostics: Vec<Diagnostic>) -> Message {
    let params = PublishDiagnosticsParams { uri: document.uri.clone(), version: document.version, diagnostics };
    Notification::new("textDocument/publishDiagnostics".to_owned(), params).into()
}
