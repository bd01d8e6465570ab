//! A name's last use. Without it, the compiler reports the declaration under `noUnusedLocals`.

use crate::Intent;
use crate::finding::Edit;
use crate::rewrite::seams::is_word_char;
use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_project::File;
use jslint_summary::Summary;
use jslint_tree::{Flags, Kind, NodeId, SymbolId};

/// The uses that count: those outside the name's own declarations. `None` for an export, which needs none.
fn uses(file: &Summary, symbol: SymbolId) -> Option<impl Iterator<Item = NodeId>> {
    let declared = file.symbol(symbol);
    let is_outside =
        |id: &NodeId| !declared.declarations.iter().any(|&own| file.tree.span(own).contains(file.tree.span(*id)));
    let is_exported = declared.declarations.iter().any(|&id| {
        file.tree.has(id, Flags::EXPORT)
            || file.tree.has(file.tree.parent(id), Flags::EXPORT) && matches!(file.tree.kind(id), Kind::Variable { .. })
    });
    (!is_exported).then(|| file.uses_of(symbol).filter(is_outside))
}

pub(super) fn count_unused(file: &Summary) -> usize {
    (1..file.symbols().len() as u32)
        .filter(|&id| uses(file, SymbolId(id)).is_some_and(|mut uses| uses.next().is_none()))
        .count()
}

/// A use of each name that the edits leave with none.
pub(super) fn last_uses<'p>(file: &'p File, edits: &[Edit], intents: &[Intent]) -> Vec<Node<'p>> {
    let is_removed = |id| edits.iter().any(|edit| edit.span.contains(file.tree.span(id)));
    let is_written_again =
        |name: &str| edits.iter().any(|edit| edit.text.split(|c| !is_word_char(c)).any(|word| word == name));
    let is_last_use = |name: Node| match name.kind() {
        Kind::Ident { symbol, .. } if symbol.is_some() && is_removed(name.id) => {
            uses(file, symbol).is_some_and(|mut uses| uses.all(is_removed)) && !is_written_again(name.text())
        }
        _ => false,
    };
    let tags = edits.iter().flat_map(|edit| {
        let first = file.tags().partition_point(|tag| tag.span.end <= edit.span.start);
        file.tags()[first..].iter().take_while(|tag| tag.span.start < edit.span.end)
    });
    // An intent may be for a whole block, of which the edits touch little.
    let is_touched =
        |node: Node| edits.iter().any(|edit| edit.span.start < node.span().end && node.span().start < edit.span.end);
    let changed = intents.iter().map(|intent| intent.node).chain(tags.map(|tag| tag.ty));
    let (mut waiting, mut found): (Vec<_>, Vec<Node>) = (changed.map(|id| Node::of(file, id)).collect(), Vec::new());
    while let Some(node) = waiting.pop() {
        node.for_each_child(|child| waiting.extend(is_touched(child).then_some(child)));
        if is_last_use(node) && !found.iter().any(|other| other.is_same_expression(node)) {
            found.push(node);
        }
    }
    found
}
