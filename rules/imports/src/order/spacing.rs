//! The blank lines between imports.

use super::ranks::Entry;
use super::{Islands, Newlines, Order};
use crate::lines::with_comments;
use jslint_lint::prelude::*;

impl Order {
    pub(super) fn check_spacing<'p>(&self, entries: &[Entry<'p>], cx: &Context<'p>) {
        for (before, after) in entries.iter().zip(entries.iter().skip(1)) {
            let gap = Span::new(before.node.span().end, after.node.span().start.max(before.node.span().end));
            let has_blank = cx.source.has_blank_line_in(gap);
            if self.wants_blank(before, after, cx).is_none_or(|wanted| wanted == has_blank) {
                continue;
            }
            let end = with_comments(before.statement).end;
            if has_blank {
                cx.report(before.node, "No blank line is to follow this import.").fix("Remove it", || {
                    let between = Span::new(end, cx.source.line_start(with_comments(after.statement).start).max(end));
                    let edit =
                        cx.text(between).trim().is_empty().then(|| Edit::replace(between, cx.source.line_end(end)));
                    (Safety::Safe, edit.map(|edit| Rewrite::of_spelling([edit])))
                });
            } else {
                cx.report(before.node, "A blank line is to follow this import.").fix("Add it", || {
                    let breaks = if cx.source.has_line_break_in(gap) { 1 } else { 2 };
                    let edit = (before.statement != after.statement)
                        .then(|| Edit::insert(end, cx.source.line_end(end).repeat(breaks)));
                    (Safety::Safe, edit.map(|edit| Rewrite::of_spelling([edit])))
                });
            }
        }
    }

    /// `None` where either is fine.
    fn wants_blank(&self, before: &Entry, after: &Entry, cx: &Context) -> Option<bool> {
        let of_types = self.newlines_between_types.unwrap_or(self.newlines_between);
        let mode = match (before.is_type, after.is_type) {
            (true, true) if self.sorts_types() => of_types,
            (true, false) | (false, true) if self.sorts_types() && of_types != Newlines::Never => of_types,
            _ => self.newlines_between,
        };
        let is_new_group =
            if self.distinct_group { after.rank != before.rank } else { after.rank.is_past_group_of(before.rank) };
        let allows_islands = [self.newlines_between, of_types].contains(&Newlines::AlwaysAndInsideGroups);
        let consolidates = self.consolidate_islands == Islands::InsideGroups && allows_islands;
        let is_tall = [before, after].iter().any(|entry| cx.source.has_line_break_in(entry.statement));
        match mode {
            _ if consolidates && is_tall => Some(true),
            Newlines::Ignore => None,
            Newlines::Never => Some(false),
            Newlines::Always => Some(is_new_group),
            Newlines::AlwaysAndInsideGroups if is_new_group => Some(true),
            Newlines::AlwaysAndInsideGroups => (consolidates && after.rank == before.rank).then_some(false),
        }
    }
}
