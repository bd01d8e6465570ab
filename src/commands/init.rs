//! `jslint init`.

use crate::output;
use crate::output::printable;
use jslint_engine::config::{FILE_NAMES, eslint};
use jslint_engine::{Fatal, write_atomically};
use std::path::Path;

const STARTER: &str = "\
# `jslint rules` lists the rules, and `jslint explain RULE` describes one.
extends: [recommended]

ignores: [\"dist/**\"]

rules:
  # no-unsafe-nullish-access: warn
";

pub fn run(from_eslint: Option<&Path>) -> Result<(), Fatal> {
    if let Some(existing) = FILE_NAMES.iter().find(|name| Path::new(name).exists()) {
        return Err(format!("{existing} exists already, and is left as it is."));
    }
    let (text, report) = from_eslint.map_or_else(|| Ok((STARTER.to_owned(), String::new())), migrate)?;
    write_atomically(Path::new(FILE_NAMES[0]), text.as_bytes())
        .map_err(|error| format!("Cannot write {}: {error}.", FILE_NAMES[0]))?;
    output::print(format!("Wrote {}.\n{report}", FILE_NAMES[0]))
}

/// The config, and what the user should know about it.
fn migrate(path: &Path) -> Result<(String, String), Fatal> {
    let failed = |reason: String| format!("Cannot use {}: {}.", path.display(), reason.trim_end_matches('.'));
    let (text, _) = jslint_project::read_text(path).map_err(failed)?;
    let printed = serde_json::from_str(&text)
        .map_err(|error| failed(format!("it is not JSON ({error}). Make it with `eslint --print-config FILE`")))?;
    let migration = eslint::migrate(&printed).map_err(failed)?;
    let mut report = format!("Rules carried over: {}.\n", migration.carried);
    for (title, items) in [
        ("Options that jslint lacks", &migration.left_options),
        ("Rules that jslint lacks, for which ESLint is still needed", &migration.left_rules),
    ] {
        if !items.is_empty() {
            report += &format!("\n{title} ({}):\n", items.len());
            report.extend(items.iter().map(|item| format!("  {}\n", printable(item))));
        }
    }
    Ok((migration.text, report))
}
