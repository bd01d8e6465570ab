//! The one way to change code. A rule says what should stand where, and this module works out the text.
//!
//! Each rewrite also records the tree that it is meant to give, which [`is_as_meant`] holds the result against.

mod code;
mod comments;
mod edits;
mod meaning;
mod nearby;
mod placement;
mod seams;
mod shape;
mod usage;

pub use code::Code;
use jslint_model::inside::Inside;
use jslint_syntax::Written;
pub use meaning::{Intent, is_as_meant};
pub use nearby::{is_as_meant_nearby, is_clearly_as_meant};
pub use placement::is_type;
pub use seams::ends_open;
use shape::Shape;

use crate::Context;
use crate::finding::{Edit, Fix, Safety};
use crate::uses::{next_link, optional_token, previous_link};
use jslint_model::Node;
use jslint_project::File;
use jslint_tree::{Flags, Kind, Span};
use meaning::Meant;

/// A change to one file.
#[derive(Clone)]
pub struct Rewrite {
    edits: Vec<Edit>,
    intents: Vec<Intent>,
    /// Whether JSDoc tags may go. Prose never may.
    drops_tags: bool,
    /// Whether the edits lie in the text of a string or a template, where a space would be a part of it.
    is_inside_token: bool,
    /// Whether the words of a comment are what it changes.
    drops_words: bool,
    /// A place beside the edits that no other fix may touch in the same pass.
    premise: Option<Span>,
}

fn covering(first: Span, second: Span) -> Span {
    Span::new(first.start.min(second.start), first.end.max(second.end))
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
        let bare = placement::without_needed_pair(inner);
        // The parentheses of `(a?.b as Box).size` end the chain, and go on doing so.
        Rewrite::replace(outer, Code::of(if placement::is_open_chain(bare) { inner } else { bare }))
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
        (!changes_meaning).then(|| Rewrite::drop_modifier(link, Flags::OPTIONAL, [Edit::replace(token, dot)]))
    }

    /// Edits comments, and leaves the code as it is.
    pub fn of_comments(edits: impl IntoIterator<Item = Edit>) -> Rewrite {
        Rewrite {
            edits: edits.into_iter().collect(),
            intents: Vec::new(),
            drops_tags: true,
            is_inside_token: false,
            drops_words: false,
            premise: None,
        }
    }

    /// Changes or removes what a comment says.
    pub fn of_comment_words(edit: Edit) -> Rewrite {
        Rewrite { drops_words: true, ..Rewrite::of_comments([edit]).inside_token() }
    }

    /// Allows JSDoc tags to go with the code, as when a cast is removed.
    pub fn dropping_tags(self) -> Rewrite {
        Rewrite { drops_tags: true, ..self }
    }

    /// Says that the edits lie in the text of a string or a template.
    pub fn inside_token(self) -> Rewrite {
        Rewrite { is_inside_token: true, ..self }
    }

    /// Says that it is right only while a place beside its edits stays as it is.
    pub fn resting_on(self, premise: impl Into<Option<Span>>) -> Rewrite {
        Rewrite { premise: premise.into(), ..self }
    }

    /// Both changes as one. They must not overlap.
    pub fn and(mut self, other: Rewrite) -> Rewrite {
        self.edits.extend(other.edits);
        self.intents.extend(other.intents);
        let premise = self.premise.into_iter().chain(other.premise).reduce(covering);
        Rewrite { drops_tags: self.drops_tags || other.drops_tags, premise, ..self }
    }

    fn placed(place: Node, mut code: Code) -> Option<Rewrite> {
        // Inside plain parentheses, a chain ends whether it was meant to or not.
        let outer = place.with_parens();
        if outer != place && code.is_chain && meaning::ends_chain_here(outer) {
            code.shape = Shape::ChainEnd(Box::new(code.shape));
        }
        let edit = seams::between_statements(place, Edit::replace(place.span_with_casts(), code.text))?;
        code.intents.push(Intent { node: outer.id, meant: Meant::Shape(code.shape) });
        Some(Rewrite {
            edits: vec![edit],
            intents: code.intents,
            drops_tags: place.has(Flags::FROM_DOC) && is_type(place),
            is_inside_token: false,
            drops_words: false,
            premise: None,
        })
    }

    /// `None` if it would lose a comment, part one from its line, or end a component's script. It drops a grade if the
    /// compiler may have something new to say: about a name that is now unused, or an error that was expected.
    pub(crate) fn into_fix(mut self, cx: &Context, mut safety: Safety, title: String) -> Option<Fix> {
        let file = cx.job.file;
        self.edits.sort_by_key(|edit| edit.span);
        let is_ordered = self.edits.windows(2).all(|pair| pair[0].span.end <= pair[1].span.start);
        let is_in_code = || self.edits.iter().all(|edit| file.is_code(edit.span) && !seams::ends_script(file, edit));
        let edited = Span::new(self.edits.first()?.span.start, self.edits.last()?.span.end);
        let reach = self.premise.into_iter().fold(edited, covering);
        if !is_ordered || !is_in_code() || !(self.drops_words || comments::survive(file, &self.edits, self.drops_tags))
        {
            return None;
        }
        let may_report_unused_types = || cx.model.is_none_or(|model| model.compiler_view().may_report_unused_names());
        let orphans = usage::last_uses(file, &self.edits, &self.intents);
        if orphans.iter().any(|name| !name.is_in_type() || may_report_unused_types())
            || self.edits.iter().any(|edit| comments::is_under_expected_error(file, edit))
        {
            safety = Safety::Suggestion;
        }
        let spaced = |edit| if self.is_inside_token { edit } else { seams::between_tokens(file, edit) };
        let edits: Vec<_> = self.edits.into_iter().map(|edit| shortened(file, spaced(edit))).collect();
        if edits.iter().any(|edit| comments::parts_directive_from_line(file, edit)) {
            return None;
        }
        Some(Fix {
            safety,
            is_alternative: false,
            title,
            edits,
            reach,
            intents: self.intents,
            orphans: orphans.len(),
            is_foreign: false,
            toggles_mark: false,
        })
    }
}

fn next_link_past_bangs(node: Node<'_>) -> Option<Node<'_>> {
    let is_bang = matches!(node.parent().kind(), Kind::NonNull { .. }) && !node.parent().has(Flags::FROM_DOC);
    next_link(node).or(is_bang.then(|| node.parent()))
}

/// Leaves out the whole words and signs at both ends that stay, so that an editor keeps its marks in them.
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
