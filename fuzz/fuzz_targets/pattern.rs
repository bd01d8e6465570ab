//! A custom rule's pattern, fix and condition on one file: no panic, and no fix that leaves the file broken.
//! The first three lines of an input are the rule. 
#![no_main]

use jslint_engine::config::{Buffers, Configs};
use jslint_engine::{Linter, Target, fixer, thread_pool};
use jslint_lint::Safety;
use jslint_project::{Encoding, Workspace};
use serde_json::json;
use std::sync::{LazyLock, Mutex};

static POOL: LazyLock<rayon::ThreadPool> = LazyLock::new(|| thread_pool(1.try_into().ok()).unwrap());
static WORKSPACE: LazyLock<Mutex<Workspace>> = LazyLock::new(Mutex::default);
static FOLDER: LazyLock<std::path::PathBuf> = LazyLock::new(|| {
    let folder = std::env::temp_dir().join("jslint-fuzz-pattern");
    std::fs::create_dir_all(&folder).and_then(|()| std::fs::write(folder.join("jslint.yaml"), "")).unwrap();
    folder
});

fn lint(rule: serde_json::Value, code: &str) {
    let config = json!({ "customRules": { "it": rule }, "rules": { "custom/it": "error" } }).to_string();
    let path = FOLDER.join("input.tsx");
    let buffers = Buffers::from_iter([(FOLDER.join("jslint.yaml"), config)]);
    let Ok(config) = Configs::with_buffers(buffers).of_file(&path) else { return };
    let mut workspace = WORKSPACE.lock().unwrap();
    let id = workspace.add_linted(&path);
    workspace.set_text(id, Some((code.to_owned(), Encoding::default())));
    let parsed = workspace.file(id).errors.is_empty();
    let targets = [Target { id, settings: config.settings_for(&path) }];
    let fixed = fixer::fix(&Linter::default(), &mut workspace, &targets, Safety::Unsafe, |_| true);
    assert!(!parsed || workspace.file(id).errors.is_empty());
    for problem in &fixed.outcomes[0].problems {
        assert!(!problem.finding.message.contains("jslint failed"), "{problem:?}");
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let [pattern, fix, other, code] = text.splitn(4, '\n').collect::<Vec<_>>()[..] else { return };
    POOL.install(|| {
        lint(json!({ "pattern": pattern, "message": pattern, "fix": fix }), code);
        lint(json!({ "pattern": pattern, "message": "No.", "inside": other }), code);
        lint(json!({ "pattern": pattern, "message": "No.", "where": { "A": { "not": { "has": other }, "mayBe": "string" } } }), code);
    });
});
