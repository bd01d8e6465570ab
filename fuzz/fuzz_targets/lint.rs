//! Every rule on one file, as JavaScript and as TypeScript: no panic, and no fix that the fixer has to refuse.
//! Its outline as a declaration file covers it.
#![no_main]

use jslint_engine::config::Config;
use jslint_engine::{Linter, Target, fixer, thread_pool};
use jslint_lint::Safety;
use jslint_rules::Preset;
use jslint_project::{Encoding, Workspace};
use jslint_summary::Outline;
use std::path::Path;
use std::sync::{LazyLock, Mutex};

static POOL: LazyLock<rayon::ThreadPool> = LazyLock::new(|| thread_pool(1.try_into().ok()).unwrap());
static WORKSPACE: LazyLock<Mutex<Workspace>> = LazyLock::new(Mutex::default);
static CONFIG: LazyLock<Config> = LazyLock::new(|| Config::of_preset(Preset::ALL));

fn lint(path: &Path, text: &str) {
    let mut workspace = WORKSPACE.lock().unwrap();
    let id = workspace.add_linted(path);
    workspace.set_text(id, Some((text.to_owned(), Encoding::default())));
    let targets = [Target { id, settings: CONFIG.settings_for(path) }];
    let fixed = fixer::fix(&Linter::default(), &mut workspace, &targets, Safety::Unsafe, |_| true);
    for finding in fixed.outcomes[0].problems.iter().map(|problem| &problem.finding) {
        assert!(!finding.message.contains("bug in jslint"), "{finding:?}");
        let range = finding.span.start as usize..finding.span.end as usize;
        assert!(finding.rule.is_none() || workspace.text(id).get(range).is_some(), "{finding:?}");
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
