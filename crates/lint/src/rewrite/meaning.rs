//! The tree that a rewrite is meant to give, and the check that it did.

use super::shape::{Label, Shape, bare, children, only_member};
use super::usage::count_unused;
use crate::Fix;
use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_summary::Summary;
use jslint_tree::{Flags, Kind, NodeId};
use memchr::memmem::Finder;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::LazyLock;

static CONTEXTUAL_WORDS: LazyLock<[Finder; 2]> = LazyLock::new(|| ["await", "yield"].map(Finder::new));

/// What one node of the old tree should become.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Intent {
    pub(super) node: NodeId,
    pub(super) meant: Meant,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Meant {
    Shape(Shape),
    With(Flags),
    Without(Flags),
    Removed,
    /// Its name or its text may be any.
    Reworded,
    /// All its children stay, in their order, and it gains others.
    Extended,
    /// Anything may stand in its place, in a list also several nodes or none, as long as that holds these as they are.
    Rebuilt(Vec<NodeId>),
}

fn link_operand(file: &Summary, link: NodeId) -> Option<NodeId> {
    match file.tree.kind(link) {
        Kind::Member { object, .. } | Kind::Index { object, .. } | Kind::Call { callee: object, .. } => Some(object),
        _ => None,
    }
}

fn is_plain_link_operand(file: &Summary, id: NodeId) -> bool {
    let user = file.tree.parent(id);
    link_operand(file, user) == Some(id) && !file.tree.has(user, Flags::OPTIONAL)
}

/// Whether parentheses in this place would end an optional chain.
pub(super) fn ends_chain_here(place: Node) -> bool {
    is_plain_link_operand(place.file(), place.id)
}

fn is_chain_end(file: &Summary, id: NodeId) -> bool {
    bare(file, id) != id && file.tree.has(bare(file, id), Flags::IN_CHAIN) && is_plain_link_operand(file, id)
}

/// Whether `new` is `old` with just these fixes, with no more broken tags, and no unused name that they did not foresee.
pub fn is_as_meant<'a>(old: &Summary, new: &Summary, fixes: impl Iterator<Item = &'a Fix> + Clone) -> bool {
    has_meant_tree(old, new, fixes.clone(), &[])
        && count_unused(new) <= count_unused(old) + fixes.map(|fix| fix.orphans).sum::<usize>()
}

/// `left_out` are nodes that the new text lacks, whatever the fixes do.
pub(super) fn has_meant_tree<'a>(
    old: &Summary,
    new: &Summary,
    fixes: impl Iterator<Item = &'a Fix>,
    left_out: &[NodeId],
) -> bool {
    let mut plan = Plan { removed: left_out.iter().copied().collect(), ..Plan::default() };
    for &Intent { node, ref meant } in fixes.flat_map(|fix| &fix.intents) {
        match meant {
            Meant::Shape(shape) => _ = plan.replaced.insert(node, shape),
            Meant::With(flags) => *plan.added.entry(node).or_default() |= *flags,
            Meant::Without(flags) => *plan.dropped.entry(node).or_default() |= *flags,
            Meant::Removed => _ = plan.removed.insert(node),
            Meant::Reworded => _ = plan.reworded.insert(node),
            Meant::Extended => _ = plan.extended.insert(node),
            Meant::Rebuilt(kept) => _ = plan.rebuilt.insert(node, kept),
        }
    }
    let broken_tags = |file: &Summary| file.tags().iter().filter(|tag| tag.error.is_some()).count();
    new.errors.is_empty()
        && Comparison { old, new, plan }.became(old.root, new.root)
        && broken_tags(new) <= broken_tags(old)
}

/// The intents of some fixes, by node.
#[derive(Default)]
struct Plan<'a> {
    replaced: FxHashMap<NodeId, &'a Shape>,
    added: FxHashMap<NodeId, Flags>,
    dropped: FxHashMap<NodeId, Flags>,
    removed: FxHashSet<NodeId>,
    extended: FxHashSet<NodeId>,
    reworded: FxHashSet<NodeId>,
    rebuilt: FxHashMap<NodeId, &'a [NodeId]>,
}

