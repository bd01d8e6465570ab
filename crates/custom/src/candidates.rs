//! The nodes that a `has` may match in one piece of code. They are found once, and not again for each finding in it.

use crate::captures::Captures;
use crate::holes::Slot;
use crate::matcher::Matcher;
use crate::pattern::Pattern;
use jslint_model::{Answer, Node};
use jslint_tree::{Name, NodeId};
use rustc_hash::FxHashMap;
use std::cell::RefCell;

#[derive(Default)]
pub(crate) struct Candidates {
    all: Vec<NodeId>,
    /// Those that have this name in this hole. Only for the holes that every alternative fills.
    by_name: FxHashMap<Slot, FxHashMap<Name, Vec<NodeId>>>,
}

impl Candidates {
    pub fn of(patterns: &[Pattern], code: &[Node]) -> Candidates {
        let is_shared = |slot: &&Slot| patterns.iter().all(|pattern| pattern.slots.contains(slot));
        let slots = patterns.iter().flat_map(|pattern| &pattern.slots).filter(is_shared);
        let found = RefCell::new(Candidates {
            all: Vec::new(),
            by_name: slots.map(|&slot| (slot, FxHashMap::default())).collect(),
        });
        let mut visit = |part: Node| {
            // To answer no makes the matcher go through every way in which the node can match.
            Matcher::default().one_of(patterns, part, &Captures::default(), &|captures| {
                found.borrow_mut().add(part.id, captures);
                Answer::No
            });
            false
        };
        code.iter().for_each(|node| _ = node.any_within(&mut visit));
        found.into_inner()
    }

    fn add(&mut self, node: NodeId, captures: &Captures) {
        let push = |list: &mut Vec<NodeId>| list.extend((list.last() != Some(&node)).then_some(node));
        push(&mut self.all);
        for (slot, capture) in captures.iter() {
            if let Some((index, name)) = self.by_name.get_mut(&slot).zip(capture.name()) {
                push(index.entry(Name::new(name)).or_default());
            }
        }
    }

    /// Those that can agree with the holes that are filled already.
    pub fn for_captures(&self, captures: &Captures) -> &[NodeId] {
        let named =
            captures.iter().find_map(|(slot, capture)| Some(self.by_name.get(&slot)?.get(&Name::new(capture.name()?))));
        named.map_or(&self.all, |nodes| nodes.map_or(&[], Vec::as_slice))
    }
}
