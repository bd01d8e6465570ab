//! The layout of ESLint's default format, which problem matchers in editors and CI services read.

use super::Report;
use crate::output::printable;
use std::fmt::Write;

pub fn render(report: &Report) -> String {
    let mut out = String::new();
    for section in report.sections().filter(|section| !section.problems.is_empty()) {
        let cells = |problem| {
            let start = section.range(problem).0;
            let message = printable(problem.finding.message.replace('\n', " ").trim_end_matches('.'));
            [format!("{}:{}", start.line, start.column), problem.level().to_owned(), message]
        };
        let rows: Vec<_> = section.problems.iter().map(cells).collect();
        let [place_width, level_width, message_width] =
            [0, 1, 2].map(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0).min(200));
        let _ = writeln!(out, "\n{}", printable(&section.path.to_string_lossy()));
        for ([place, level, message], problem) in rows.iter().zip(section.problems) {
            let rule = printable(problem.finding.rule.unwrap_or_default());
            let line = format!("  {place:>place_width$}  {level:<level_width$}  {message:<message_width$}  {rule}");
            let _ = writeln!(out, "{}", line.trim_end());
        }
    }
    if out.is_empty() { out } else { format!("{out}\n{}", super::pretty::summary(report)) }
}
