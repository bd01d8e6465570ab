//! `jslint init`.

use crate::output;
use crate::output::printable;
use jslint_engine::config::{FILE_NAMES, eslint};
use jslint_engine::{Fatal, write_atomically};
use std::path::Path;

const STARTER: &str = "\
# `jslint rules` lists the rules, and `jslint explain RULE` describes one.
# Coming from typescript-eslint? Its presets are recommended-type-checked, strict-type-checked and
# stylistic-type-checked.
extends: [recommended]

ignores: [\"dist/**\"]

rules:
  no-contradicted-guard: warn
  return-await: [warn, error-handling-correctness-only]
  # no-unsafe-nullish-access: warn
";

const ESLINT_SIDE: &str = "
Now change the ESLint config:
  - Add `tseslint.configs.disableTypeChecked` as its last entry. That turns off the typed rules and type information.
  - Set `linterOptions.reportUnusedDisableDirectives` to \"off\", since jslint still reads those rules' comments.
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
    let is_code = path
        .extension()
        .is_some_and(|extension| ["js", "mjs", "cjs", "ts", "mts", "cts"].iter().any(|known| extension == *known));
    let migration = if is_code { from_flat_config(path) } else { from_printed(path) };
    let migration =
        migration.map_err(|reason| format!("Cannot use {}: {}.", path.display(), reason.trim_end_matches('.')))?;

    let mut report = format!("Rules carried over: {}.\n", migration.carried.len());
    for (title, items) in [
        ("Options that jslint lacks", &migration.left_options),
        ("Patterns that jslint cannot spell, to be added by hand", &migration.left_patterns),
        ("Rules that jslint lacks, for which ESLint is still needed", &migration.left_rules),
    ] {
        if !items.is_empty() {
            report += &format!("\n{title} ({}):\n", items.len());
            report.extend(items.iter().map(|item| format!("  {}\n", printable(item))));
        }
    }

    report += ESLINT_SIDE;
    let untyped =
        migration.carried.iter().filter(|name| name.starts_with("jsdoc/") || name.ends_with("/no-unused-vars"));
    report.extend(untyped.map(|name| format!("  - Turn off {}.\n", printable(name))));
    Ok((migration.text, report))
}

fn from_printed(path: &Path) -> Result<eslint::Migration, String> {
    let (text, _) = jslint_project::read_text(path)?;
    let printed = serde_json::from_str(&text).map_err(|error| {
        format!("it is not JSON ({error}). Name a flat config, or make it with `eslint --print-config FILE`")
    })?;
    eslint::migrate_printed(&printed)
}

/// The one place where jslint runs a project's code.
fn from_flat_config(path: &Path) -> Result<eslint::Migration, String> {
    std::fs::metadata(path).map_err(|error| error.to_string())?;
    let mut node = std::process::Command::new("node");
    node.args(["--input-type=module", "--eval", include_str!("read-flat-config.js"), "--"]).arg(path);
    let ended = node.output().map_err(|error| format!("a flat config needs Node, which did not start ({error})"))?;
    if !ended.status.success() {
        let errors = String::from_utf8_lossy(&ended.stderr);
        let cause = errors
            .lines()
            .find(|line| line.split(':').next().is_some_and(|kind| kind.contains("Error") && !kind.starts_with(' ')));
        return Err(format!("it failed in Node: {}", printable(cause.unwrap_or(errors.trim()))));
    }

    let printed = String::from_utf8_lossy(&ended.stdout);
    let entries: Vec<_> = serde_json::from_str(printed.lines().last().unwrap_or_default())
        .map_err(|error| format!("it exports no flat config ({error})"))?;
    Ok(eslint::migrate(&entries))
}
