//! ESLint's JSON. `fix` holds safe fixes only, since tools apply it unasked; the rest are `suggestions`.

use super::{Report, Section};
use jslint_engine::Problem;
use jslint_lint::{Fix, Safety};
use serde::Serialize;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct FileResult<'a> {
    file_path: String,
    messages: Vec<Message<'a>>,
    suppressed_messages: [(); 0],
    error_count: usize,
    fatal_error_count: usize,
    warning_count: usize,
    fixable_error_count: usize,
    fixable_warning_count: usize,
    /// The fixed text, after a dry run.
    #[serde(skip_serializing_if = "Option::is_none")]
    output: Option<&'a str>,
    used_deprecated_rules: [(); 0],
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Message<'a> {
    rule_id: Option<&'static str>,
    severity: u8,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    fatal: bool,
    message: String,
    line: u32,
    column: u32,
    end_line: u32,
    end_column: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    fix: Option<Replacement>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    suggestions: Vec<Suggestion<'a>>,
}

#[derive(Serialize)]
struct Replacement {
    range: [u32; 2],
    text: String,
}

#[derive(Serialize)]
struct Suggestion<'a> {
    desc: &'a str,
    fix: Replacement,
}

fn message<'a>(section: &Section, problem: &'a Problem) -> Message<'a> {
    let (start, end) = section.range(problem);
    let replacement = |fix: &Fix| Replacement {
        range: [fix.span().start, fix.span().end].map(|at| section.lines.units(at)),
        text: fix.text(section.text),
    };
    let others = problem.finding.fixes.iter().filter(|fix| fix.safety != Safety::Safe);
    Message {
        rule_id: problem.finding.rule,
        severity: if problem.is_warning() { 1 } else { 2 },
        fatal: problem.is_fatal(),
        message: problem.full_message(),
        line: start.line,
        column: start.column,
        end_line: end.line,
        end_column: end.column,
        fix: problem.finding.fix(Safety::Safe).map(replacement),
        suggestions: others.map(|fix| Suggestion { desc: &fix.title, fix: replacement(fix) }).collect(),
    }
}

pub fn write(report: &Report, out: &mut dyn std::io::Write) -> std::io::Result<()> {
    let outputs: rustc_hash::FxHashMap<_, _> =
        report.unwritten.iter().map(|change| (report.workspace.path(change.id), change.after.as_str())).collect();
    let result = |outcome| {
        let section = report.section(outcome);
        let count = |test: &dyn Fn(&Problem) -> bool| section.problems.iter().filter(|problem| test(problem)).count();
        let is_fixable = |problem: &Problem| problem.finding.fix(Safety::Safe).is_some();
        FileResult {
            file_path: section.path.to_string_lossy().into_owned(),
            messages: section.problems.iter().map(|problem| message(&section, problem)).collect(),
            suppressed_messages: [],
            error_count: count(&|problem| !problem.is_warning()),
            fatal_error_count: count(&|problem| problem.is_fatal()),
            warning_count: count(&|problem| problem.is_warning()),
            fixable_error_count: count(&|problem| !problem.is_warning() && is_fixable(problem)),
            fixable_warning_count: count(&|problem| problem.is_warning() && is_fixable(problem)),
            output: outputs.get(section.path).copied(),
            used_deprecated_rules: [],
        }
    };
    super::json::write_list(report.outcomes, result, out)
}
