//! The formats for people.

use super::Report;
use crate::output::{acts_on_terminal, printable};
use codespan_reporting::diagnostic::{Diagnostic, Label};
use codespan_reporting::files::{Error, Files};
use codespan_reporting::term::{self, termcolor::Buffer};
use jslint_engine::{Lines, Outcome, Problem, shown};
use jslint_lint::Safety;
use jslint_project::FileId;
use jslint_tree::Span;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::borrow::Cow;
use std::fmt::Write;
use std::ops::Range;
use std::path::Path;

/// Beyond this a line is taken for minified code, and not shown.
const MAX_LINE_BYTES: usize = 1_000;
/// From this many findings on, they are also counted by rule.
const LONG_REPORT: usize = 10;
/// From this many on, few teams would mend them all at once.
const WORTH_A_BASELINE: usize = 30;

/// A file as it can be shown, with the same offsets as the real one.
struct Shown<'a> {
    name: String,
    text: Cow<'a, str>,
    lines: Lines<'a>,
}

impl<'a> Shown<'a> {
    fn new(path: &Path, real: &'a str) -> Shown<'a> {
        let is_hidden = |letter| !matches!(letter, '\n' | '\r' | ' '..='~') && acts_on_terminal(letter);
        let mut text = Cow::Borrowed(real);
        for (at, hidden) in real.match_indices(is_hidden) {
            text.to_mut().replace_range(at..at + hidden.len(), &"?".repeat(hidden.len()));
        }
        Shown { name: printable(&shown(path)), text, lines: Lines::new(real) }
    }

    /// The part of a span that is on its first line, if that line can be shown.
    fn range(&self, span: Span) -> Option<Range<usize>> {
        let line = self.lines.line(span.start);
        let (start, length) = (self.lines.start_of(line) as usize, self.lines.text_of(line).len());
        (length <= MAX_LINE_BYTES && span != Span::default())
            .then(|| span.start as usize..(span.end as usize).min(start + length).max(span.start as usize))
    }
}

/// The files that findings lie in, or point into.
struct Sources<'a>(FxHashMap<FileId, Shown<'a>>);

impl<'a> Sources<'a> {
    fn of(report: &Report<'a>) -> Sources<'a> {
        let (workspace, mut texts) = (report.workspace, FxHashMap::default());
        for outcome in report.outcomes.iter().filter(|outcome| !outcome.problems.is_empty()) {
            texts.insert(outcome.id, workspace.linted_text(outcome.id).0);
            for origin in outcome.problems.iter().filter_map(|problem| problem.finding.origin.as_ref()) {
                texts.entry(origin.file).or_insert_with(|| workspace.text(origin.file));
            }
        }
        Sources(texts.into_par_iter().map(|(id, text)| (id, Shown::new(workspace.path(id), text))).collect())
    }

    fn get(&self, id: FileId) -> Result<&Shown<'a>, Error> {
        self.0.get(&id).ok_or(Error::FileMissing)
    }
}

