//! Every rule on one file, as JavaScript and as TypeScript: no panic, and each safe or unsafe fix parses.
//! Its outline as a declaration file covers it.
#![no_main]

use jslint_lint::{RuleSet, Safety};
use jslint_model::{Arena, Checker};
use jslint_project::{Encoding, Program, Workspace};
use jslint_summary::{Checks, Outline, STACK_BYTES, Summary};
use std::path::Path;
use std::sync::{LazyLock, Mutex};

static POOL: LazyLock<rayon::ThreadPool> =
    LazyLock::new(|| rayon::ThreadPoolBuilder::new().num_threads(1).stack_size(STACK_BYTES).build().unwrap());
static WORKSPACE: LazyLock<Mutex<Workspace>> = LazyLock::new(Mutex::default);
static RULES: LazyLock<RuleSet> = LazyLock::new(|| {
    RuleSet::new(jslint_rules::ALL.iter().map(|rule| rule.activate(serde_json::json!({})).unwrap()).collect())
});

fn lint(path: &Path, text: &str) {
    let mut workspace = WORKSPACE.lock().unwrap();
    let id = workspace.add_linted(path);
    workspace.set_text(id, Some((text.to_owned(), Encoding::default())));
    if !workspace.file(id).errors.is_empty() {
        return;
    }
    let parses = |text: &str| Summary::new(path, text.to_owned(), Checks::All).errors.is_empty();
    let (program, arena) = (Program::load(&workspace, workspace.project_of(id), &[id]), Arena::new());
    for finding in RULES.run(&Checker::new(&arena, &workspace, &program), workspace.file(id), &mut []) {
        assert!(text.get(finding.span.start as usize..finding.span.end as usize).is_some(), "{finding:?}");
        if let Some(fix) = finding.fix(Safety::Unsafe) {
            let fixed = [&text[..fix.span().start as usize], &fix.text(text), &text[fix.span().end as usize..]].concat();
            assert!(parses(&fixed) || !parses(text), "{finding:?}");
        }
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
if let Some(outline) = Outline::of(text) {
        assert_eq!(outline.parts.iter().map(|part| part.span.text(text)).collect::<String>(), text);
    }
    // The folder does not exist, so each input is a project of its own with the embedded built-in types.
    for name in ["input.js", "input.ts"] {
        POOL.install(|| lint(&std::env::temp_dir().join("jslint-fuzz-absent").join(name), text));
    }
});
