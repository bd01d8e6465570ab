//! The server's state, and what each message does to it.

use super::disk::Disk;
use super::documents::{Document, lint_path, path_of};
use super::positions::Units;
use crate::baseline::{self, Baseline};
use crate::config::{Configs, FILE_NAMES};
use crate::discover::Target;
use crate::engine::{Engine, Problem};
use crate::lines::Lines;
use jslint_project::{Encoding, Origin, Workspace, is_source};
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde_json::{Value, json};
use std::path::{Path, PathBuf};

pub struct Server<'a> {
    send: &'a dyn Fn(Message),
    client: Value,
    pub(super) units: Units,
    pub(super) workspace: Workspace,
    configs: Configs,
    /// The last one edited comes first.
    pub(super) documents: Vec<Document>,
    disk: Disk,
    fixes_on_save: bool,
    requests_sent: i32,
}

impl<'a> Server<'a> {
    pub fn new(params: &Value, send: &'a dyn Fn(Message)) -> Server<'a> {
        let mut server = Server {
            send,
            client: params["capabilities"].clone(),
            units: Units::negotiate(&params["capabilities"]["general"]["positionEncodings"]),
            workspace: Workspace::default(),
            configs: Configs::default(),
            documents: Vec::new(),
            disk: Disk::default(),
            fixes_on_save: params["initializationOptions"]["fixOnSave"] == true,
            requests_sent: 0,
        };
        server.add_folders(&params["workspaceFolders"]);
        server.add_folders(&json!([{ "uri": params["rootUri"] }]));
        server
    }

    fn add_folders(&mut self, folders: &Value) {
        folders
            .as_array()
            .into_iter()
            .flatten()
            .filter_map(|it| path_of(it["uri"].as_str()?))
            .for_each(|it| self.workspace.add_folder(it));
    }

    /// A client that pulls must also take the request to pull again, or its findings would go stale.
    fn client_pulls(&self) -> bool {
        self.client["textDocument"]["diagnostic"].is_object()
            && self.client["workspace"]["diagnostics"]["refreshSupport"] == true
    }

    pub fn capabilities(&self) -> Value {
        let mut capabilities = json!({
            "positionEncoding": self.units.name,
            "textDocumentSync": { "openClose": true, "change": 2, "save": true, "willSaveWaitUntil": self.fixes_on_save },
            "codeActionProvider": { "codeActionKinds": ["quickfix", super::actions::FIX_ALL] },
            "workspace": { "workspaceFolders": { "supported": true, "changeNotifications": true } },
        });
        if self.client_pulls() {
            capabilities["diagnosticProvider"] =
                json!({ "identifier": "jslint", "interFileDependencies": true, "workspaceDiagnostics": false });
        }
        json!({ "capabilities": capabilities, "serverInfo": { "name": "jslint", "version": env!("CARGO_PKG_VERSION") } })
    }

    fn request(&mut self, method: &str, params: Value) {
        self.requests_sent += 1;
        (self.send)(Request::new(self.requests_sent.into(), method.to_owned(), params).into());
    }

    pub fn watch_files(&mut self) {
        if self.client["workspace"]["didChangeWatchedFiles"]["dynamicRegistration"] == true {
            let watchers =
                json!({ "watchers": [{ "globPattern": "**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx,json,jsonl,yaml,yml}" }] });
            let registration =
                json!({ "id": "jslint", "method": "workspace/didChangeWatchedFiles", "registerOptions": watchers });
            self.request("client/registerCapability", json!({ "registrations": [registration] }));
        }
    }

    fn find(&self, params: &Value) -> Option<usize> {
        self.documents.iter().position(|document| params["textDocument"]["uri"] == document.uri)
    }

    pub fn answer(&mut self, request: Request) -> Response {
        let document = self.find(&request.params);
        let result = match request.method.as_str() {
            "shutdown" => Value::Null,
            "textDocument/diagnostic" => {
                json!({ "kind": "full", "items": document.map(|it| self.diagnostics(it)).unwrap_or_default() })
            }
            "textDocument/codeAction" => {
                json!(document.map(|it| self.code_actions(it, &request.params)).unwrap_or_default())
            }
            "textDocument/willSaveWaitUntil" => json!(document.map(|it| self.safe_edits(it)).unwrap_or_default()),
            other => {
                return Response::new_err(
                    request.id,
                    ErrorCode::MethodNotFound as i32,
                    format!("jslint does not serve {other}"),
                );
            }
        };
        Response::new_ok(request.id, result)
    }

    pub fn take_note(&mut self, method: &str, params: &Value) {
        match (method, self.find(params)) {
            ("textDocument/didOpen", known) => {
                known.into_iter().for_each(|index| self.close(index));
                self.open(&params["textDocument"]);
            }
            ("textDocument/didChange", Some(index)) => {
                self.documents[..=index].rotate_right(1);
                let document = &mut self.documents[0];
                params["contentChanges"]
                    .as_array()
                    .into_iter()
                    .flatten()
                    .for_each(|change| document.apply_change(change, self.units));
                document.version = params["textDocument"]["version"].clone();
                self.sync(0);
                self.outdate(false);
            }
            ("textDocument/didClose", Some(index)) => self.close(index),
            ("textDocument/didSave" | "workspace/didChangeWatchedFiles", _) => self.follow_disk(),
            ("workspace/didChangeWorkspaceFolders", _) => {
                self.add_folders(&params["event"]["added"]);
                self.workspace.forget_layout();
                self.outdate(true);
            }
            _ => {}
        }
    }

    fn open(&mut self, item: &Value) {
        let (Some(uri), Some(text)) = (item["uri"].as_str(), item["text"].as_str()) else { return };
        let Some(path) = lint_path(uri, item["languageId"].as_str().unwrap_or_default()) else { return };
        self.follow_disk();
        let (id, version) = (self.workspace.add_linted(&path), item["version"].clone());
        self.documents.insert(
            0,
            Document { uri: uri.to_owned(), id, version, text: text.to_owned(), problems: None, is_published: false },
        );
        self.sync(0);
        self.outdate(false);
    }

    fn close(&mut self, index: usize) {
        let document = self.documents.remove(index);
        self.workspace.set_text(document.id, None);
        self.publish(&document, Vec::new());
        self.outdate(true);
    }

    /// Gives the workspace a buffer's text.
    pub(super) fn sync(&mut self, index: usize) {
        let document = &self.documents[index];
        self.workspace.set_text(document.id, Some((document.text.clone(), Encoding::default())));
    }

    /// Any change can bear on any open file. A client knows to pull again only for the file that it has edited.
    fn outdate(&mut self, includes_first: bool) {
        self.documents.iter_mut().for_each(|document| (document.problems, document.is_published) = (None, false));
        if self.client_pulls() && self.documents.len() > usize::from(!includes_first) {
            self.request("workspace/diagnostic/refresh", Value::Null);
        }
    }

    pub fn follow_disk(&mut self) {
        let mut changes = self.disk.changes();
        changes.retain(|path| self.documents.iter().all(|document| self.workspace.path(document.id) != path));
        if changes.is_empty() {
            return;
        }
        let mut outdated: Vec<_> = changes.iter().filter_map(|path| self.workspace.find(path)).collect();
        if changes.iter().any(|path| !is_source(path) || !path.exists()) {
            self.workspace.forget_layout();
            self.configs = Configs::default();
        }
        if changes.iter().any(|path| is_package_marker(path)) {
            outdated
                .extend(self.workspace.files_from_disk().filter(|&id| self.workspace.origin(id) != Origin::Project));
        }
        outdated.into_iter().for_each(|id| self.workspace.set_text(id, None));
        self.outdate(true);
    }

    /// Watches all that the findings of a document rest on. Packages are watched through their lock files.
    fn watch(&mut self, index: usize, baseline: Option<PathBuf>) {
        let id = self.documents[index].id;
        for file in self.workspace.files_from_disk().filter(|&it| self.workspace.origin(it) == Origin::Project) {
            self.workspace.path(file).ancestors().take(2).for_each(|path| self.disk.watch(path));
        }
        let project = self.workspace.project_of(id);
        for folder in self.workspace.path(id).ancestors().skip(1) {
            let names =
                FILE_NAMES.iter().chain(&["tsconfig.json", "jsconfig.json", "package.json"]).chain(&PACKAGE_MARKERS);
            names.for_each(|name| self.disk.watch(&folder.join(name)));
            folder.starts_with(&project.root).then(|| self.disk.watch(folder));
        }
        self.configs
            .sources()
            .iter()
            .chain(project.config_files())
            .chain(&baseline)
            .for_each(|path| self.disk.watch(path));
    }

    /// `Ok(None)` for a file that is not linted.
    pub(super) fn target(&self, index: usize) -> Result<Option<(Target, PathBuf)>, String> {
        let id = self.documents[index].id;
        let (path, root) = (self.workspace.path(id), &self.workspace.project_of(id).root);
        let config = self.configs.of_file(path)?;
        let is_skipped =
            config.ignores(path, false) || path.components().any(|part| part.as_os_str() == "node_modules");
        Ok((!is_skipped)
            .then(|| (Target { id, settings: config.settings_for(path) }, baseline::path_for(&config, root))))
    }

    pub(super) fn lint(&mut self, index: usize) {
        if self.documents[index].problems.is_some() {
            return;
        }
        let target = self.target(index);
        let problems = target.clone().and_then(|target| {
            let Some((target, baseline)) = target else { return Ok(Vec::new()) };
            let (mut outcomes, notes) = Engine::default().lint(&self.workspace, &[target]);
            Baseline::read(baseline)?.hide_known(&self.workspace, &mut outcomes);
            let notes = notes.into_iter().map(|note| Problem::general(note, true));
            Ok(notes.chain(outcomes.into_iter().flat_map(|outcome| outcome.problems)).collect())
        });
        self.documents[index].problems =
            Some(problems.unwrap_or_else(|message| vec![Problem::general(message, false)]));
        self.watch(index, target.ok().flatten().map(|(_, baseline)| baseline));
    }

    fn diagnostics(&mut self, index: usize) -> Vec<Value> {
        self.lint(index);
        let document = &self.documents[index];
        let lines = Lines::new(&document.text);
        document.problems.iter().flatten().map(|problem| self.diagnostic(&lines, problem)).collect()
    }

    pub(super) fn diagnostic(&self, lines: &Lines, problem: &Problem) -> Value {
        let finding = &problem.finding;
        let related = finding.origin.iter().filter_map(|origin| {
            let (path, text) = (self.workspace.path(origin.file), self.workspace.text(origin.file));
            let open = self.documents.iter().find(|it| it.id == origin.file).map(|it| it.uri.clone());
            let uri = open.or_else(|| url::Url::from_file_path(path).ok().map(String::from))?;
            let range = self.units.range(&Lines::new(text), origin.span);
            Some(json!({ "location": { "uri": uri, "range": range }, "message": origin.text }))
        });
        let mut diagnostic = json!({
            "range": self.units.range(lines, finding.span),
            "severity": if problem.is_warning { 2 } else { 1 },
            "source": "jslint",
            "message": problem.full_message(),
            "relatedInformation": related.collect::<Vec<_>>(),
        });
        finding.rule.into_iter().for_each(|rule| diagnostic["code"] = json!(rule));
        diagnostic
    }

    fn publish(&self, document: &Document, diagnostics: Vec<Value>) {
        if !self.client_pulls() {
            let params = json!({ "uri": document.uri, "version": document.version, "diagnostics": diagnostics });
            (self.send)(Notification::new("textDocument/publishDiagnostics".to_owned(), params).into());
        }
    }

    /// Returns false if there was nothing to publish.
    pub fn publish_next(&mut self) -> bool {
        let Some(index) =
            self.documents.iter().position(|document| !document.is_published).filter(|_| !self.client_pulls())
        else {
            return false;
        };
        let diagnostics = self.diagnostics(index);
        self.documents[index].is_published = true;
        self.publish(&self.documents[index], diagnostics);
        true
    }
}

/// What package managers write when they install.
const PACKAGE_MARKERS: [&str; 4] =
    ["node_modules", "node_modules/.package-lock.json", "node_modules/.modules.yaml", "yarn.lock"];

fn is_package_marker(path: &Path) -> bool {
    PACKAGE_MARKERS.iter().any(|marker| path.ends_with(marker))
}
