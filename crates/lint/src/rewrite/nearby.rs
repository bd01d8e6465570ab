//! The check for fixes that a person picks. A report may offer thousands, so it parses only the code around them.

use super::meaning::has_meant_tree;
use crate::prelude::*;
use crate::{Edit, Fix};
use jslint_project::File;
use jslint_summary::{Checks, Summary};

/// Whether the fixes parse, and give the tree that they mean. Unlike [`super::is_as_meant`], it sees no early error and
/// no name that is left unused.
pub fn is_as_meant_nearby<'a>(file: &File, fixes: impl Iterator<Item = &'a Fix> + Clone) -> bool {
    let source = Source::of(file);
    let spans_of = |fix: &'a Fix| fix.intents.iter().map(|intent| source.node(intent.node).span()).chain([fix.reach]);
    let mut touched: Vec<_> = fixes.clone().flat_map(spans_of).collect();
    touched.sort();
    let (mut left_out, mut edits) = (Vec::new(), Vec::new());
    if source.framework().is_none() {
        leave_out(source.root(), &touched, &mut left_out, &mut edits);
    }
    edits.extend(fixes.clone().flat_map(|fix| &fix.edits).cloned());
    edits.sort_by_key(|edit| edit.span);

    let (mut text, mut end) = (String::new(), 0);
    for edit in &edits {
        text.extend([source.slice(Span::new(end, edit.span.start)), &edit.text]);
        end = edit.span.end;
    }
    text += &file.text[end as usize..];
    has_meant_tree(file, &Summary::with(&file.path, text, Checks::Syntax, Needs::empty()), fixes, &left_out)
}

/// Drops the statements and members that are apart from all that is touched. `touched` is sorted.
fn leave_out(node: Node, touched: &[Span], left_out: &mut Vec<NodeId>, edits: &mut Vec<Edit>) {
    if touched.iter().any(|span| span.contains(node.span())) {
        return;
    }
    let children: Vec<_> = node.children().into_iter().filter(|child| !child.bare().has(Flags::FROM_DOC)).collect();
    let has_list = node.lists_statements() || matches!(node.tag(), Tag::Class | Tag::Interface);
    let may_drop = has_list && !children.iter().any(|child| child.is(Tag::Decorator));
    let mut rest = touched;
    for (position, &child) in children.iter().enumerate() {
        // From the end of the one before it, so that its comments go with it.
        let before = position.checked_sub(1).map(|before| children[before]);
        let whole = Span::new(before.map_or(child.span().start, |before| before.span().end), child.span().end);
        rest = &rest[rest.iter().take_while(|span| span.end < whole.start).count()..];
        let next_start = children.get(position + 1).map_or(node.span().end, |next| next.span().start);
        let near = &rest[..rest.partition_point(|span| span.start <= next_start)];
        let follows_item = before.is_some_and(|before| node.items().position(before).is_some());
        // The next one could run on from whatever then stands before it.
        let guards_next = children.get(position + 1).is_some_and(|next| !next.text().starts_with(char::is_alphabetic));
        if !near.is_empty() {
            leave_out(child, near, left_out, edits);
        } else if may_drop && follows_item && !guards_next {
            left_out.push(child.id);
            edits.push(Edit::delete(whole));
        }
    }
}
