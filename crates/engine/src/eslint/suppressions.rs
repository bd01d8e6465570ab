//! ESLint's `eslint-suppressions.json`: how many errors of each rule each file is allowed.

use crate::{Fatal, Outcome, Problem, Severity, shown, write_atomically};
use jslint_project::Workspace;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, Deserialize, Serialize)]
struct Allowance {
    count: usize,
}

#[derive(Clone, Default)]
pub struct Suppressions {
    file: PathBuf,
    /// Where its paths start.
    folder: PathBuf,
    by_file: BTreeMap<String, BTreeMap<String, Allowance>>,
}

/// How a run changes the file.
pub struct Recording<'a> {
    pub all: bool,
    pub rules: &'a [String],
    pub prunes: bool,
}

fn suppressible(problem: &Problem) -> Option<&'static str> {
    problem.finding.rule.filter(|_| problem.severity == Severity::Error)
}

fn errors_by_rule(problems: &[Problem]) -> BTreeMap<&'static str, usize> {
    let mut counts = BTreeMap::new();
    problems.iter().filter_map(suppressible).for_each(|rule| *counts.entry(rule).or_default() += 1);
    counts
}

impl Suppressions {
    pub const DEFAULT_NAME: &str = "eslint-suppressions.json";

    /// A file that does not exist allows nothing.
    pub fn read(file: PathBuf, folder: PathBuf) -> Result<Suppressions, Fatal> {
        let by_file = match std::fs::read(&file) {
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => Ok(BTreeMap::new()),
            read => read
                .map_err(|error| error.to_string())
                .and_then(|it| serde_json::from_slice(&it).map_err(|error| error.to_string())),
        };
        Ok(Suppressions {
            by_file: by_file.map_err(|cause| format!("Cannot read {}: {cause}.", shown(&file)))?,
            file,
            folder,
        })
    }

    fn name_of(&self, path: &Path) -> String {
        jslint_project::relative(&self.folder, path)
    }

    pub(super) fn withhold_fixes(&self, path: &Path, problems: &mut [Problem]) {
        let Some(allowed) = (!self.by_file.is_empty()).then(|| self.by_file.get(&self.name_of(path))).flatten() else {
            return;
        };
        let is_suppressed =
            |problem: &&mut Problem| problem.finding.rule.is_some_and(|rule| allowed.contains_key(rule));
        problems
            .iter_mut()
            .filter(is_suppressed)
            .for_each(|problem| problem.finding.fixes.retain(|fix| fix.is_alternative));
    }

    pub fn record(&mut self, recording: &Recording, workspace: &Workspace, outcomes: &[Outcome]) -> Result<(), Fatal> {
        if !recording.all && recording.rules.is_empty() && !recording.prunes {
            return Ok(());
        }
        for outcome in outcomes {
            let name = self.name_of(workspace.path(outcome.id));
            let (allowed, counts) = (self.by_file.entry(name).or_default(), errors_by_rule(&outcome.problems));
            let asked = counts.iter().filter(|(rule, _)| recording.all || recording.rules.iter().any(|it| it == *rule));
            allowed.extend(asked.map(|(&rule, &count)| (rule.to_owned(), Allowance { count })));
            for (rule, allowance) in allowed.iter_mut().filter(|_| recording.prunes) {
                allowance.count = allowance.count.min(counts.get(rule.as_str()).copied().unwrap_or(0));
            }
            allowed.retain(|_, allowance| allowance.count > 0);
        }
        self.by_file
            .retain(|name, allowed| !allowed.is_empty() && (!recording.prunes || self.folder.join(name).exists()));
        let bytes = serde_json::to_vec_pretty(&self.by_file).map_err(std::io::Error::other);
        let written = bytes.and_then(|bytes| write_atomically(&self.file, &bytes));
        written.map_err(|error| format!("Cannot write {}: {error}.", shown(&self.file)))
    }

    /// Errors up to a count are hidden, and one more shows them all. Says whether a count is now too high.
    pub fn hide(&self, workspace: &Workspace, outcomes: &mut [Outcome]) -> bool {
        let mut has_stale = false;
        for outcome in outcomes.iter_mut().filter(|_| !self.by_file.is_empty()) {
            let Some(allowed) = self.by_file.get(&self.name_of(workspace.path(outcome.id))) else { continue };
            let counts = errors_by_rule(&outcome.problems);
            has_stale |=
                allowed.iter().any(|(rule, it)| counts.get(rule.as_str()).is_none_or(|&count| count < it.count));
            let is_hidden = |rule| allowed.get(rule).is_some_and(|allowance| counts[rule] <= allowance.count);
            outcome.problems.retain(|problem| !suppressible(problem).is_some_and(is_hidden));
        }
        has_stale
    }
}
