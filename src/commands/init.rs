//! `jslint init`.

use crate::output::{self, printable};
use jslint_engine::config::FILE_NAMES;
use jslint_engine::eslint::CONFIG_NAMES;
use jslint_engine::migration::{self, Migration, Proof};
use jslint_engine::{Fatal, write_atomically};
use jslint_rules::Retired;
use std::path::Path;

const INTRODUCTION: &str = "# `jslint rules` lists the rules, and `jslint explain RULE` describes one.\n";

const STARTER: &str = "\
useTypes: true
ignores: [\"dist/**\"]
rules:
  no-contradicted-guard: warn
  return-await: [warn, error-handling-correctness-only]
  # no-unsafe-nullish-access: warn
";

/// A difference names this many of its files.
const FILES_SHOWN: usize = 3;

pub fn run(from_eslint: Option<&Path>) -> Result<(), Fatal> {
    if let Some(existing) = FILE_NAMES.iter().find(|name| Path::new(name).exists()) {
        return Err(format!("{existing} exists already, and is left as it is."));
    }
    let (text, report) = match from_eslint {
        Some(path) => migrate(path).map(|migration| (migration.text.clone(), report_on(&migration, path)))?,
        None => (format!("{INTRODUCTION}extends: [{}]\n{STARTER}", presets_for_project()?), ways_from_eslint()),
    };
    write_atomically(Path::new(FILE_NAMES[0]), text.as_bytes())
        .map_err(|error| format!("Cannot write {}: {error}.", FILE_NAMES[0]))?;
    output::print(format!("Wrote {}.\n{report}", FILE_NAMES[0]))
}

fn presets_for_project() -> Result<String, Fatal> {
    let mut workspace = jslint_project::Workspace::default();
    let found = jslint_engine::discover(&[".".into()], &Default::default(), &mut workspace)?;
    let is_typescript = |path: &Path| {
        let name = path.to_string_lossy();
        [".ts", ".tsx", ".mts", ".cts"].iter().any(|end| name.ends_with(end)) && !name.contains(".d.")
    };
    let has_typescript = found.targets.iter().any(|target| is_typescript(workspace.path(target.id)));
    let uses_react = found.targets.iter().filter_map(|target| workspace.package_around(workspace.path(target.id))).any(
        |(_, manifest)| {
            ["dependencies", "devDependencies", "peerDependencies"]
                .iter()
                .any(|key| manifest[key].get("react").is_some())
        },
    );
    let presets = [
        ("recommended", true),
        ("eslint-recommended", true),
        ("typescript-recommended", has_typescript),
        ("react-hooks-recommended", uses_react),
    ];
    Ok(presets.into_iter().filter_map(|(name, suits)| suits.then_some(name)).collect::<Vec<_>>().join(", "))
}

fn ways_from_eslint() -> String {
    let Some(name) = CONFIG_NAMES.iter().find(|name| Path::new(name).exists()) else { return String::new() };
    format!(
        "\nIt has none of the rules of {name}. There are two ways to keep them:\n\
         - Run `jslint --eslint` in place of `eslint`. The config stays as it is.\n\
         - Delete {}, and run `jslint init --from-eslint {name}` to carry them over.\n",
        FILE_NAMES[0]
    )
}

fn is_code(path: &Path) -> bool {
    let extension = path.extension().and_then(|extension| extension.to_str());
    matches!(extension, Some("js" | "mjs" | "cjs" | "ts" | "mts" | "cts"))
}

fn migrate(path: &Path) -> Result<Migration, Fatal> {
    let read = || {
        let (text, _) = jslint_project::read_text(path)?;
        if is_code(path) {
            return migration::from_flat_config(&jslint_project::real_path(path));
        }
        let printed = serde_json::from_str(&text).map_err(|error| {
            format!("it is not JSON ({error}). Name a flat config, or make it with `eslint --print-config FILE`")
        })?;
        migration::from_printed(&printed)
    };
    read().map_err(|reason| format!("Cannot use {}: {}.", path.display(), reason.trim_end_matches('.')))
}

fn report_on(migration: &Migration, path: &Path) -> String {
    let mut report = format!("Rules carried over: {}.\n", migration.carried.len());
    if migration.carried.is_empty() {
        report += "So that something is checked, the config extends `recommended`.\n";
    }
    let differences = migration.proof.iter().flat_map(differences).collect();
    let is_formatting =
        |name: &String| Retired::of(name) == Some(Retired::Formatting) || name.starts_with("@stylistic/");
    let (formatting, left_rules): (Vec<_>, Vec<_>) = migration.left_rules.iter().cloned().partition(is_formatting);
    if !formatting.is_empty() {
        report += &format!("Left to a formatter: {}.\n", printable(&formatting.join(", ")));
    }
    let explained = |name: &String| Retired::of(name).map_or(name.clone(), |it| format!("{name} {}", it.explanation()));
    let lists: [(&str, Vec<String>); 4] = [
        ("Options and settings that jslint lacks", migration.left_options.iter().cloned().collect()),
        ("Patterns that jslint cannot spell, to be added by hand", migration.left_patterns.iter().cloned().collect()),
        ("Where the two configs differ", differences),
        ("Rules that jslint lacks, for which ESLint is still needed", left_rules.iter().map(explained).collect()),
    ];
    for (title, items) in lists.iter().filter(|(_, items)| !items.is_empty()) {
        report += &format!("\n{title} ({}):\n", items.len());
        report.extend(items.iter().map(|item| format!("  {}\n", printable(item))));
    }

    report += &match &migration.proof {
        Some(proof) => format!("\nThe new config was held against ESLint's for each of {} files.\n", proof.files),
        None => "\nThe new config was not held against ESLint's, which needs a flat config that ESLint can run.\n"
            .to_owned(),
    };
    let key = if is_code(path) { printable(&path.to_string_lossy()) } else { "true".to_owned() };
    report += &match lists.iter().all(|(_, items)| items.is_empty()) {
        true => "ESLint can be removed.\n".to_owned(),
        false if left_rules.is_empty() => "Once those are settled, ESLint can be removed.\n".to_owned(),
        false => {
            format!("To keep those rules, add `eslint: {key}` to {}. One command then runs both.\n", FILE_NAMES[0])
        }
    };
    report
}

fn differences(proof: &Proof) -> impl Iterator<Item = String> {
    proof.differences.iter().map(|(difference, files)| {
        let (shown, rest) = files.split_at(files.len().min(FILES_SHOWN));
        let more = if rest.is_empty() { String::new() } else { format!(" and {} more", rest.len()) };
        format!("{difference}: {}{more}", shown.join(", "))
    })
}
