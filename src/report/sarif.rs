//! SARIF 2.1.0.

use super::{Report, Section};
use jslint_engine::{Lines, Problem, REPOSITORY, shown_from};
use jslint_lint::{Fix, Origin, Safety};
use jslint_tree::Span;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use rustc_hash::FxHashMap;
use serde_json::{Value, json};
use std::path::Path;

/// All but what a URI's path can hold as it is.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~').remove(b'/');

fn artifact(path: &Path) -> Value {
    let name = shown_from(&REPOSITORY, path);
    let relative = || utf8_percent_encode(&name, ESCAPED).to_string();
    json!({ "uri": url::Url::from_file_path(&name).map_or_else(|()| relative(), String::from) })
}

fn region(lines: &Lines, span: Span) -> Value {
    let (start, end) = (lines.position(span.start), lines.position(span.end));
    json!({ "startLine": start.line, "startColumn": start.column, "endLine": end.line, "endColumn": end.column })
}

/// In a SARIF message, square brackets make links and braces make placeholders.
fn message(text: &str) -> Value {
    json!({ "text": text.replace('\\', "\\\\").replace('[', "\\[").replace(']', "\\]").replace('{', "{{").replace('}', "}}") })
}

fn fix(section: &Section, fix: &Fix) -> Value {
    let replacements = fix.edits.iter().map(
        |edit| json!({ "deletedRegion": region(&section.lines, edit.span), "insertedContent": { "text": edit.text } }),
    );
    let safety = match fix.safety {
        Safety::Safe => "safe",
        Safety::Unsafe => "unsafe",
        Safety::Suggestion => "suggestion",
    };
    json!({
        "description": message(&fix.title),
        "artifactChanges": [{ "artifactLocation": artifact(&section.file.path), "replacements": replacements.collect::<Vec<_>>() }],
        "properties": { "safety": safety },
    })
}

fn result(section: &Section, problem: &Problem, related: Option<Value>) -> Value {
    let region = region(&section.lines, problem.finding.span);
    json!({
        "ruleId": problem.code(),
        "level": problem.level(),
        "message": message(&problem.full_message()),
        "locations": [{ "physicalLocation": { "artifactLocation": artifact(&section.file.path), "region": region } }],
        "relatedLocations": related.as_slice(),
        "fixes": problem.finding.fixes.iter().map(|it| fix(section, it)).collect::<Vec<_>>(),
    })
}

pub fn render(report: &Report) -> String {
    let (mut results, mut lines) = (Vec::new(), FxHashMap::default());
    let mut related = |origin: &Origin| {
        let (workspace, file) = (report.workspace, origin.file);
        let region = region(lines.entry(file).or_insert_with(|| Lines::new(workspace.text(file))), origin.span);
        let place = json!({ "artifactLocation": artifact(workspace.path(file)), "region": region });
        (workspace.origin(file) != jslint_project::Origin::Embedded)
            .then(|| json!({ "physicalLocation": place, "message": message(&origin.text) }))
    };
    for section in report.sections() {
        results.extend(
            section
                .problems
                .iter()
                .map(|problem| result(&section, problem, problem.finding.origin.as_ref().and_then(&mut related))),
        );
    }
    let mut used = std::collections::BTreeMap::new();
    for (target, outcome) in report.targets.iter().zip(report.outcomes) {
        let names = outcome.problems.iter().filter_map(|problem| problem.finding.rule);
        names.for_each(|name| {
            used.entry(name).or_insert_with(|| target.settings.catalog.find(name).map(|rule| rule.meta()));
        });
    }
    let rules = used.into_values().flatten().map(|rule| {
        let summary = message(&rule.summary());
        let help = json!({ "text": summary["text"], "markdown": rule.docs.trim() });
        let prose = rule.docs.split("\n## ").next().unwrap_or_default().trim().replace('\n', " ");
        json!({ "id": rule.name, "shortDescription": summary, "fullDescription": message(&prose), "help": help })
    });
    let driver = json!({ "name": "jslint", "version": env!("CARGO_PKG_VERSION"), "rules": rules.collect::<Vec<_>>() });
    let run = json!({ "tool": { "driver": driver }, "columnKind": "utf16CodeUnits", "results": results });
    format!(
        "{}\n",
        json!({ "$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run] })
    )
}