struct Comparison<'a> {
    old: &'a Summary,
    new: &'a Summary,
    plan: Plan<'a>,
}

impl Comparison<'_> {
    fn became(&mut self, old: NodeId, new: NodeId) -> bool {
        if self.plan.rebuilt.contains_key(&old) {
            return self.keeps_keyword(old, new) && self.is_rebuilt_as(&[old], &[new]);
        }
        // A replacement may hold the node that it replaces, so it is set aside while it is compared.
        if let Some(shape) = self.plan.replaced.remove(&old) {
            let fits = self.has_shape(new, shape);
            self.plan.replaced.insert(old, shape);
            return fits;
        }
        let ends_chain_alike = is_chain_end(self.old, old) == is_chain_end(self.new, new);
        // In `(a?.b)?.c`, the parentheses end nothing.
        let is_made_optional =
            || self.plan.added.get(&self.old.tree.parent(old)).is_some_and(|it| it.contains(Flags::OPTIONAL));
        (ends_chain_alike || is_made_optional() || self.is_changed_inside(old))
            && self.became_inside(old, bare(self.new, new))
    }

    /// A variable that one fix rebuilds may be moved by a second, to a statement that a third makes a `const`.
    fn keeps_keyword(&self, old: NodeId, new: NodeId) -> bool {
        let keyword = |flags: Flags| flags & (Flags::LET | Flags::CONST | Flags::USING);
        let is_variable = |file: &Summary, id| matches!(file.tree.kind(id), Kind::Variable { .. });
        let meant = self.meant_modifiers(old, self.old.tree.flags(old));
        !is_variable(self.old, old)
            || (is_variable(self.new, new) && keyword(meant) == keyword(self.new.tree.flags(new)))
    }

    fn meant_modifiers(&self, old: NodeId, written: Flags) -> Flags {
        let planned = |changes: &FxHashMap<NodeId, Flags>| changes.get(&old).copied().unwrap_or_default();
        (written | planned(&self.plan.added)) - planned(&self.plan.dropped)
    }

    fn is_rebuilt_as(&mut self, old: &[NodeId], new: &[NodeId]) -> bool {
        // What is kept may be the very node that is rebuilt.
        let set_aside: Vec<_> = old.iter().filter_map(|old| self.plan.rebuilt.remove_entry(old)).collect();
        let mut inside = new.to_vec();
        for position in 0.. {
            let Some(&next) = inside.get(position) else { break };
            inside.extend(children(self.new, next).into_iter().map(|(_, child)| child));
        }
        // Each search goes on from the last match, so that nodes which keep their order take linear time.
        let mut start = 0;
        let holds = set_aside.iter().flat_map(|(_, kept)| *kept).all(|&kept| {
            let found = (start..inside.len()).chain(0..start).find(|&at| self.became(kept, inside[at]));
            found.inspect(|&at| start = at).is_some()
        });
        self.plan.rebuilt.extend(set_aside);
        holds
    }

    /// Compares lists in which the nodes that are rebuilt may have become more or fewer.
    fn became_around_rebuilt(&mut self, before: &[(usize, NodeId)], mut after: &[(usize, NodeId)]) -> bool {
        let mut rebuilt = Vec::new();
        let ids = |children: &[(usize, NodeId)]| children.iter().map(|child| child.1).collect::<Vec<_>>();
        for &(field, old) in before {
            if self.plan.rebuilt.contains_key(&old) {
                rebuilt.push(old);
                continue;
            }
            let reach = if rebuilt.is_empty() { after.len().min(1) } else { after.len() };
            let is_it = |at: &usize| {
                after[*at].0 == field
                    && self.became(old, after[*at].1)
                    && self.is_rebuilt_as(&rebuilt, &ids(&after[..*at]))
            };
            let Some(found) = (0..reach).find(is_it) else { return false };
            rebuilt.clear();
            after = &after[found + 1..];
        }
        (after.is_empty() || !rebuilt.is_empty()) && self.is_rebuilt_as(&rebuilt, &ids(after))
    }

    /// Whether a rewrite was given what stands in these parentheses, or took a `?.` from it, and so has answered for
    /// them.
    fn is_changed_inside(&self, old: NodeId) -> bool {
        let mut links = std::iter::successors(Some(bare(self.old, old)), |&link| link_operand(self.old, link));
        std::iter::successors(self.unwrapped(old), |&inner| self.unwrapped(inner))
            .any(|inner| self.plan.replaced.contains_key(&inner) || self.plan.rebuilt.contains_key(&inner))
            || links.any(|link| self.plan.dropped.contains_key(&link))
    }

    fn unwrapped(&self, old: NodeId) -> Option<NodeId> {
        match self.old.tree.kind(old) {
            Kind::Paren { inner }
            | Kind::Cast { expression: inner, .. }
            | Kind::Satisfies { expression: inner, .. }
                if bare(self.old, old) != old =>
            {
                Some(inner)
            }
            _ => only_member(self.old, old),
        }
    }

    fn became_inside(&mut self, old: NodeId, new: NodeId) -> bool {
        if let Some(inner) = self.unwrapped(old) {
            return self.became(inner, new);
        }
        let (mut meant, found) = (Label::of(self.old, old), Label::of(self.new, new));
        if meant == found && self.is_untouched(old, new) {
            return true;
        }
        let (mut before, after) = (children(self.old, old), children(self.new, new));
        let count = before.len();
        before.retain(|(_, child)| !self.plan.removed.contains(child));
        // `A | A` without its second member is no union.
        if let (&[(_, only)], Kind::UnionType { .. } | Kind::IntersectionType { .. }) =
            (&before[..], self.old.tree.kind(old))
            && count > 1
        {
            return self.became(only, new);
        }
        meant.modifiers = self.meant_modifiers(old, meant.modifiers);
        if self.plan.reworded.contains(&old) {
            meant.word = found.word;
        }
        if meant != found {
            return false;
        }
        if self.plan.extended.contains(&old) {
            let mut found = after.into_iter();
            return before.into_iter().all(|(field, old)| found.any(|new| new.0 == field && self.became(old, new.1)));
        }
        if before.iter().any(|(_, child)| self.plan.rebuilt.contains_key(child)) {
            return self.became_around_rebuilt(&before, &after);
        }
        before.len() == after.len()
            && before.into_iter().zip(after).all(|(old, new)| old.0 == new.0 && self.became(old.1, new.1))
    }

    /// The same text gives the same tree in any place, unless it has a word that is a keyword only in some.
    fn is_untouched(&self, old: NodeId, new: NodeId) -> bool {
        let text = self.old.tree.span(old).text(&self.old.text);
        text == self.new.tree.span(new).text(&self.new.text)
            && !(self.plan.added.contains_key(&old) || self.plan.dropped.contains_key(&old))
            && !CONTEXTUAL_WORDS.iter().any(|word| word.find(text.as_bytes()).is_some())
    }

    fn has_shape(&mut self, new: NodeId, shape: &Shape) -> bool {
        match shape {
            Shape::ChainEnd(inner) => self.has_shape(bare(self.new, new), inner) && bare(self.new, new) != new,
            Shape::Kept(old) => self.became(*old, new),
            Shape::New(meant, parts) => {
                let new = bare(self.new, new);
                let found = children(self.new, new);
                *meant == Label::of(self.new, new)
                    && parts.len() == found.len()
                    && found
                        .into_iter()
                        .zip(parts)
                        .all(|(child, part)| child.0 == part.0 && self.has_shape(child.1, &part.1))
            }
        }
    }
}
