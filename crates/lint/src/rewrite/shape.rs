//! A tree without its parentheses, semicolons, comments and JSDoc.

use crate::label::{self, Detail};
use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_summary::Summary;
use jslint_tree::{Children, Flags, Kind, NodeId, Span, Tag};
use rustc_hash::FxHasher;
use smallvec::SmallVec;
use std::hash::{Hash, Hasher};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    /// A node of the old tree.
    Kept(NodeId),
    /// Each child with the position of its field.
    New(Label, Vec<(usize, Shape)>),
    /// The parentheses of `(a?.b).c`, which do mean something.
    ChainEnd(Box<Shape>),
}

/// All of a node but its children.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Label {
    tag: Tag,
    detail: Detail,
    /// A hash of its name or text.
    pub word: u64,
    pub modifiers: Flags,
}

impl Shape {
    /// `hole` gives the shapes of the nodes that stand for something else.
    pub(super) fn of_template<'p>(node: Node<'p>, hole: &mut dyn FnMut(Node<'p>) -> Option<Shape>) -> Shape {
        let node = node.skip_parens();
        hole(node).unwrap_or_else(|| {
            let part = |(field, id)| (field, Shape::of_template(node.at(id), hole));
            Shape::New(Label::of(node.file(), node.id), children(node.file(), node.id).into_iter().map(part).collect())
        })
    }
}

impl Label {
    pub(super) fn of(file: &Summary, id: NodeId) -> Label {
        let (kind, mut hasher) = (file.tree.kind(id), FxHasher::default());
        match kind {
            Kind::TemplateStrings => texts_of_tagged(file, id).for_each(|text| text.hash(&mut hasher)),
            _ => label::word(file, id).hash(&mut hasher),
        }
        Label {
            tag: kind.tag(),
            detail: Detail::of(kind),
            word: hasher.finish(),
            modifiers: label::modifiers_in_code(file, id),
        }
    }
}

/// What stands between the holes of a tagged template.
fn texts_of_tagged(file: &Summary, strings: NodeId) -> impl Iterator<Item = &str> {
    let holes = match file.tree.kind(file.tree.parent(strings)) {
        Kind::Tagged { args, .. } => file.tree.list(args).get(1..).unwrap_or_default(),
        _ => &[],
    };
    let (whole, spans) = (file.tree.span(strings), || holes.iter().map(|&hole| file.tree.span(hole)));
    let starts = std::iter::once(whole.start).chain(spans().map(|hole| hole.end));
    starts.zip(spans().map(|hole| hole.start).chain([whole.end])).map(move |(start, end)| {
        let text = Span::new(start, end).text(&file.text);
        let text = text.split_once('}').filter(|_| start != whole.start).map_or(text, |(_, after)| after);
        text.rsplit_once("${").filter(|_| end != whole.end).map_or(text, |(before, _)| before)
    })
}

/// The children that are code, each with the position of its field.
pub(super) fn children(file: &Summary, id: NodeId) -> SmallVec<[(usize, NodeId); 8]> {
    let is_code = |&child: &NodeId| {
        let is_comment = file.tree.has(child, Flags::FROM_DOC) && bare(file, child) == child;
        child.is_some() && !is_comment && file.tree.kind(child) != Kind::Empty
    };
    let mut found = SmallVec::new();
    for (position, field) in label::fields(file, id).iter().enumerate() {
        let ids = match field {
            Children::One(child) => std::slice::from_ref(child),
            Children::Many(list) => file.tree.list(*list),
            Children::Head(_) => &[],
        };
        found.extend(ids.iter().copied().filter(is_code).map(|child| (position, child)));
    }
    found
}

/// The expression inside parentheses, those of JSDoc casts included.
pub(super) fn bare(file: &Summary, id: NodeId) -> NodeId {
    match file.tree.kind(id) {
        Kind::Paren { inner } if !file.tree.has(id, Flags::FROM_DOC) => bare(file, inner),
        Kind::Cast { expression, .. } | Kind::Satisfies { expression, .. } if file.tree.has(id, Flags::FROM_DOC) => {
            bare(file, expression)
        }
        _ => only_member(file, id).map_or(id, |only| bare(file, only)),
    }
}

/// The `A` of `| A` or `& A`.
pub(super) fn only_member(file: &Summary, id: NodeId) -> Option<NodeId> {
    match file.tree.kind(id) {
        Kind::UnionType { types } | Kind::IntersectionType { types } if !file.tree.has(id, Flags::FROM_DOC) => {
            <[NodeId; 1]>::try_from(file.tree.list(types)).ok().map(|[only]| only)
        }
        _ => None,
    }
}
