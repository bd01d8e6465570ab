//! A finding with its level.

use jslint_lint::Finding;
use jslint_project::FileId;
use jslint_tree::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Warning,
    Error,
    /// The file could not be linted.
    Fatal,
}

#[derive(Clone, Debug)]
pub struct Problem {
    pub finding: Finding,
    pub severity: Severity,
    /// The rule and the place of each other finding of the same fault, which this one stands for.
    pub merged: Vec<(&'static str, Span)>,
}

/// What was found in one file.
pub struct Outcome {
    pub id: FileId,
    pub problems: Vec<Problem>,
    /// Empty unless the linter was asked to record it.
    pub basis: crate::Basis,
}

impl Outcome {
    pub fn has_fixes(&self) -> bool {
        self.problems.iter().any(|problem| !problem.finding.fixes.is_empty())
    }
}

impl Problem {
    pub fn new(finding: Finding, severity: Severity) -> Problem {
        Problem { finding, severity, merged: Vec::new() }
    }

    /// About the whole file, and from no rule.
    pub fn general(message: String, severity: Severity) -> Problem {
        Problem::new(Finding { message, ..Finding::default() }, severity)
    }

    pub fn is_warning(&self) -> bool {
        self.severity == Severity::Warning
    }

    pub fn is_fatal(&self) -> bool {
        self.severity == Severity::Fatal
    }

    pub fn level(&self) -> &'static str {
        if self.is_warning() { "warning" } else { "error" }
    }

    /// For formats in which every finding needs a rule.
    pub fn code(&self) -> &'static str {
        self.finding.rule.unwrap_or("jslint")
    }

    /// What is wrong, and what to do.
    pub fn full_message(&self) -> String {
        match &self.finding.help {
            Some(help) => format!("{} {help}", self.finding.message),
            None => self.finding.message.clone(),
        }
    }
}
