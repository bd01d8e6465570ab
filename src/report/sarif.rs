//! SARIF 2.1.0.

use super::json::Streamed;
use super::{Report, Section};
use jslint_engine::{Lines, Problem, REPOSITORY, shown_from};
use jslint_lint::{Edit, Meta};
use jslint_project::{FileId, Origin, Workspace};
use jslint_tree::Span;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use rustc_hash::FxHashMap;
use serde::Serialize;
use std::collections::BTreeMap;
use std::path::Path;

/// All but what a URI's path can hold as it is.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~').remove(b'/');

#[derive(Serialize)]
struct Log<Results> {
    #[serde(rename = "$schema")]
    schema: &'static str,
    version: &'static str,
    runs: [Run<Results>; 1],
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Run<Results> {
    tool: Tool,
    column_kind: &'static str,
    results: Results,
}

#[derive(Serialize)]
struct Tool {
    driver: Driver,
}

#[derive(Serialize)]
struct Driver {
    name: &'static str,
    version: &'static str,
    rules: Vec<Rule>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Rule {
    id: &'static str,
    short_description: Text,
    full_description: Text,
    help: Help,
}

#[derive(Serialize)]
struct Help {
    text: String,
    markdown: &'static str,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Finding {
    rule_id: String,
    level: &'static str,
    message: Text,
    locations: [Location; 1],
    related_locations: Vec<Location>,
    fixes: Vec<Fix>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Location {
    physical_location: Place,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<Text>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Place {
    artifact_location: Artifact,
    region: Region,
}

#[derive(Serialize)]
struct Artifact {
    uri: String,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Region {
    start_line: u32,
    start_column: u32,
    end_line: u32,
    end_column: u32,
}

#[derive(Serialize)]
struct Text {
    text: String,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Fix {
    description: Text,
    artifact_changes: [Change; 1],
    properties: FixProperties,
}

#[derive(Serialize)]
struct FixProperties {
    safety: &'static str,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Change {
    artifact_location: Artifact,
    replacements: Vec<Replacement>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Replacement {
    deleted_region: Region,
    inserted_content: Text,
}

pub fn log(report: &Report) -> impl Serialize {
    let mut origins = Origins { workspace: report.workspace, lines: FxHashMap::default() };
    let results = report.sections().flat_map(move |section| {
        section.problems.iter().map(|problem| finding(&section, problem, &mut origins)).collect::<Vec<_>>()
    });
    let driver = Driver { name: "jslint", version: env!("CARGO_PKG_VERSION"), rules: rules(report) };
    Log {
        schema: "https://json.schemastore.org/sarif-2.1.0.json",
        version: "2.1.0",
        runs: [Run { tool: Tool { driver }, column_kind: "utf16CodeUnits", results: Streamed::new(results) }],
    }
}

/// Those that have a finding.
fn rules(report: &Report) -> Vec<Rule> {
    let mut used = BTreeMap::new();
    for (target, outcome) in report.targets.iter().zip(report.outcomes) {
        for name in outcome.problems.iter().filter_map(|problem| problem.finding.rule) {
            used.entry(name).or_insert_with(|| {
                let ours = target
                    .settings
                    .eslint
                    .as_ref()
                    .and_then(|split| split.named(name))
                    .map_or(Some(name), |it| it.ours);
                target.settings.catalog.find(ours?).map(|it| Rule { id: name, ..rule(it.meta()) })
            });
        }
    }
    used.into_values().flatten().collect()
}

fn rule(meta: Meta) -> Rule {
    let prose = meta.docs.split("\n## ").next().unwrap_or_default().trim().replace('\n', " ");
    Rule {
        id: meta.name,
        short_description: message(&meta.summary()),
        full_description: message(&prose),
        help: Help { text: message(&meta.summary()).text, markdown: meta.docs.trim() },
    }
}

fn finding(section: &Section, problem: &Problem, origins: &mut Origins) -> Finding {
    let place =
        Place { artifact_location: artifact(section.path), region: region(&section.lines, problem.finding.span) };
    Finding {
        rule_id: problem.code().to_owned(),
        level: problem.level(),
        message: message(&problem.full_message()),
        locations: [Location { physical_location: place, message: None }],
        related_locations: problem.finding.origin.iter().filter_map(|origin| origins.location(origin)).collect(),
        fixes: problem.finding.fixes.iter().map(|offered| fix(section, offered)).collect(),
    }
}

struct Origins<'a> {
    workspace: &'a Workspace,
    lines: FxHashMap<FileId, Lines<'a>>,
}

impl Origins<'_> {
    /// `None` in the embedded declarations, which are on no disk.
    fn location(&mut self, origin: &jslint_lint::Origin) -> Option<Location> {
        let (workspace, file) = (self.workspace, origin.file);
        (workspace.origin(file) != Origin::Embedded).then(|| {
            let lines = self.lines.entry(file).or_insert_with(|| Lines::new(workspace.text(file)));
            let place = Place { artifact_location: artifact(workspace.path(file)), region: region(lines, origin.span) };
            Location { physical_location: place, message: Some(message(&origin.text)) }
        })
    }
}

fn fix(section: &Section, fix: &jslint_lint::Fix) -> Fix {
    let replacement = |edit: &Edit| Replacement {
        deleted_region: region(&section.lines, edit.span),
        inserted_content: Text { text: edit.text.clone() },
    };
    let replacements = fix.edits.iter().map(replacement).collect();
    Fix {
        description: message(&fix.title),
        artifact_changes: [Change { artifact_location: artifact(section.path), replacements }],
        properties: FixProperties { safety: fix.safety.name() },
    }
}

fn artifact(path: &Path) -> Artifact {
    let name = shown_from(&REPOSITORY, path);
    let relative = || utf8_percent_encode(&name, ESCAPED).to_string();
    Artifact { uri: url::Url::from_file_path(&name).map_or_else(|()| relative(), String::from) }
}

fn region(lines: &Lines, span: Span) -> Region {
    let (start, end) = (lines.position(span.start), lines.position(span.end));
    Region { start_line: start.line, start_column: start.column, end_line: end.line, end_column: end.column }
}

/// In a SARIF message, square brackets make links and braces make placeholders.
fn message(text: &str) -> Text {
    Text {
        text: text.replace('\\', "\\\\").replace('[', "\\[").replace(']', "\\]").replace('{', "{{").replace('}', "}}"),
    }
}