impl<'a> Files<'a> for Sources<'_> {
    type FileId = FileId;
    type Name = &'a str;
    type Source = &'a str;

    fn name(&'a self, id: FileId) -> Result<&'a str, Error> {
        Ok(&self.get(id)?.name)
    }

    fn source(&'a self, id: FileId) -> Result<&'a str, Error> {
        Ok(&self.get(id)?.text)
    }

    fn line_index(&'a self, id: FileId, offset: usize) -> Result<usize, Error> {
        Ok(self.get(id)?.lines.line(offset as u32) as usize - 1)
    }

    fn line_range(&'a self, id: FileId, index: usize) -> Result<Range<usize>, Error> {
        let lines = &self.get(id)?.lines;
        Ok(lines.start_of(index as u32 + 1) as usize..lines.start_of(index as u32 + 2) as usize)
    }

    fn column_number(&'a self, id: FileId, _: usize, offset: usize) -> Result<usize, Error> {
        Ok(self.get(id)?.lines.position(offset as u32).column as usize)
    }
}

fn diagnostic(sources: &Sources, file: FileId, problem: &Problem) -> Result<Diagnostic<FileId>, Error> {
    let finding = &problem.finding;
    let mut shown = if problem.is_warning() { Diagnostic::warning() } else { Diagnostic::error() }
        .with_message(printable(&finding.message));
    shown.code = finding.rule.map(str::to_owned);
    let source = sources.get(file)?;
    match source.range(finding.span) {
        Some(range) => shown.labels.push(Label::primary(file, range)),
        None => {
            let at = source.lines.position(finding.span.start);
            shown.notes.push(format!("at {}:{}:{}", source.name, at.line, at.column));
        }
    }
    if let Some(origin) = finding.origin.as_ref().filter(|_| !shown.labels.is_empty())
        && let Some(range) = sources.get(origin.file)?.range(origin.span)
    {
        shown.labels.push(Label::secondary(origin.file, range).with_message(printable(&origin.text)));
    }
    shown.notes.extend(finding.help.as_deref().map(printable));
    let flag = [(Safety::Safe, "--fix"), (Safety::Unsafe, "--fix-unsafe")]
        .into_iter()
        .find_map(|(safety, flag)| Some((flag, finding.fix(safety)?)));
    shown.notes.extend(flag.map(|(flag, fix)| format!("{flag}: {}.", printable(&fix.title))));
    Ok(shown)
}

pub fn render(report: &Report, colour: bool) -> String {
    let (sources, config) = (Sources::of(report), term::Config::default());
    let render_file = |outcome: &Outcome| {
        let mut out = if colour { Buffer::ansi() } else { Buffer::no_color() };
        for problem in &outcome.problems {
            // The sources hold every label's file, and a buffer takes all that is written.
            let _ = diagnostic(&sources, outcome.id, problem)
                .and_then(|shown| term::emit_to_write_style(&mut out, &config, &sources, &shown));
        }
        String::from_utf8_lossy(out.as_slice()).into_owned()
    };
    report.outcomes.par_iter().map(render_file).collect::<String>() + &counts_by_rule(report) + &summary(report)
}

/// For a report that is too long to take in, the commonest rule first.
fn counts_by_rule(report: &Report) -> String {
    let mut counts = std::collections::BTreeMap::<_, usize>::new();
    for problem in report.outcomes.iter().flat_map(|outcome| &outcome.problems) {
        *counts.entry((problem.code(), problem.level())).or_default() += 1;
    }
    if counts.values().sum::<usize>() < LONG_REPORT {
        return String::new();
    }
    let mut rows: Vec<_> = counts.into_iter().collect();
    rows.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    rows.iter().map(|((rule, level), count)| format!("{count:>6}  {level:<7}  {rule}\n")).collect::<String>() + "\n"
}

fn counted(count: usize, noun: &str) -> String {
    format!(
        "{count} {noun}{}",
        if count == 1 {
            ""
        } else if noun.ends_with('x') {
            "es"
        } else {
            "s"
        }
    )
}

pub fn summary(report: &Report) -> String {
    let (warnings, all) = (report.count(|problem| problem.is_warning()), report.count(|_| true));
    let files = counted(report.outcomes.len(), "file");
    let mut text = match all {
        0 => format!("No problems in {files}."),
        _ => format!("{} and {} in {files}.", counted(all - warnings, "error"), counted(warnings, "warning")),
    };
    let [safe, any] =
        [Safety::Safe, Safety::Unsafe].map(|safety| report.count(|problem| problem.finding.fix(safety).is_some()));
    let remarks = [
        (
            report.fixed,
            format!(
                "{} {}.",
                if report.unwritten.is_empty() { "Applied" } else { "Would apply" },
                counted(report.fixed, "fix")
            ),
        ),
        (safe, format!("{safe} fixable with --fix.")),
        (any - safe, format!("{} fixable with --fix-unsafe.", any - safe)),
        (report.known, format!("{} more in the baseline.", report.known)),
    ];
    remarks.iter().filter(|(count, _)| *count > 0).for_each(|(_, remark)| text.extend([" ", remark]));
    if all >= WORTH_A_BASELINE && report.known == 0 {
        text += "\nTo see only new findings from now on, record these with --write-baseline.";
    }
    text + "\n"
}

pub fn compact(report: &Report) -> String {
    let mut out = String::new();
    for section in report.sections() {
        // A line that starts with `::` is a command to GitHub's runner.
        let name = if section.name.trim_start().starts_with("::") {
            format!("./{}", section.name)
        } else {
            section.name.clone()
        };
        for problem in section.problems {
            let (start, rule) =
                (section.range(problem).0, problem.finding.rule.map_or(String::new(), |rule| format!(" [{rule}]")));
            let _ = writeln!(
                out,
                "{}",
                printable(&format!(
                    "{name}:{}:{}: {}: {}{rule}",
                    start.line,
                    start.column,
                    problem.level(),
                    problem.finding.message
                ))
            );
        }
    }
    out
}
