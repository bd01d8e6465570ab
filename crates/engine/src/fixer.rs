//! Applies fixes in passes until nothing changes. Only the workspace's copy is changed until `write`.

use crate::change::Change;
use crate::discover::Target;
use crate::linter::{Linted, Linter};
use crate::problem::{Outcome, Problem, Severity};
use jslint_lint::{Fix, Safety};
use jslint_project::{FileId, Workspace};
use jslint_summary::{Checks, Summary};
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::path::Path;

/// Nested fixes take a pass each. Fixes that need more than this are not settling.
const MAX_PASSES: usize = 50;

pub struct Fixed {
    /// What is left to report.
    pub outcomes: Vec<Outcome>,
    pub changes: Vec<Change>,
    pub applied: usize,
    pub notes: Vec<String>,
}

/// Applies the fixes that do not overlap or touch an earlier one, and counts them.
fn apply(text: &str, mut fixes: Vec<&Fix>) -> (String, usize) {
    fixes.sort_by_key(|fix| fix.span());
    let (mut fixed, mut end, mut count) = (String::with_capacity(text.len()), 0, 0);
    for fix in fixes {
        let span = fix.span();
        if count == 0 || span.start as usize > end {
            fixed += &text[end..span.start as usize];
            fixed += &fix.text(text);
            (end, count) = (span.end as usize, count + 1);
        }
    }
    (fixed + &text[end..], count)
}

/// The text after one pass with the number of fixes in it, or the rules to blame if it does not parse.
fn pass(path: &Path, text: &str, problems: &[Problem], allowed: Safety) -> Result<Option<(String, usize)>, String> {
    let of_rule = |rule: Option<&str>| -> Vec<_> {
        problems
            .iter()
            .filter(|problem| rule.is_none() || problem.finding.rule == rule)
            .filter_map(|problem| problem.finding.fix(allowed))
            .collect()
    };
    let parses = |text: &str| Summary::new(path, text.to_owned(), Checks::All).errors.is_empty();
    let fixes = of_rule(None);
    if fixes.is_empty() {
        return Ok(None);
    }
    let (fixed, count) = apply(text, fixes);
    if parses(&fixed) {
        return Ok(Some((fixed, count)));
    }
    let mut rules: Vec<_> = problems.iter().filter_map(|problem| problem.finding.rule).collect();
    rules.sort_unstable();
    rules.dedup();
    let blamed = rules.into_iter().find(|&rule| !parses(&apply(text, of_rule(Some(rule))).0));
    Err(format!(
        "A fix from {} gave code that does not parse",
        blamed.map_or("several rules".to_owned(), |rule| format!("`{rule}`"))
    ))
}

/// All files go through each pass together, since a fix in one can change the types in another.
pub fn fix(
    linter: &Linter,
    workspace: &mut Workspace,
    targets: &[Target],
    allowed: Safety,
    is_wanted: impl Fn(&Problem) -> bool,
) -> Fixed {
    let (mut originals, mut bugs) =
        (FxHashMap::<FileId, (String, usize)>::default(), FxHashMap::<FileId, String>::default());
    let mut passes = 0;
    loop {
        let Linted { mut outcomes, notes } = linter.lint(workspace, targets);
        outcomes.iter_mut().for_each(|outcome| outcome.problems.retain(&is_wanted));
        let try_pass = |outcome: &Outcome| {
            let file = workspace.file(outcome.id);
            Some((outcome.id, pass(&file.path, &file.text, &outcome.problems, allowed).transpose()?))
        };
        let results: Vec<_> = linter.timing.phase("fix", || {
            outcomes.par_iter().filter(|outcome| !bugs.contains_key(&outcome.id)).filter_map(try_pass).collect()
        });
        if results.is_empty() {
            return finish(workspace, outcomes, originals, &bugs, notes);
        }
        passes += 1;
        for (id, result) in results {
            let file = workspace.file(id);
            let (original, applied) = originals.entry(id).or_insert_with(|| (file.text.clone(), 0));
            let text = match result.and_then(|fixed| {
                if passes > MAX_PASSES { Err("The fixes never settle".to_owned()) } else { Ok(fixed) }
            }) {
                Ok((text, count)) => {
                    *applied += count;
                    text
                }
                Err(bug) => {
                    bugs.insert(id, format!("{bug}, so the file is left as it was. This is a bug in jslint."));
                    original.clone()
                }
            };
            workspace.set_text(id, Some((text, file.encoding)));
        }
    }
}

fn finish(
    workspace: &Workspace,
    mut outcomes: Vec<Outcome>,
    mut originals: FxHashMap<FileId, (String, usize)>,
    bugs: &FxHashMap<FileId, String>,
    notes: Vec<String>,
) -> Fixed {
    let (mut changes, mut applied) = (Vec::new(), 0);
    for outcome in &mut outcomes {
        let file = workspace.file(outcome.id);
        if let Some(bug) = bugs.get(&outcome.id) {
            outcome.problems.insert(0, Problem::general(bug.clone(), Severity::Fatal));
        } else if let Some((before, count)) = originals.remove(&outcome.id).filter(|it| it.0 != file.text) {
            changes.push(Change {
                id: outcome.id,
                before,
                after: file.text.clone(),
                encoding: file.encoding,
                fixes: count,
            });
            applied += count;
        }
    }
    Fixed { outcomes, changes, applied, notes }
}

#[cfg(test)]
mod tests {
    use super::*;
    use jslint_lint::{Edit, Finding};
    use jslint_tree::Span;

    fn problem(rule: &'static str, start: u32, end: u32, text: &str) -> Problem {
        let fix =
            Fix { safety: Safety::Safe, title: String::new(), edits: vec![Edit::replace(Span::new(start, end), text)] };
        Problem {
            finding: Finding { rule: Some(rule), fixes: vec![fix], ..Finding::default() },
            severity: Severity::Error,
        }
    }

    #[test]
    fn an_overlapping_fix_waits_for_the_next_pass() {
        let problems = [problem("a", 0, 3, "x"), problem("b", 2, 5, "y"), problem("c", 6, 7, "z")];
        assert_eq!(pass(Path::new("a.js"), "one + b;", &problems, Safety::Safe), Ok(Some(("x + z;".to_owned(), 2))));
    }

    #[test]
    fn a_fix_that_breaks_syntax_is_refused_and_its_rule_named() {
        let problems = [problem("good", 0, 1, "x"), problem("bad", 4, 5, "(")];
        assert_eq!(
            pass(Path::new("a.js"), "a + b;", &problems, Safety::Safe),
            Err("A fix from `bad` gave code that does not parse".to_owned())
        );
    }
}
