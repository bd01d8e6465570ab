//! The code that fills a hole.

use crate::holes::Slot;
use crate::syntax;
use jslint_lint::prelude::Written;
use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_tree::{Kind, Span};

#[derive(Clone, Copy)]
pub(crate) enum Capture<'a, 'p> {
    Node(Node<'p>),
    List(&'a [Node<'p>]),
    /// The name of a member or an attribute, or what a string holds.
    WordOf(Node<'p>),
}

impl<'a, 'p> Capture<'a, 'p> {
    /// What conditions are asked of.
    pub fn nodes(&self) -> &[Node<'p>] {
        match self {
            Capture::Node(node) | Capture::WordOf(node) => std::slice::from_ref(node),
            Capture::List(nodes) => nodes,
        }
    }

    /// As it is written.
    pub fn text(self) -> &'p str {
        match self {
            Capture::Node(node) => node.span_with_casts().text(&node.file().text),
            Capture::WordOf(node) => syntax::word(node).unwrap_or_default(),
            Capture::List([]) => "",
            Capture::List(nodes @ [first, ..]) => {
                Span::new(first.span_with_casts().start, nodes[nodes.len() - 1].span().end).text(&first.file().text)
            }
        }
    }

    /// The name that it is, however that is used: `a` in `function f(a)`, in `a + 1` and in `b.a`.
    pub fn name(self) -> Option<&'p str> {
        match self {
            Capture::WordOf(node) => syntax::word(node),
            Capture::Node(node) => {
                let is_name =
                    |name: &Node| matches!(name.kind(), Kind::Ident { .. } | Kind::Binding { .. } | Kind::Key { .. });
                let declared = node.name_node().filter(|_| matches!(node.kind(), Kind::Param { .. }));
                Some(declared.unwrap_or(node.bare())).filter(is_name).and_then(syntax::word)
            }
            Capture::List(_) => None,
        }
    }
}

/// The holes that are filled so far, as a chain through the matcher's stack, so that backtracking undoes nothing.
#[derive(Clone, Copy, Default)]
pub(crate) struct Captures<'a, 'p> {
    latest: Option<(Slot, Capture<'a, 'p>, &'a Captures<'a, 'p>)>,
    /// Whether the code has something that the pattern leaves out, and that a fix would lose.
    pub has_more: bool,
}

impl<'a, 'p> Captures<'a, 'p> {
    pub fn with(&'a self, slot: Slot, capture: Capture<'a, 'p>) -> Captures<'a, 'p> {
        Captures { latest: Some((slot, capture, self)), has_more: self.has_more }
    }

    /// The latest first.
    pub fn iter(&self) -> impl Iterator<Item = (Slot, Capture<'a, 'p>)> + use<'a, 'p> {
        std::iter::successors(self.latest, |(.., earlier)| earlier.latest).map(|(slot, capture, _)| (slot, capture))
    }

    pub fn get(&self, slot: Slot) -> Option<Capture<'a, 'p>> {
        self.iter().find(|&(filled, _)| filled == slot).map(|(_, capture)| capture)
    }
}
