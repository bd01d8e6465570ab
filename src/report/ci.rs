//! GitHub's annotations, GitLab's code quality report, and JUnit's XML.

use super::{Report, printable};
use rustc_hash::FxHashMap;
use serde_json::json;
use std::fmt::Write;

pub fn github(report: &Report) -> String {
    let data = |text: &str| printable(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A"));
    let property = |text: &str| data(text).replace(':', "%3A").replace(',', "%2C");
    let mut out = String::new();
    for section in report.sections() {
        for problem in section.problems {
            let ((start, end), file, title) =
                (section.range(problem), property(&section.name), property(problem.code()));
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

pub fn gitlab(report: &Report) -> String {
    let (mut issues, mut seen) = (Vec::new(), FxHashMap::<String, usize>::default());
    for section in report.sections() {
        for problem in section.problems {
            // GitLab compares branches by fingerprint, so it leaves the line out.
            let identity = format!("{}\n{}\n{}", section.name, problem.code(), problem.finding.message);
            let repeats = seen.entry(identity.clone()).and_modify(|count| *count += 1).or_default();
            let (start, end) = section.range(problem);
            issues.push(json!({
                "description": printable(&problem.full_message()),
                "check_name": problem.code(),
                "fingerprint": fingerprint(&format!("{identity}\n{repeats}")),
                "severity": if problem.is_fatal { "critical" } else if problem.is_warning { "minor" } else { "major" },
                "location": { "path": section.name, "lines": { "begin": start.line, "end": end.line } },
            }));
        }
    }
    format!("{}\n", json!(issues))
}

fn xml(text: &str) -> String {
    let escaped =
        printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;");
    escaped.replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

pub fn junit(report: &Report) -> String {
    let (failures, clean) =
        (report.count(|_| true), report.outcomes.iter().filter(|it| it.problems.is_empty()).count());
    let mut out = format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"jslint\" tests=\"{}\" failures=\"{failures}\">\n",
        failures + clean
    );
    for section in report.sections() {
        let (name, count) = (xml(&section.name), section.problems.len());
        let _ = writeln!(out, "  <testsuite name=\"{name}\" tests=\"{}\" failures=\"{count}\">", count.max(1));
        if count == 0 {
            let _ = writeln!(out, "    <testcase name=\"jslint\" classname=\"{name}\"/>");
        }
        for problem in section.problems {
            let (at, message) = (section.range(problem).0, xml(&problem.full_message()));
            let _ = writeln!(
                out,
                "    <testcase name=\"{} at {}:{}\" classname=\"{name}\">",
                problem.code(),
                at.line,
                at.column
            );
            let _ = writeln!(
                out,
                "      <failure type=\"{}\" message=\"{message}\">{name}:{}:{}: {message}</failure>",
                problem.level(),
                at.line,
                at.column
            );
            out += "    </testcase>\n";
        }
        out += "  </testsuite>\n";
    }
    out + "</testsuites>\n"
}
