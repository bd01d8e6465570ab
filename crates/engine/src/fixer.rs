//! Applies fixes in passes until nothing changes. Only the workspace's copy is changed until `write`.

use crate::basis::Changes;
use crate::change::Change;
use crate::discover::Target;
use crate::linted::Linted;
use crate::linter::Linter;
use crate::pass::{Pass, pass};
use crate::problem::{Outcome, Problem, Severity};
use crate::surface::Surface;
use crate::unseen::Unseen;
use jslint_lint::{Fix, Safety};
use jslint_project::{Encoding, FileId, Workspace};
use jslint_summary::Needs;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

/// A custom fix can hold its own pattern twice, and would double the file in each pass.
const MAX_GROWTH: usize = 16;

/// Nested fixes take a pass each. Fixes that need more than this are not settling.
const MAX_PASSES: usize = 50;
const MAX_ESLINT_PASSES: usize = 10;

/// Once a pass changes this many files, and a quarter of all, nearly every other rests on one. None is then compared.
const SWEEPING_FILES: usize = 100;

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

/// A file as it was before its first fix.
struct Original {
    text: String,
    encoding: Encoding,
    /// How many have been applied since.
    fixes: usize,
}

/// All files go through each pass together, since a fix in one can change the types in another.
pub fn fix(
    linter: &Linter,
    workspace: &mut Workspace,
    targets: &[Target],
    allowed: Safety,
    is_wanted: impl Fn(&Problem) -> bool,
) -> Fixed {
    let (mut originals, mut unsettled) = (FxHashMap::<FileId, Original>::default(), FxHashSet::default());
    let mut linted = linter.lint(workspace, targets);
    for passes in 0.. {
        if linted.failure.is_some() {
            originals.clear();
            break;
        }
        for problem in linted.outcomes.iter_mut().flat_map(|outcome| &mut outcome.problems) {
            let is_wanted = is_wanted(problem);
            // ESLint's own rules may undo each other's fixes for ever, and it keeps what it has after its last pass.
            let is_too_late = |fix: &Fix| passes >= MAX_ESLINT_PASSES && fix.is_foreign && !fix.is_alternative;
            problem.finding.fixes.retain(|fix| is_wanted && !is_too_late(fix));
        }
        let try_pass = |outcome: &mut Outcome| {
            let fixed =
                workspace.with_file(outcome.id, Needs::empty(), |file| pass(file, &mut outcome.problems, allowed));
            Some((outcome.id, fixed?))
        };
        let open = linted.outcomes.par_iter_mut().filter(|it| it.has_fixes() && !unsettled.contains(&it.id));
        let mut results: Vec<_> = linter.timing.phase("fix", || open.filter_map(try_pass).collect());
        if results.is_empty() {
            break;
        }
        for (id, Pass { text, count, parsed, .. }) in &mut results {
            let (before, encoding) = workspace.linted_text(*id);
            let original = originals.entry(*id).or_insert_with(|| Original { text: before.into(), encoding, fixes: 0 });
            original.fixes += *count;
            if passes >= MAX_PASSES || text.len() > MAX_GROWTH * (original.text.len() + 1024) {
                unsettled.insert(*id);
                text.clone_from(&original.text);
                *parsed = None;
            }
        }
        lint_again(linter, workspace, targets, &mut linted, results);
    }
    let Linted { mut outcomes, unseen, mistake, failure, .. } = linted;
    let (changes, applied) = finish(workspace, &mut outcomes, originals, &unsettled);
    Fixed { outcomes, changes, applied, unseen, mistake, failure }
}

/// Gives the workspace the new texts, and lints those files and the ones whose findings rest on them.
fn lint_again(
    linter: &Linter,
    workspace: &mut Workspace,
    targets: &[Target],
    linted: &mut Linted,
    texts: Vec<(FileId, Pass)>,
) {
    let changed: Vec<_> = texts.iter().map(|&(id, _)| id).collect();
    let is_changed = FxHashSet::from_iter(changed.iter().copied());
    // What ESLint's rules look at is not known.
    let knows_bases = linter.records_basis && linter.eslint.is_none();
    let is_onlooker = |outcome: &Outcome| !is_changed.contains(&outcome.id) && outcome.basis.looks_at_other_files();
    let is_sweeping = changed.len() >= SWEEPING_FILES.max(targets.len() / 4);
    let has_onlookers = knows_bases && linted.outcomes.iter().any(is_onlooker);
    let watched = if has_onlookers && !is_sweeping { &changed[..] } else { &[] };
    let surfaces = |workspace: &Workspace| -> Vec<_> {
        let compare = || watched.par_iter().map(|&id| Surface::of(workspace.module(id))).collect();
        linter.timing.phase("read, parse and resolve", compare)
    };

    let before = surfaces(workspace);
    for (id, Pass { text, encoding, parsed, .. }) in texts {
        workspace.set_text(id, Some((text, encoding)));
        parsed.into_iter().for_each(|summary| workspace.adopt(id, summary, encoding));
    }
    if !knows_bases {
        *linted = linter.lint(workspace, targets);
        return;
    }
    let mut changes = if is_sweeping { Changes::sweeping() } else { Changes::default() };
    for ((&id, before), after) in watched.iter().zip(before).zip(surfaces(workspace)) {
        changes.add(id, before, after);
    }
    let is_outdated = |outcome: &Outcome| is_changed.contains(&outcome.id) || outcome.basis.is_outdated_by(&changes);
    let outdated: Vec<_> = (0..targets.len()).filter(|&position| is_outdated(&linted.outcomes[position])).collect();
    let again: Vec<_> = outdated.iter().map(|&position| targets[position].clone()).collect();
    linted.renew(&outdated, linter.lint(workspace, &again));
}

/// The changes, and the number of fixes in them.
fn finish(
    workspace: &Workspace,
    outcomes: &mut [Outcome],
    mut originals: FxHashMap<FileId, Original>,
    unsettled: &FxHashSet<FileId>,
) -> (Vec<Change>, usize) {
    let mut changes = Vec::new();
    for outcome in outcomes {
        if unsettled.contains(&outcome.id) {
            let message = "The fixes never settle, so the file is left as it was. \
                A custom rule's fix may match its own pattern. If not, this is a bug in jslint.";
            outcome.problems.insert(0, Problem::general(message.to_owned(), Severity::Fatal));
        } else if let Some(Original { text: before, encoding: old_encoding, fixes }) = originals.remove(&outcome.id) {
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
