//! Matches patterns by their syntax. Each step takes what remains to be done, so that a `$$$` can try another length
//! if anything after it fails, a condition included.

use crate::captures::{Capture, Captures};
use crate::holes::Slot;
use crate::pattern::{Part, Parts, Pattern, Shape, Word};
use crate::syntax;
use crate::syntax::{Field, Label};
use jslint_model::inside::Inside;
use jslint_model::{Answer, Node};
use jslint_tree::{Children, Flags, Kind, List};
use rustc_hash::FxHashMap;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// For one node of the code. With several `$$$` the ways to match grow as a power of a list's length.
const MAX_STEPS: u32 = 200_000;

/// What remains to be done.
pub(crate) type Next<'n, 'p> = &'n dyn for<'a> Fn(&'a Captures<'a, 'p>) -> Answer;

/// Yes if any is. It stops at the first.
pub(crate) fn any(answers: impl IntoIterator<Item = Answer>) -> Answer {
    let mut so_far = Answer::No;
    for answer in answers {
        match answer {
            Answer::Yes => return answer,
            Answer::NotKnown => so_far = answer,
            Answer::No => {}
        }
    }
    so_far
}

pub(crate) fn all(answers: impl IntoIterator<Item = Answer>) -> Answer {
    not(any(answers.into_iter().map(not)))
}

pub(crate) fn not(answer: Answer) -> Answer {
    match answer {
        Answer::Yes => Answer::No,
        Answer::No => Answer::Yes,
        Answer::NotKnown => answer,
    }
}

pub(crate) fn answer(holds: bool) -> Answer {
    if holds { Answer::Yes } else { Answer::No }
}

/// A shorter list is read sooner than it is looked up.
const LONG_LIST: usize = 32;

/// The long lists of one file, such as the body of a function, which `inside` meets again for each node in it.
#[derive(Default)]
pub(crate) struct LongLists<'p>(RefCell<FxHashMap<List, Rc<Field<'p>>>>);

#[derive(Default)]
pub(crate) struct Matcher<'l, 'p> {
    steps: Cell<u32>,
    long_lists: Option<&'l LongLists<'p>>,
}

impl<'l, 'p> Matcher<'l, 'p> {
    pub fn sharing(long_lists: &'l LongLists<'p>) -> Self {
        Matcher { long_lists: Some(long_lists), ..Matcher::default() }
    }

