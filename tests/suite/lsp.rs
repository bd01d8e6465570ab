use crate::support::sandbox::{BINARY, FAULTY, FIXABLE, Sandbox};
use lsp_server::{Message, Notification, Request, Response};
use serde_json::{Value, json};
use std::process::{Child, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

const LOOP: &str = "import { list } from './list.js';\nfor (const key in list);\n";

struct Client {
    sandbox: Sandbox,
    server: Child,
    inbox: Receiver<Message>,
    capabilities: Value,
}

impl Client {
    fn start(files: &[(&str, &str)], capabilities: Value) -> Client {
        let sandbox = Sandbox::new(files);
        let mut server =
            sandbox.command(BINARY, &["lsp"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (mut output, (sender, inbox)) = (std::io::BufReader::new(server.stdout.take().unwrap()), channel());
        std::thread::spawn(move || {
            std::iter::from_fn(|| Message::read(&mut output).ok()?).try_for_each(|it| sender.send(it).ok())
        });
        let mut client = Client { sandbox, server, inbox, capabilities: Value::Null };
        let params = json!({ "capabilities": capabilities, "rootUri": client.uri(""), "initializationOptions": { "fixOnSave": true } });
        client.capabilities = client.ask("initialize", params)["result"]["capabilities"].take();
        client.tell("initialized", json!({}));
        client
    }

    fn uri(&self, name: &str) -> String {
        url::Url::from_file_path(self.sandbox.root.join(name)).unwrap().into()
    }

    fn send(&mut self, message: impl Into<Message>) {
        message.into().write(self.server.stdin.as_mut().unwrap()).unwrap();
    }

    fn tell(&mut self, method: &str, params: Value) {
        self.send(Notification::new(method.to_owned(), params));
    }

    /// The time limit only keeps a failure from hanging the tests.
    fn wait_for<R>(&self, mut pick: impl FnMut(Message) -> Option<R>) -> R {
        std::iter::repeat_with(|| self.inbox.recv_timeout(Duration::from_secs(60)).expect("no answer"))
            .find_map(&mut pick)
            .unwrap()
    }

    fn response(&self) -> Value {
        self.wait_for(
            |message| if let Message::Response(it @ Response { .. }) = message { Some(json!(it)) } else { None },
        )
    }

    fn ask(&mut self, method: &str, params: Value) -> Value {
        self.send(Request::new(1.into(), method.to_owned(), params));
        self.response()
    }

    fn open(&mut self, name: &str, text: &str) {
        self.tell("textDocument/didOpen", json!({ "textDocument": { "uri": self.uri(name), "languageId": "javascript", "version": 1, "text": text } }));
    }

    fn change(&mut self, name: &str, change: Value) {
        self.tell(
            "textDocument/didChange",
            json!({ "textDocument": { "uri": self.uri(name), "version": 2 }, "contentChanges": [change] }),
        );
    }

    /// Waits until a file is published with this many diagnostics.
    fn published(&self, name: &str, count: usize) -> Value {
        self.wait_for(|message| match message {
            Message::Notification(mut it)
                if it.params["uri"] == self.uri(name) && it.params["diagnostics"].as_array()?.len() == count =>
            {
                Some(it.params["diagnostics"].take())
            }
            _ => None,
        })
    }

    fn actions(&mut self, name: &str, only: Value) -> Value {
        let params = json!({ "textDocument": { "uri": self.uri(name) }, "range": range(0, 0, 99, 0), "context": { "diagnostics": [], "only": only } });
        self.ask("textDocument/codeAction", params)["result"].take()
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        let _ = (self.server.kill(), self.server.wait());
    }
}

fn range(line: u32, character: u32, end_line: u32, end_character: u32) -> Value {
    json!({ "start": { "line": line, "character": character }, "end": { "line": end_line, "character": end_character } })
}

#[test]
fn follows_typing_in_the_clients_units() {
    for (encodings, start) in [(json!(null), 8), (json!(["utf-8", "utf-16"]), 10), (json!(["utf-32"]), 7)] {
        let mut client = Client::start(&[], json!({ "general": { "positionEncodings": encodings } }));
        client.open("a.js", &format!("/* 😀 */{FAULTY}"));
        assert_eq!(client.published("a.js", 1)[0]["range"], range(0, start, 0, start + 22));
        client.change("a.js", json!({ "range": range(0, start + 15, 0, start + 17), "text": "of" }));
        client.published("a.js", 0);
    }
}

#[test]
fn an_edit_to_an_imported_buffer_refreshes_its_importers() {
    let mut client = Client::start(&[("list.js", "export const list = {};")], json!({}));
    client.open("a.js", LOOP);
    client.published("a.js", 0);
    client.open("list.js", "export const list = [1];");
    client.published("a.js", 1);
    // While it does not parse, its last good exports stand.
    client.change("list.js", json!({ "text": "export const list = [1" }));
    client.published("list.js", 1);
    client.published("a.js", 1);
    client.tell("textDocument/didClose", json!({ "textDocument": { "uri": client.uri("list.js") } }));
    client.published("a.js", 0);
}

#[test]
fn a_file_that_adds_to_another_module_is_followed_through_its_edits() {
    let text = |own: &str, more: &str| {
        let block = "declare module './theme' { interface All { own: Own; first: Sizes | Sizes } }";
        format!("import {{ all }} from './theme';\ntype Own = {own};\n{block}\nfor (const key in all.own);\n{more}")
    };
    let theme = "export interface All {}\nexport type Sizes = 1[];\nexport declare const all: All;";
    let config = "rules: { no-for-in-array: error, no-duplicate-type-constituents: error }";
    let files = [("theme.ts", theme), ("a.ts", &text("1[]", "")), ("jslint.yaml", config), ("tsconfig.json", "{}")];
    let mut client = Client::start(&files, json!({}));
    client.open("b.ts", "import { all } from './theme';\nfor (const key in all.own);");
    client.open("a.ts", &text("1[]", ""));
    client.published("a.ts", 2);
    client.change("a.ts", json!({ "text": text("1[]", "for (const key in all.first);") }));
    client.published("a.ts", 3);
    client.published("b.ts", 1);
    client.change("a.ts", json!({ "text": text("{}", "") }));
    client.published("a.ts", 1);
    client.published("b.ts", 0);
}

#[test]
fn the_rules_on_imports_follow_another_files_exports() {
    let files = [("sizes.js", "export const small = 1;"), ("jslint.yaml", "extends: [import-recommended]")];
    let mut client = Client::start(&files, json!({}));
    client.open("a.js", "import { large } from './sizes.js';\nimport './later.js';");
    client.published("a.js", 2);
    client.sandbox.write("later.js", "");
    client.published("a.js", 1);
    client.sandbox.write("sizes.js", "export const large = 3;");
    client.published("a.js", 0);
    client.open("sizes.js", "export const huge = 4;");
    client.published("a.js", 1);
}

#[test]
fn changes_on_disk_are_noticed_without_a_word_from_the_client() {
    let mut client = Client::start(&[("lib/list.js", "export const list = [1];")], json!({}));
    client.open("a.js", &LOOP.replace("./list.js", "~/list.js"));
    client.published("a.js", 0);
    client.sandbox.write("jsconfig.json", r#"{ "compilerOptions": { "paths": { "~/*": ["lib/*"] } } }"#);
    client.published("a.js", 1);
    client.sandbox.write("lib/list.js", "export const list = { not: 'an array' };");
    client.published("a.js", 0);
    client.sandbox.write("jslint.yaml", "rules: { nope: 2 }");
    assert!(client.published("a.js", 1)[0]["message"].as_str().unwrap().contains("Unknown rule `nope`"));
    client.sandbox.write("jslint.yaml", "");
    client.published("a.js", 0);
}

#[test]
fn a_package_is_read_again_when_the_lock_file_changes() {
    let types = |ty| format!("{}declare var list: {ty};", "interface Filler { a: 1 }\n".repeat(500));
    let mut client =
        Client::start(&[("node_modules/@types/p/index.d.ts", &types("1[]")), ("package.json", "{}")], json!({}));
    client.open("a.js", "for (const key in list) key;");
    client.published("a.js", 1);
    client.sandbox.write("node_modules/@types/p/index.d.ts", types("{}"));
    client.sandbox.write("node_modules/.package-lock.json", "{}");
    client.published("a.js", 0);
}

#[test]
fn a_client_that_pulls_is_asked_to_pull_again() {
    let capabilities =
        json!({ "textDocument": { "diagnostic": {} }, "workspace": { "diagnostics": { "refreshSupport": true } } });
    let mut client = Client::start(&[("list.js", "export const list = {};")], capabilities);
    assert_eq!(client.capabilities["diagnosticProvider"]["interFileDependencies"], true);
    client.open("a.js", LOOP);
    client.open("list.js", "export const list = [1];");
    client.wait_for(|message| {
        matches!(message, Message::Request(it) if it.method == "workspace/diagnostic/refresh").then_some(())
    });
    let report = client.ask("textDocument/diagnostic", json!({ "textDocument": { "uri": client.uri("a.js") } }));
    assert_eq!(report["result"]["items"][0]["code"], "no-for-in-array");
}

#[test]
fn offers_fixes_and_fix_all_applies_only_the_safe_ones() {
    let mut client = Client::start(&[], json!({}));
    client.open("a.js", &format!("{FIXABLE}  new Map([[1, 'a']]).get(2).length;\n"));
    let (uri, quick) = (client.uri("a.js"), client.actions("a.js", json!(["quickfix"])));
    let titles: Vec<_> = quick.as_array().unwrap().iter().map(|it| it["title"].as_str().unwrap()).collect();
    assert_eq!(
        titles,
        [
            "Rename it to `state`",
            "Disable `jsdoc/check-param-names` for this line",
            "Use `?.` (if the types are true)",
            "Disable `no-unchecked-map-get` for this line"
        ]
    );
    assert_eq!(quick[3]["edit"]["changes"][&uri][0]["newText"], "  // jslint-disable-next-line no-unchecked-map-get\n");
    let edits = json!([{ "range": range(1, 0, 2, 0), "newText": "/** @param {string} state */\n" }]);
    for kind in ["source.fixAll", "source.fixAll.jslint"] {
        assert_eq!(client.actions("a.js", json!([kind]))[0]["edit"]["changes"][&uri], edits);
    }
    assert_eq!(
        client.ask("textDocument/willSaveWaitUntil", json!({ "textDocument": { "uri": uri }, "reason": 1 }))["result"],
        edits
    );
}

#[test]
fn goes_on_after_bad_input_and_ends_cleanly() {
    let mut client =
        Client::start(&[("one/jslint.yaml", ""), ("two/jslint.yaml", "extends: [recommended]")], json!({}));
    client.tell(
        "workspace/didChangeWorkspaceFolders",
        json!({ "event": { "added": [{ "uri": client.uri("one") }, { "uri": client.uri("two") }] } }),
    );
    client.open("deep.js", &"(".repeat(200_000));
    client.send(Request::new(
        9.into(),
        "textDocument/codeAction".to_owned(),
        json!({ "textDocument": { "uri": client.uri("deep.js") } }),
    ));
    client.tell("$/cancelRequest", json!({ "id": 9 }));
    assert_eq!(client.response()["id"], 9);
    client.change("deep.js", json!({ "range": range(7, 99, 0, 3), "text": 5 }));
    client.tell("textDocument/didOpen", json!({ "textDocument": 1 }));
    assert_eq!(client.ask("textDocument/hover", json!({}))["error"]["code"], -32601);
    for (name, count) in [("one/a.js", 0), ("two/a.js", 1)] {
        client.open(name, FAULTY);
        client.published(name, count);
    }
    client.ask("shutdown", Value::Null);
    client.tell("exit", Value::Null);
    assert!(client.server.wait().unwrap().success());
}

#[test]
fn an_edit_to_a_custom_rule_takes_effect_at_once_and_its_mistake_is_on_the_config() {
    let config = |ty| {
        format!(
            "customRules:\n  mine:\n    message: No.\n    pattern: f($A)\n    where: {{ A: {{ type: {ty} }} }}\nrules: {{ custom/mine: error }}"
        )
    };
    let mut client = Client::start(&[("jslint.yaml", &config("string"))], json!({}));
    client.open("a.js", "f(1);");
    client.published("a.js", 0);
    client.open("jslint.yaml", &config("number"));
    assert_eq!(client.published("a.js", 1)[0]["code"], "custom/mine");
    client.change("jslint.yaml", json!({ "text": config("Dtae") }));
    assert_eq!(client.published("jslint.yaml", 1)[0]["range"]["start"]["line"], 4);
    client.change("jslint.yaml", json!({ "text": config("Date") }));
    client.published("jslint.yaml", 0);
}

#[test]
fn half_an_emoji_does_not_end_the_session_and_a_request_after_shutdown_is_refused() {
    use std::io::Write;
    let mut client = Client::start(&[], json!({}));
    let document = json!({ "uri": client.uri("a.vue"), "languageId": "vue", "version": 1, "text": format!("<script>/* HALF */ {FAULTY}</script>") });
    let body = json!({ "jsonrpc": "2.0", "method": "textDocument/didOpen", "params": { "textDocument": document } })
        .to_string()
        .replace("HALF", "\\ud83d");
    write!(client.server.stdin.as_mut().unwrap(), "Content-Length: {}\r\n\r\n{body}", body.len()).unwrap();
    assert_eq!(client.published("a.vue", 1)[0]["range"]["start"]["character"], 16);
    client.ask("shutdown", Value::Null);
    assert_eq!(client.ask("textDocument/diagnostic", json!({}))["error"]["code"], -32600);
}

#[test]
fn a_file_that_the_client_names_is_read_again_whatever_its_time() {
    let mut client = Client::start(&[("list.js", "export const list = {};")], json!({}));
    client.open("a.js", LOOP);
    client.published("a.js", 0);
    let path = client.sandbox.root.join("list.js");
    let (time, staged) = (path.metadata().unwrap().modified().unwrap(), client.sandbox.root.join("staged.txt"));
    client.sandbox.write("staged.txt", "export const list = [];");
    std::fs::File::options().write(true).open(&staged).unwrap().set_modified(time).unwrap();
    std::fs::rename(staged, path).unwrap();
    client.tell("workspace/didChangeWatchedFiles", json!({ "changes": [{ "uri": client.uri("list.js"), "type": 2 }] }));
    client.published("a.js", 1);
}

/// Each text is typed in turn, and must give as many findings as it does in a run of its own.
fn type_in_turn(others: &[(&str, &str)], texts: &[(&str, usize)]) {
    let mut client = Client::start(others, json!({ "textDocument": { "diagnostic": {} } }));
    client.open("a.ts", "export {};");
    for &(text, count) in texts {
        client.change("a.ts", json!({ "text": text }));
        let report = client.ask("textDocument/diagnostic", json!({ "textDocument": { "uri": client.uri("a.ts") } }));
        assert_eq!(report["result"]["items"].as_array().unwrap().len(), count, "{text}: {report}");
    }
}

#[test]
fn a_kept_model_forgets_each_text_of_the_edited_file() {
    let text =
        |value| format!("import {{ same }} from './b';\nconst list = same({value});\nfor (const key in list) key;");
    let (array, object) = (text("[1]"), text("{ }"));
    // More edits than one model takes, and some that do not parse.
    let texts = [(array.as_str(), 1), (&object, 0), ("const = ;", 1), (&object, 0)].repeat(30);
    type_in_turn(&[("b.ts", "export const same = <T>(value: T) => value;")], &texts);
}

#[test]
fn a_type_that_comes_back_through_another_file_is_never_stale() {
    let text = |value, uses| format!("import {{ list }} from './b';\nexport const own = {value};\n{uses}");
    let uses = "for (const key in list) key;";
    let texts = [text("{ }", ""), text("{ }", ""), text("[1]", uses), text("{ }", uses), text("[1]", uses)];
    let texts: Vec<_> = texts.iter().map(String::as_str).zip([0, 0, 1, 0, 1]).collect();
    type_in_turn(&[("a.ts", ""), ("b.ts", "import { own } from './a';\nexport const list = own;")], &texts);
}

#[test]
fn an_edit_may_change_what_the_program_holds() {
    let others = [
        ("b.ts", "export const list = other;"),
        ("node_modules/p/index.d.ts", "export {};\ndeclare global { var other: 1[] }"),
        ("jslint.yaml", "rules: { no-deprecated: error, no-for-in-array: error }"),
    ];
    let plain = "import { list } from './b';\nfor (const key in list) key;";
    let texts = [
        (plain, 0),
        (&format!("{plain}\nimport 'p';"), 1),
        (plain, 0),
        (&format!("{plain}\ndeclare global {{ var other: 1[] }}"), 1),
        (&format!("{plain}\ndeclare global {{ var other: {{}} }}"), 0),
        (plain, 0),
        (&format!("{plain}\n/** @deprecated */\nconst old = 1;\nexport default old + 1;"), 1),
    ];
    type_in_turn(&others, &texts);
}
