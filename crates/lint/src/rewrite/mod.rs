//! The one way to change code. A rule says what should stand where, and this module works out the text.
//!
//! Each rewrite also records the tree that it is meant to give, which [`is_as_meant`] holds the result against.

mod code;
mod comments;
mod meaning;
mod placement;
mod seams;
mod usage;

pub use code::Code;
pub use meaning::{Intent, is_as_meant};

use crate::finding::{Edit, Fix, Safety};
use crate::source::span_with_casts;
use crate::uses::{next_link, optional_token, previous_link};
use jslint_model::Node;
use jslint_project::File;
use jslint_tree::{Flags, Kind, Span};
use meaning::{Meant, Shape};

/// A change to one file.
#[derive(Clone)]
pub struct Rewrite {
    edits: Vec<Edit>,
    intents: Vec<Intent>,
    /// Whether JSDoc tags may go. Prose never may.
    drops_tags: bool,
}

impl Rewrite {
    /// Puts code in the place of an expression or a statement. `None` if it would mean something else there.
    pub fn replace(node: Node, code: Code) -> Option<Rewrite> {
        let place = placement::widest_place(node, &code);
        placement::keeps_role(place, &code).then(|| Rewrite::placed(place, placement::fit(place, code)))?
    }

    /// Like `replace`, for a link of a chain, where the links after it should continue the new one.
    pub fn replace_link(link: Node, code: Code) -> Option<Rewrite> {
        placement::keeps_role(link, &code)
            .then(|| Rewrite::placed(link, placement::fit(link, Code { is_chain: false, ..code })))?
    }

    /// Leaves only the inner of two expressions.
    pub fn unwrap(outer: Node, inner: Node) -> Option<Rewrite> {
        Rewrite::replace(outer, Code::of(inner))
    }

    /// Turns `a.b` into `a?.b`, and `a()` into `a?.()`.
    pub fn make_optional(link: Node) -> Option<Rewrite> {
        let end = std::iter::successors(Some(link), |&inner| next_link_past_bangs(inner)).last()?;
        let code = Code::of(end).with_optional_links(end, &[link])?;
        placement::keeps_role(end, &code).then(|| Rewrite::placed(end, placement::fit(end, code)))?
    }

    /// Turns `a?.b` into `a.b`, and `a?.()` into `a()`.
    pub fn make_required(link: Node) -> Option<Rewrite> {
        let (token, operand) = (optional_token(link)?, previous_link(link)?);
        let dot = if matches!(link.kind(), Kind::Member { .. }) { "." } else { "" };
        // `1.a` does not parse, and `eval(…)` sees local names where `eval?.(…)` does not.
        let changes_meaning = matches!(operand.kind(), Kind::Number { .. }) || placement::is_eval(operand);
        (!changes_meaning).then(|| Rewrite {
            edits: vec![Edit::replace(token, dot)],
            intents: vec![Intent { node: link.id, meant: Meant::Optional(false) }],
            drops_tags: false,
        })
    }

    /// Edits the text of a node freely, as for a type or a new `case`. All around the node stays as it is.
    pub fn within(node: Node, edits: impl IntoIterator<Item = Edit>) -> Rewrite {
        Rewrite {
            edits: edits.into_iter().collect(),
            intents: vec![Intent { node: node.id, meant: Meant::Anything }],
            drops_tags: false,
        }
    }

    /// Edits comments, and leaves the code as it is.
    pub fn of_comments(edits: impl IntoIterator<Item = Edit>) -> Rewrite {
        Rewrite { edits: edits.into_iter().collect(), intents: Vec::new(), drops_tags: true }
    }

    /// Allows JSDoc tags to go with the code, as when a cast is removed.
    pub fn dropping_tags(self) -> Rewrite {
        Rewrite { drops_tags: true, ..self }
    }

    /// Both changes as one. They must not overlap.
    pub fn and(mut self, other: Rewrite) -> Rewrite {
        self.edits.extend(other.edits);
        self.intents.extend(other.intents);
        Rewrite { drops_tags: self.drops_tags || other.drops_tags, ..self }
    }

    fn placed(place: Node, mut code: Code) -> Option<Rewrite> {
        // Inside plain parentheses, a chain ends whether it was meant to or not.
        let outer = place.with_parens();
        if outer != place && code.is_chain && meaning::ends_chain_here(outer) {
            code.shape = Shape::ChainEnd(Box::new(code.shape));
        }
        let edit = seams::between_statements(place, Edit::replace(span_with_casts(place), code.text))?;
        code.intents.push(Intent { node: outer.id, meant: Meant::Shape(code.shape) });
        Some(Rewrite { edits: vec![edit], intents: code.intents, drops_tags: false })
    }

    /// `None` if it would lose a comment or part one from its line. It drops a grade if it leaves a name unused.
    pub(crate) fn into_fix(mut self, file: &File, mut safety: Safety, title: String) -> Option<Fix> {
        self.edits.sort_by_key(|edit| edit.span);
        let is_ordered = self.edits.windows(2).all(|pair| pair[0].span.end <= pair[1].span.start);
        let is_in_code = self.edits.iter().all(|edit| file.is_code(edit.span));
        if self.edits.is_empty() || !is_ordered || !is_in_code || !comments::survive(file, &self.edits, self.drops_tags)
        {
            return None;
        }
        if usage::removes_last_use(file, &self.edits, &self.intents) {
            safety = Safety::Suggestion;
        }
        let edits: Vec<_> = self
            .edits
            .into_iter()
            .map(|edit| seams::between_tokens(file, edit))
            .map(|edit| shortened(file, edit))
            .collect();
        (!edits.iter().any(|edit| comments::parts_directive_from_line(file, edit))).then_some(Fix {
            safety,
            title,
            edits,
            intents: self.intents,
        })
    }
}

fn next_link_past_bangs(node: Node<'_>) -> Option<Node<'_>> {
    let is_bang = matches!(node.parent().kind(), Kind::NonNull { .. }) && !node.parent().has(Flags::FROM_DOC);
    next_link(node).or(is_bang.then(|| node.parent()))
}

/// Leaves out the whole words and signs at both ends that stay, so that a fix inside them can go in the same pass.
fn shortened(file: &File, edit: Edit) -> Edit {
    let pieces = |text| -> Vec<&str> {
        str::split_inclusive(text, |c: char| !seams::is_word_char(c)).flat_map(seams::split_last_sign).collect()
    };
    let (old, new) = (pieces(edit.span.text(&file.text)), pieces(&edit.text));
    let head = old.iter().zip(&new).take_while(|(old, new)| old == new).count();
    let tail = old[head..].iter().rev().zip(new[head..].iter().rev()).take_while(|(old, new)| old == new).count();
    let length = |pieces: &[&str]| pieces.iter().map(|piece| piece.len() as u32).sum::<u32>();
    let span = Span::new(edit.span.start + length(&old[..head]), edit.span.end - length(&old[old.len() - tail..]));
    Edit::replace(span, new[head..new.len() - tail].concat())
}