    fn long_field(&self, owner: Node<'p>, children: Children) -> Option<Rc<Field<'p>>> {
        let Children::Many(list) = children else { return None };
        let mut known = self.long_lists.filter(|_| owner.list(list).len() >= LONG_LIST)?.0.borrow_mut();
        Some(known.entry(list).or_insert_with(|| Rc::new(syntax::field(owner, children))).clone())
    }

    /// False once the budget is spent.
    fn step(&self) -> bool {
        self.steps.set(self.steps.get().saturating_add(1));
        !self.is_spent()
    }

    pub fn is_spent(&self) -> bool {
        self.steps.get() > MAX_STEPS
    }

    /// Whether one of the alternatives matches, in some way for which `next` says yes.
    pub fn one_of(
        &self,
        patterns: &[Pattern],
        node: Node<'p>,
        captures: &Captures<'_, 'p>,
        next: Next<'_, 'p>,
    ) -> Answer {
        if !self.step() {
            return Answer::NotKnown;
        }
        let fits = |pattern: &&Pattern| match &pattern.root {
            Part::Node(shape) if shape.label.tag != node.kind().tag() => false,
            _ if syntax::is_part_of_sequence(node) => false,
            // The pattern `Date` is the value, and not the type.
            Part::Node(_) if !matches!(node.kind(), Kind::Ident { .. } | Kind::Member { .. }) => syntax::is_code(node),
            _ => syntax::is_expression(node),
        };
        any(patterns.iter().filter(fits).map(|pattern| self.part(&pattern.root, node, captures, next)))
    }

    fn part(&self, part: &Part, node: Node<'p>, captures: &Captures<'_, 'p>, next: Next<'_, 'p>) -> Answer {
        match part {
            _ if !self.step() => Answer::NotKnown,
            Part::Hole(slot) | Part::List(slot) => self.fill(*slot, Capture::Node(node.skip_parens()), captures, next),
            Part::Node(shape) if shape.label.is_doc_cast() => self.shape(shape, node.skip_parens(), captures, next),
            Part::Node(shape) => self.shape(shape, node.bare(), captures, next),
        }
    }

    fn fill(
        &self,
        slot: Option<Slot>,
        capture: Capture<'_, 'p>,
        captures: &Captures<'_, 'p>,
        next: Next<'_, 'p>,
    ) -> Answer {
        let Some(slot) = slot else { return next(captures) };
        match captures.get(slot) {
            None => next(&captures.with(slot, capture)),
            Some(earlier) if self.is_same_capture(earlier, capture) => next(captures),
            Some(_) if self.is_spent() => Answer::NotKnown,
            Some(_) => Answer::No,
        }
    }

    fn shape(&self, shape: &Shape, node: Node<'p>, captures: &Captures<'_, 'p>, next: Next<'_, 'p>) -> Answer {
        let modifiers = syntax::modifiers(node);
        if shape.label != Label::of(node) || !modifiers.contains(shape.modifiers) {
            return Answer::No;
        }
        // In `import { $$$ } from "a"`, the list stands for names in braces alone.
        if let (Kind::Import { specifiers, .. }, Some(Parts::Many(wanted))) = (node.kind(), shape.fields.first())
            && matches!(wanted.first(), Some(Part::List(_)))
            && shape.modifiers.contains(Flags::BRACED)
            && node.list(specifiers).iter().any(|specifier| !specifier.has(Flags::BRACED))
        {
            return Answer::No;
        }
        let takes_all_children =
            matches!(shape.fields.last(), Some(Parts::Many(parts)) if matches!(parts[..], [Part::List(_)]));
        let mut captures = *captures;
        captures.has_more |= modifiers != shape.modifiers || (!takes_all_children && syntax::has_hidden_space(node));
        let fields =
            |captures: &Captures<'_, 'p>| self.fields(&shape.fields, node, &syntax::fields(node), captures, next);
        match (&shape.word, syntax::word(node)) {
            (Word::Fixed(wanted), found) if wanted.as_deref() == found => fields(&captures),
            (Word::Hole(slot), Some(_)) => self.fill(*slot, Capture::WordOf(node), &captures, &fields),
            _ => Answer::No,
        }
    }

    fn fields(
        &self,
        wanted: &[Parts],
        owner: Node<'p>,
        found: &[Children],
        captures: &Captures<'_, 'p>,
        next: Next<'_, 'p>,
    ) -> Answer {
        let Some(((parts, wanted), (&children, found))) = wanted.split_first().zip(found.split_first()) else {
            return next(captures);
        };
        let rest = |captures: &Captures<'_, 'p>| self.fields(wanted, owner, found, captures, next);
        let long = self.long_field(owner, children);
        let field = match &long {
            Some(field) => &**field,
            None => &syntax::field(owner, children),
        };
        match (parts, field) {
            (Parts::One(Some(part)), Field::One(Some(child))) => self.part(part, *child, captures, &rest),
            (Parts::One(Some(Part::List(slot))), _) => self.fill(*slot, Capture::List(&[]), captures, &rest),
            (Parts::One(Some(_)), _) => Answer::No,
            (Parts::Many(parts), _) if !parts.is_empty() => self.items(parts, field.nodes(), captures, &rest),
            _ if field.nodes().iter().all(|&child| syntax::may_be_left_out(child)) => {
                let mut captures = *captures;
                captures.has_more |= !field.nodes().is_empty();
                rest(&captures)
            }
            _ => Answer::No,
        }
    }

    fn items(&self, parts: &[Part], items: &[Node<'p>], captures: &Captures<'_, 'p>, next: Next<'_, 'p>) -> Answer {
        match (parts, items) {
            _ if !self.step() => Answer::NotKnown,
            ([], []) => next(captures),
            ([Part::List(slot), later @ ..], _) => {
                let fixed = later.iter().filter(|part| !matches!(part, Part::List(_))).count();
                let Some(longest) = items.len().checked_sub(fixed) else { return Answer::No };
                let shortest = if fixed == later.len() { longest } else { 0 };
                let with_length = |length| {
                    let (taken, left) = items.split_at(length);
                    self.fill(*slot, Capture::List(taken), captures, &|captures| {
                        self.items(later, left, captures, next)
                    })
                };
                any((shortest..=longest).take_while(|_| !self.is_spent()).map(with_length))
            }
            ([part, later @ ..], [item, left @ ..]) => {
                self.part(part, *item, captures, &|captures| self.items(later, left, captures, next))
            }
            _ => Answer::No,
        }
    }

    fn is_same_capture(&self, first: Capture<'_, 'p>, second: Capture<'_, 'p>) -> bool {
        match (first.name(), second.name()) {
            (None, None) => self.are_same(first.nodes(), second.nodes()),
            (first, second) => first == second,
        }
    }

    fn are_same(&self, first: &[Node], second: &[Node]) -> bool {
        first.len() == second.len()
            && first.iter().zip(second).all(|(first, second)| self.is_same(first.bare(), second.bare()))
    }

    fn is_same(&self, first: Node, second: Node) -> bool {
        let facts = |node| (Label::of(node), syntax::modifiers(node), syntax::word(node).map(str::to_owned));
        let mut fields = syntax::fields(first).into_iter().zip(syntax::fields(second));
        self.step()
            && facts(first) == facts(second)
            && fields.all(|(own, other)| {
                self.are_same(syntax::field(first, own).nodes(), syntax::field(second, other).nodes())
            })
    }
}
