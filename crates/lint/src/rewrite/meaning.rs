//! The tree that a rewrite is meant to give, and the check that it did.

use crate::rewrite::usage::count_unused;
use jslint_model::Node;
use jslint_summary::Summary;
use jslint_tree::{Flags, Kind, NodeId, Tag};
use rustc_hash::{FxHashMap, FxHasher};
use std::hash::{Hash, Hasher};

/// What one node of the old tree should become.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Intent {
    pub(super) node: NodeId,
    pub(super) meant: Meant,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Meant {
    Shape(Shape),
    /// The same link of a chain, with or without `?.`.
    Optional(bool),
    Anything,
}

/// A tree without its parentheses, semicolons, comments and JSDoc.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    /// A node of the old tree.
    Kept(NodeId),
    New(Label, Vec<Shape>),
    /// The parentheses of `(a?.b).c`, which do mean something.
    ChainEnd(Box<Shape>),
}

/// All of a node but its children.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Label {
    tag: Tag,
    /// A hash of its name, value or operator.
    detail: u64,
    is_optional: bool,
}

impl Shape {
    /// `hole` gives the shapes of the nodes that stand for something else.
    pub(super) fn of_template<'p>(node: Node<'p>, hole: &mut dyn FnMut(Node<'p>) -> Option<Shape>) -> Shape {
        let node = node.skip_parens();
        hole(node).unwrap_or_else(|| {
            let parts =
                children(node.file, node.id).into_iter().map(|id| Shape::of_template(node.at(id), hole)).collect();
            Shape::New(label(node.file, node.id), parts)
        })
    }
}

fn label(file: &Summary, id: NodeId) -> Label {
    let (kind, mut hasher) = (file.tree.kind(id), FxHasher::default());
    match kind {
        Kind::Ident { name, .. }
        | Kind::Binding { name, .. }
        | Kind::Key { name }
        | Kind::Member { name, .. }
        | Kind::String { value: name }
        | Kind::Directive { value: name }
        | Kind::Break { label: name }
        | Kind::Continue { label: name } => name.hash(&mut hasher),
        Kind::Number { .. }
        | Kind::Bool { .. }
        | Kind::BigInt { .. }
        | Kind::Regex
        | Kind::JsxText
        | Kind::Keyword { .. } => file.tree.span(id).text(&file.text).hash(&mut hasher),
        Kind::Unary { op, .. } => op.hash(&mut hasher),
        Kind::Update { op, .. } => (op, file.tree.has(id, Flags::PREFIX)).hash(&mut hasher),
        Kind::Binary { op, .. } => op.hash(&mut hasher),
        Kind::Assign { op, .. } => op.hash(&mut hasher),
        Kind::Function { form, .. } => (form as u8, file.tree.has(id, Flags::ASYNC)).hash(&mut hasher),
        _ => {}
    }
    let is_link = matches!(kind, Kind::Member { .. } | Kind::Index { .. } | Kind::Call { .. });
    Label { tag: kind.tag(), detail: hasher.finish(), is_optional: is_link && file.tree.has(id, Flags::OPTIONAL) }
}

fn children(file: &Summary, id: NodeId) -> Vec<NodeId> {
    let mut found = Vec::new();
    file.tree.kind(id).for_each_child(&file.tree, |child| {
        let is_comment = file.tree.has(child, Flags::FROM_DOC) && bare(file, child) == child;
        if !is_comment && file.tree.kind(child) != Kind::Empty {
            found.push(child);
        }
    });
    found
}

/// The expression inside parentheses, those of JSDoc casts included.
fn bare(file: &Summary, id: NodeId) -> NodeId {
    match file.tree.kind(id) {
        Kind::Paren { inner } if !file.tree.has(id, Flags::FROM_DOC) => bare(file, inner),
        Kind::Cast { expression, .. } | Kind::Satisfies { expression, .. } if file.tree.has(id, Flags::FROM_DOC) => {
            bare(file, expression)
        }
        _ => id,
    }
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
    is_plain_link_operand(place.file, place.id)
}

fn is_chain_end(file: &Summary, id: NodeId) -> bool {
    bare(file, id) != id && file.tree.has(bare(file, id), Flags::IN_CHAIN) && is_plain_link_operand(file, id)
}

/// Whether `new` is `old` with just these changes, with no more unused names and no more broken tags.
pub fn is_as_meant<'a>(old: &Summary, new: &Summary, intents: impl Iterator<Item = &'a Intent>) -> bool {
    let mut comparison = Comparison { old, new, replaced: FxHashMap::default(), optional: FxHashMap::default() };
    for Intent { node, meant } in intents {
        match meant {
            Meant::Optional(is_optional) => drop(comparison.optional.insert(*node, *is_optional)),
            _ => drop(comparison.replaced.insert(*node, meant)),
        }
    }
    let broken_tags = |file: &Summary| file.tags().iter().filter(|tag| tag.error.is_some()).count();
    new.errors.is_empty()
        && comparison.became(old.root, new.root)
        && broken_tags(new) <= broken_tags(old)
        && count_unused(new) <= count_unused(old)
}

struct Comparison<'a> {
    old: &'a Summary,
    new: &'a Summary,
    /// Each is taken out when it is met, since a replacement may hold the node that it replaces.
    replaced: FxHashMap<NodeId, &'a Meant>,
    optional: FxHashMap<NodeId, bool>,
}

impl Comparison<'_> {
    fn became(&mut self, old: NodeId, new: NodeId) -> bool {
        match self.replaced.remove(&old) {
            Some(Meant::Shape(shape)) => self.has_shape(new, shape),
            Some(_) => true,
            None if is_chain_end(self.old, old) != is_chain_end(self.new, new) && !self.is_changed_inside(old) => false,
            None => self.became_inside(old, bare(self.new, new)),
        }
    }

    /// Whether a rewrite was given what stands in these parentheses, or took a `?.` from it, and so has answered for
    /// them.
    fn is_changed_inside(&self, old: NodeId) -> bool {
        let mut links = std::iter::successors(Some(bare(self.old, old)), |&link| link_operand(self.old, link));
        std::iter::successors(self.unwrapped(old), |&inner| self.unwrapped(inner))
            .any(|inner| self.replaced.contains_key(&inner))
            || links.any(|link| self.optional.get(&link) == Some(&false))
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
            _ => None,
        }
    }

    fn became_inside(&mut self, old: NodeId, new: NodeId) -> bool {
        if let Some(inner) = self.unwrapped(old) {
            return self.became(inner, new);
        }
        let mut meant = label(self.old, old);
        meant.is_optional = self.optional.get(&old).copied().unwrap_or(meant.is_optional);
        let (before, after) = (children(self.old, old), children(self.new, new));
        meant == label(self.new, new)
            && before.len() == after.len()
            && before.into_iter().zip(after).all(|(old, new)| self.became(old, new))
    }

    fn has_shape(&mut self, new: NodeId, shape: &Shape) -> bool {
        match shape {
            Shape::ChainEnd(inner) => self.has_shape(bare(self.new, new), inner) && bare(self.new, new) != new,
            Shape::Kept(old) => self.became(*old, new),
            Shape::New(meant, parts) => {
                let new = bare(self.new, new);
                let found = children(self.new, new);
                *meant == label(self.new, new)
                    && parts.len() == found.len()
                    && found.into_iter().zip(parts).all(|(child, part)| self.has_shape(child, part))
            }
        }
    }
}
