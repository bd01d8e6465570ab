//! Turns a pattern's code into a tree of its own.

use crate::format::Texts;
use crate::holes::{Hole, HoleNames, Slot};
use crate::snippet::Snippet;
use crate::syntax::{EXPRESSIONS, Field, Label};
use crate::{Fault, syntax};
use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_tree::{Flags, Kind, Tag};

pub(crate) struct Pattern {
    pub root: Part,
    /// The holes that a match fills.
    pub slots: Vec<Slot>,
    pub level: Level,
}

/// What a piece of code can stand in the place of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Level {
    Expression,
    Statement,
    /// A member of a class, or a `catch`.
    Other,
}

pub(crate) enum Part {
    /// `$A` or `$_`
    Hole(Option<Slot>),
    /// `$$$A` or `$$$`
    List(Option<Slot>),
    Node(Box<Shape>),
}

pub(crate) struct Shape {
    pub label: Label,
    pub modifiers: Flags,
    pub word: Word,
    pub fields: Vec<Parts>,
}

pub(crate) enum Word {
    Fixed(Option<String>),
    /// As in `$OBJECT.$NAME` or `"$TEXT"`.
    Hole(Option<Slot>),
}

/// What a pattern has in one field of a node.
pub(crate) enum Parts {
    One(Option<Part>),
    Many(Vec<Part>),
}

impl Level {
    pub fn of(root: Node) -> Level {
        match (root.kind(), root.parent().kind()) {
            _ if syntax::is_expression(root) => Level::Expression,
            (Kind::Catch { .. }, _) | (_, Kind::Class { .. }) => Level::Other,
            _ => Level::Statement,
        }
    }
}

impl Pattern {
    /// The alternatives that stand under the last of `keys`.
    pub fn all(written: &Texts, keys: &[&str], names: &mut HoleNames) -> Result<Vec<Pattern>, Fault> {
        let parse = |text: &String| {
            let text = text.trim();
            let first_line = text.lines().next().unwrap_or_default();
            Pattern::parse(text, names).map_err(|cause| {
                Fault::new(&[keys, &[first_line]].concat(), format!("The pattern `{first_line}` {cause}."))
            })
        };
        written.as_slice().iter().map(parse).collect()
    }

    fn parse(text: &str, names: &mut HoleNames) -> Result<Pattern, String> {
        let snippet = Snippet::parse(text)?;
        let mut builder = Builder { names, slots: Vec::new() };
        match builder.part(snippet.root()) {
            Part::List(_) => Err("needs code around its `$$$`".to_owned()),
            root => Ok(Pattern { root, slots: builder.slots, level: Level::of(snippet.root()) }),
        }
    }

    /// The kinds of node that it can match.
    pub fn tags(&self) -> &[Tag] {
        match &self.root {
            Part::Node(shape) => std::slice::from_ref(&shape.label.tag),
            _ => &EXPRESSIONS,
        }
    }
}

/// The hole that a whole node is. The parser wraps the word as its place demands: in a statement, a parameter…
fn hole_of(node: Node<'_>) -> Option<Hole<'_>> {
    match node.kind() {
        // `$A;` is a statement that has one expression.
        Kind::Statement { .. } => Hole::of(node.text())
            .or_else(|| Hole::of(node.text().trim_end_matches(';').trim_end()).filter(|hole| hole.is_list)),
        Kind::Case { test, body } if body.is_none() => hole_of(node.get(test)?).filter(|hole| hole.is_list),
        // `import $A from "a"` takes a default import alone.
        Kind::ImportSpecifier { imported, .. } if imported.as_str() != node.text() => {
            Hole::of(node.text()).filter(|hole| hole.is_list)
        }
        Kind::TemplateStrings => None,
        Kind::JsxText => Hole::of(node.text().trim()),
        _ => Hole::of(node.text().trim_end_matches(';')),
    }
}

struct Builder<'a> {
    names: &'a mut HoleNames,
    slots: Vec<Slot>,
}

impl Builder<'_> {
    fn slot(&mut self, hole: Hole) -> Option<Slot> {
        let slot = hole.name.map(|name| self.names.add(name));
        self.slots.extend(slot);
        slot
    }

    fn part(&mut self, node: Node) -> Part {
        let node = node.skip_parens();
        match hole_of(node) {
            Some(hole) if hole.is_list => Part::List(self.slot(hole)),
            Some(hole) => Part::Hole(self.slot(hole)),
            None => Part::Node(Box::new(self.shape(node))),
        }
    }

    fn shape(&mut self, node: Node) -> Shape {
        let text = syntax::word(node);
        // In tag`$$$` the hole is all that the template holds.
        let is_open_template =
            |strings: Node| Hole::of(strings.text().trim_matches('`')).is_some_and(|hole| hole.is_list);
        let word = text
            .and_then(Hole::of)
            .map_or_else(|| Word::Fixed(text.map(str::to_owned)), |hole| Word::Hole(self.slot(hole)));
        let parts = |children| match syntax::field(node, children) {
            Field::Many(items)
                if items.len() == 1 && items[0].kind() == Kind::TemplateStrings && is_open_template(items[0]) =>
            {
                Parts::Many(vec![Part::List(None)])
            }
            Field::One(child) => Parts::One(child.map(|child| self.part(child))),
            Field::Many(items) => Parts::Many(items.into_iter().map(|item| self.part(item)).collect()),
        };
        Shape {
            label: Label::of(node),
            modifiers: syntax::modifiers(node),
            word,
            fields: syntax::fields(node).into_iter().map(parts).collect(),
        }
    }
}
