//! GitHub's annotations, and GitLab's code quality report.

use super::Report;
use super::json::Streamed;
use crate::output::printable;
use jslint_engine::Severity;
use rustc_hash::FxHashMap;
use serde::Serialize;
use std::fmt::Write;

pub fn github(report: &Report) -> String {
    let data = |text: &str| printable(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A"));
    let property = |text: &str| data(text).replace(':', "%3A").replace(',', "%2C");
    let mut out = String::new();
    for section in report.sections() {
        for problem in section.problems {
            let ((start, end), file, title) =
                (section.range(problem), property(&section.name_in_repository()), property(problem.code()));
            // GitHub takes columns only on one line.
            let columns = if start.line == end.line {
                format!(",col={},endColumn={}", start.column, end.column)
            } else {
                String::new()
            };
            let place = format!("file={file},line={},endLine={}{columns}", start.line, end.line);
            let _ = writeln!(out, "::{} {place},title={title}::{}", problem.level(), data(&problem.full_message()));
        }
    }
    out
}

/// FNV-1a, whose values must stay the same from one release to the next.
fn fingerprint(text: &str) -> String {
    format!(
        "{:016x}",
        text.bytes()
            .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
    )
}

#[derive(Serialize)]
struct Issue {
    description: String,
    check_name: String,
    fingerprint: String,
    severity: &'static str,
    location: Location,
}

#[derive(Serialize)]
struct Location {
    path: String,
    lines: LineRange,
}

#[derive(Serialize)]
struct LineRange {
    begin: u32,
    end: u32,
}

pub fn gitlab(report: &Report) -> impl Serialize {
    Streamed::new(report.sections().flat_map(|section| {
        let mut seen = FxHashMap::<String, usize>::default();
        section.problems.iter().map(move |problem| {
            // GitLab compares branches by fingerprint, so it leaves the line out.
            let identity = format!("{}\n{}\n{}", section.name, problem.code(), problem.finding.message);
            let repeats = seen.entry(identity.clone()).and_modify(|count| *count += 1).or_default();
            let (start, end) = section.range(problem);
            Issue {
                description: printable(&problem.full_message()),
                check_name: problem.code().to_owned(),
                fingerprint: fingerprint(&format!("{identity}\n{repeats}")),
                severity: match problem.severity {
                    Severity::Fatal => "critical",
                    Severity::Error => "major",
                    Severity::Warning => "minor",
                },
                location: Location {
                    path: section.name_in_repository(),
                    lines: LineRange { begin: start.line, end: end.line },
                },
            }
        })
    }))
}
