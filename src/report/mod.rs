//! Report formats. In each, text from the source stays text.

mod ci;
mod eslint;
mod json;
mod junit;
mod pretty;
mod sarif;
mod stylish;

use jslint_engine::{Lines, Outcome, Position, Problem, REPOSITORY, shown, shown_from};
use jslint_lint::FixesWanted;
use jslint_project::Workspace;
use rayon::prelude::*;
use std::path::Path;

#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// With the code around each finding
    #[default]
    Pretty,
    /// One line for each finding
    Compact,
    /// A table for each file, as ESLint prints by default
    Stylish,
    /// ESLint's JSON
    Json,
    /// SARIF 2.1.0, with fixes
    Sarif,
    /// Annotations for GitHub Actions
    Github,
    /// GitLab's code quality report
    Gitlab,
    /// JUnit XML
    Junit,
}

impl Format {
    /// The fixes that it prints, or tells of.
    pub fn fixes_wanted(self) -> FixesWanted {
        match self {
            Format::Json | Format::Sarif => FixesWanted::All,
            Format::Pretty | Format::Stylish => FixesWanted::Automatic,
            Format::Compact | Format::Github | Format::Gitlab | Format::Junit => FixesWanted::None,
        }
    }
}

pub struct Report<'a> {
    pub workspace: &'a Workspace,
    pub targets: &'a [jslint_engine::Target],
    pub outcomes: &'a [Outcome],
    /// What a dry run would have written.
    pub unwritten: &'a [jslint_engine::Change],
    /// The number of fixes that were applied.
    pub fixed: usize,
    /// The number of findings that the baseline hides.
    pub known: usize,
}

/// One file's part of a report.
struct Section<'a> {
    path: &'a Path,
    /// Empty if the file has no problems.
    text: &'a str,
    name: String,
    lines: Lines<'a>,
    problems: &'a [Problem],
}

impl Section<'_> {
    /// CI services take paths from the repository's root, wherever the job runs.
    fn name_in_repository(&self) -> String {
        shown_from(&REPOSITORY, self.path)
    }
    fn range(&self, problem: &Problem) -> (Position, Position) {
        (self.lines.position(problem.finding.span.start), self.lines.position(problem.finding.span.end))
    }
}

impl<'a> Report<'a> {
    pub fn count(&self, test: impl Fn(&Problem) -> bool) -> usize {
        self.outcomes.iter().flat_map(|outcome| &outcome.problems).filter(|problem| test(problem)).count()
    }

    fn sections(&self) -> impl Iterator<Item = Section<'a>> {
        self.outcomes.par_iter().map(|outcome| self.section(outcome)).collect::<Vec<_>>().into_iter()
    }

    fn section(&self, outcome: &'a Outcome) -> Section<'a> {
        let path = self.workspace.path(outcome.id);
        let text = if outcome.problems.is_empty() { "" } else { self.workspace.linted_text(outcome.id).0 };
        Section { path, text, name: shown(path), lines: Lines::new(text), problems: &outcome.problems }
    }

    pub fn write(&self, format: Format, colour: bool, out: &mut dyn std::io::Write) -> std::io::Result<()> {
        let text = match format {
            Format::Json => return eslint::write(self, out),
            Format::Sarif => return json::write(&sarif::log(self), out),
            Format::Gitlab => return json::write(&ci::gitlab(self), out),
            Format::Pretty => pretty::render(self, colour),
            Format::Compact => pretty::compact(self),
            Format::Stylish => stylish::render(self),
            Format::Github => ci::github(self),
            Format::Junit => junit::render(self),
        };
        out.write_all(crate::output::without_commands(&text).as_bytes())
    }
}
