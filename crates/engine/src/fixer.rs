//! Applies fixes in passes until nothing changes. Only the workspace's copy is changed until `write`.

use crate::change::Change;
use crate::discover::Target;
use crate::linter::{Linted, Linter};
use crate::pass::{Pass, pass};
use crate::problem::{Outcome, Problem, Severity};
use crate::unseen::Unseen;
use jslint_lint::Safety;
use jslint_project::{FileId, Workspace};
use jslint_summary::Needs;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

/// A custom fix can hold its own pattern twice, and would double the file in each pass.
const MAX_GROWTH: usize = 16;

/// Nested fixes take a pass each. Fixes that need more than this are not settling.
const MAX_PASSES: usize = 50;
const MAX_ESLINT_PASSES: usize = 10;

pub struct Fixed {
    /// What is left to report.
    pub outcomes: Vec<Outcome>,
    pub changes: Vec<Change>,
    pub applied: usize,
    pub unseen: Unseen,
    pub mistake: Option<crate::config::Mistake>,
    /// Why ESLint could not do its share. Nothing is then changed.
    pub failure: Option<crate::Fatal>,
}

/// All files go through each pass together, since a fix in one can change the types in another.
pub fn fix(
    linter: &Linter,
    workspace: &mut Workspace,
    targets: &[Target],
    allowed: Safety,
    is_wanted: impl Fn(&Problem) -> bool,
) -> Fixed {
    let (mut originals, mut unsettled) =
        (FxHashMap::<FileId, (String, jslint_project::Encoding, usize)>::default(), FxHashSet::default());
    let mut passes = 0;
    loop {
        let Linted { mut outcomes, unseen, mistake, failure } = linter.lint(workspace, targets);
        if failure.is_some() {
            return Fixed { outcomes, changes: Vec::new(), applied: 0, unseen, mistake, failure };
        }
        // ESLint's own rules may undo each other's fixes for ever, and it keeps what it has after its last pass.
        for problem in
            outcomes.iter_mut().flat_map(|outcome| &mut outcome.problems).filter(|_| passes >= MAX_ESLINT_PASSES)
        {
            problem.finding.fixes.retain(|fix| !fix.is_foreign || fix.is_alternative);
        }
        let unwanted = outcomes.iter_mut().flat_map(|outcome| &mut outcome.problems).filter(|it| !is_wanted(it));
        unwanted.for_each(|problem| problem.finding.fixes.clear());
        let try_pass = |outcome: &mut Outcome| {
            let fixed =
                workspace.with_file(outcome.id, Needs::empty(), |file| pass(file, &mut outcome.problems, allowed));
            Some((outcome.id, fixed?))
        };
        let results: Vec<_> = linter.timing.phase("fix", || {
            outcomes
                .par_iter_mut()
                .filter(|outcome| outcome.has_fixes() && !unsettled.contains(&outcome.id))
                .filter_map(try_pass)
                .collect()
        });
        if results.is_empty() {
            let (changes, applied) = finish(workspace, &mut outcomes, originals, &unsettled);
            return Fixed { outcomes, changes, applied, unseen, mistake, failure };
        }
        passes += 1;
        for (id, Pass { text, count, encoding }) in results {
            let (before, old_encoding) = workspace.linted_text(id);
            let (original, _, applied) = originals.entry(id).or_insert_with(|| (before.to_owned(), old_encoding, 0));
            *applied += count;
            let text = if passes > MAX_PASSES || text.len() > MAX_GROWTH * (original.len() + 1024) {
                unsettled.insert(id);
                original.clone()
            } else {
                text
            };
            workspace.set_text(id, Some((text, encoding)));
        }
    }
}

/// The changes, and the number of fixes in them.
fn finish(
    workspace: &Workspace,
    outcomes: &mut [Outcome],
    mut originals: FxHashMap<FileId, (String, jslint_project::Encoding, usize)>,
    unsettled: &FxHashSet<FileId>,
) -> (Vec<Change>, usize) {
    let mut changes = Vec::new();
    for outcome in outcomes {
        if unsettled.contains(&outcome.id) {
            let message = "The fixes never settle, so the file is left as it was. \
                A custom rule's fix may match its own pattern. If not, this is a bug in jslint.";
            outcome.problems.insert(0, Problem::general(message.to_owned(), Severity::Fatal));
        } else if let Some((before, old_encoding, fixes)) = originals.remove(&outcome.id) {
            let (after, encoding) = workspace.linted_text(outcome.id);
            changes.extend((before != after || encoding != old_encoding).then(|| Change {
                id: outcome.id,
                old_encoding,
                before,
                after: after.to_owned(),
                encoding,
                fixes,
            }));
        }
    }
    let applied = changes.iter().map(|change| change.fixes).sum();
    (changes, applied)
}
