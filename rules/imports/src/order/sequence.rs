//! Finds the entries that stand out of order, and moves them.

use super::Order;
use super::ranks::Entry;

use crate::lines::Shuffle;
use crate::references::required;
use jslint_lint::prelude::*;

/// An entry that should stand before another, or with `is_after` behind it.
pub struct Misplaced<'e, 'p> {
    pub entry: &'e Entry<'p>,
    pub beside: &'e Entry<'p>,
    pub is_after: bool,
}

impl Misplaced<'_, '_> {
    pub fn message(&self) -> String {
        let shown = |entry: &Entry| {
            if entry.name.is_empty() {
                excerpt(entry.node.text())
            } else {
                entry.name.replace(':', " as ").replace("node as ", "node:")
            }
        };
        format!(
            "`{}` is to come {} `{}`.",
            shown(self.entry),
            if self.is_after { "after" } else { "before" },
            shown(self.beside)
        )
    }
}

impl Order {
    /// Those that are too late, or those that are too early, whichever are fewer.
    pub(super) fn misplaced<'e, 'p>(&self, entries: &'e [Entry<'p>]) -> Vec<Misplaced<'e, 'p>> {
        let (late, early) =
            (self.behind_greater(entries.iter(), false), self.behind_greater(entries.iter().rev(), true));
        if late.len() <= early.len() { late } else { early }
    }

    fn behind_greater<'e, 'p>(
        &self,
        entries: impl Iterator<Item = &'e Entry<'p>>,
        is_after: bool,
    ) -> Vec<Misplaced<'e, 'p>> {
        let is_greater =
            |a: &Entry, b: &Entry| if is_after { self.compare(a, b).is_lt() } else { self.compare(a, b).is_gt() };
        let (mut rising, mut found) = (Vec::<&Entry>::new(), Vec::new());
        for entry in entries {
            match rising.get(rising.partition_point(|earlier| !is_greater(earlier, entry))) {
                Some(beside) => found.push(Misplaced { entry, beside, is_after }),
                None => rising.push(entry),
            }
        }
        found
    }

    pub(super) fn check_sequence<'p>(&self, entries: &[Entry<'p>], cx: &Context<'p>) {
        let all = self.misplaced(entries);
        // One fix sorts a whole run of imports, so the first finding in each run carries it.
        let mut fixed_up_to = None::<Span>;
        for misplaced in &all {
            let report = cx.report(misplaced.entry.node, misplaced.message());
            if fixed_up_to.is_some_and(|run| run.contains(misplaced.entry.node.span())) {
                continue;
            }
            let run = self.run_around(misplaced.entry.statement);
            if run.contains(&misplaced.beside.statement) {
                fixed_up_to = run.first().zip(run.last()).map(|(first, last)| first.span().through(*last));
                report.fix("Sort the imports", || self.sort_run(&run, entries, misplaced.is_after, cx));
            }
        }
    }

    /// The statements around one that may all change places.
    fn run_around<'p>(&self, statement: Node<'p>) -> Vec<Node<'p>> {
        let all: Vec<_> = statement.parent().statements().collect();
        let mut runs = all.split(|&other| !(is_movable(other) || (self.force_fix && other.is(Tag::Import))));
        runs.find(|run| run.contains(&statement)).unwrap_or_default().to_vec()
    }

    fn sort_run<'p>(
        &self,
        run: &[Node<'p>],
        entries: &[Entry<'p>],
        is_after: bool,
        cx: &Context<'p>,
    ) -> (Safety, Option<Rewrite>) {
        let own: Vec<_> = entries.iter().filter(|entry| run.contains(&entry.statement)).collect();
        let Some(mut shuffle) = Shuffle::of(run) else { return (Safety::Suggestion, None) };
        let mut sorted = Vec::<&Entry>::new();
        for entry in if is_after { own.into_iter().rev().collect() } else { own } {
            let passes = |other: &&Entry| {
                if is_after { self.compare(other, entry).is_lt() } else { self.compare(other, entry).is_gt() }
            };
            let position = sorted.partition_point(|other| !passes(other));
            sorted.get(position).and_then(|beside| shuffle.place(entry.statement, beside.statement, is_after));
            sorted.insert(position, entry);
        }
        (shuffle.grade(cx), shuffle.rewrite())
    }
}

/// An import with no names is there for its effects, and stays where it is.
fn is_movable(statement: Node) -> bool {
    match statement.plain() {
        View::Import { specifiers, .. } => !specifiers.is_empty(),
        View::ImportEquals { source, .. } => source.is_some(),
        View::Variables { declarations } => declarations.only().and_then(Node::initializer).is_some_and(|init| {
            let called_on = init.bare().method_parts().map(|(object, ..)| object);
            !statement.has(Flags::EXPORT) && required(called_on.unwrap_or(init.bare())).is_some()
        }),
        _ => false,
    }
}
