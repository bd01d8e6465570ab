//! Code that is yet to be given a place.

use super::meaning::{Intent, Meant};
use super::placement;
use super::shape::Shape;
use crate::finding::Edit;
use crate::uses::previous_link;
use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_project::File;
use jslint_syntax::{InSource, Written};
use jslint_tree::{BinaryOp, Flags, Kind, Precedence, Span};
use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::rc::Rc;

/// An expression or a statement, with all that decides whether it needs parentheses somewhere.
#[derive(Clone)]
pub struct Code {
    pub(super) text: String,
    pub(super) shape: Shape,
    /// Changes inside the nodes that it keeps.
    pub(super) intents: Vec<Intent>,
    pub(super) precedence: Precedence,
    /// An optional chain that a following `.` would continue.
    pub(super) is_chain: bool,
    /// What it is inside any parentheses and casts.
    pub(super) role: Role,
    /// After `new`, its first call would be taken for the arguments.
    pub(super) starts_with_call: bool,
    /// At the start of a `for`, an `in` would make another kind of loop.
    pub(super) holds_in: bool,
    pub(super) is_statement: bool,
}

/// What stands before and after a piece of code, so that it parses.
pub(super) type Surroundings = (&'static str, &'static str);
pub(super) const EXPRESSION: Surroundings = ("(", ")");
pub(super) const STATEMENT: Surroundings = ("", "");
pub(super) const TYPE: Surroundings = ("type _ = ", ";");
pub(super) const PATTERN: Surroundings = ("let ", " = _;");

const MAX_TEMPLATES: usize = 256;
/// Longer code has a part of some file in it, and will not come again.
const MAX_TEMPLATE_BYTES: usize = 64;

thread_local! {
    /// A rule fills the same few templates for all its findings.
    static TEMPLATES: RefCell<FxHashMap<String, Rc<File>>> = RefCell::default();
}

fn parsed(text: String) -> Rc<File> {
    if text.len() > MAX_TEMPLATE_BYTES {
        return Rc::new(File::detached(text));
    }
    TEMPLATES.with_borrow_mut(|known| {
        if known.len() > MAX_TEMPLATES {
            known.clear();
        }
        known.entry(text).or_insert_with_key(|text| Rc::new(File::detached(text.clone()))).clone()
    })
}

/// Calls `then` with the node that a whole piece of code is. `None` if it does not parse as one.
pub(super) fn with_parsed<R>(
    piece: &str,
    (before, after): Surroundings,
    then: impl FnOnce(Node) -> Option<R>,
) -> Option<R> {
    let file = parsed([before, piece, after].concat());
    let statement = crate::only(Node::root(&file).items().iter()).filter(|_| file.errors.is_empty())?;
    then(match statement.kind() {
        _ if before.is_empty() => statement,
        Kind::Statement { expression, .. } => match statement.at(expression).kind() {
            Kind::Paren { inner } => statement.at(inner),
            _ => return None,
        },
        Kind::TypeAlias { ty, .. } => statement.at(ty),
        _ => statement.items().get(0)?.name_node()?,
    })
}

/// The number of a hole such as `$0`, which is a name, a type, or a statement if its part is one.
pub(super) fn hole_position(node: Node, is_statement: impl Fn(usize) -> bool) -> Option<usize> {
    let position = || node.text().strip_prefix('$')?.parse().ok();
    match node.kind() {
        Kind::Ident { .. } | Kind::TypeRef { .. } => position(),
        Kind::Statement { .. } => position().filter(|&position| is_statement(position)),
        _ => None,
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Name,
    Eval,
    /// A call of it passes its object as `this`.
    Member,
    Value,
}

impl Code {
    /// A node as it is written, with its JSDoc casts.
    pub fn of(node: Node) -> Code {
        let mut spine = std::iter::successors(Some(node), |&link| placement::link_operand(link));
        Code {
            text: node.text_with_casts().to_owned(),
            shape: Shape::Kept(node.id),
            intents: Vec::new(),
            precedence: placement::precedence_of(node),
            is_chain: placement::is_open_chain(node),
            role: placement::role_of(node),
            starts_with_call: spine.any(|link| matches!(link.kind(), Kind::Call { .. } | Kind::ImportCall { .. })),
            holds_in: holds_bare_in(node),
            is_statement: placement::is_statement(node),
        }
    }

    /// An expression such as `$0 ?? $1`, with the parts in its holes. `None` if it does not parse.
    pub fn expression(template: &str, parts: &[Code]) -> Option<Code> {
        with_parsed(template, EXPRESSION, |root| Code::filled(root, parts))
    }

    /// Like `expression`, for a type such as `$0 | undefined`.
    pub fn ty(template: &str, parts: &[Code]) -> Option<Code> {
        with_parsed(template, TYPE, |root| Code::filled(root, parts))
    }

    /// Like `expression`, for a statement such as `$0 ??= $1;`.
    pub fn statement(template: &str, parts: &[Code]) -> Option<Code> {
        with_parsed(template, STATEMENT, |root| Code::filled(root, parts))
    }

    fn filled(template: Node, parts: &[Code]) -> Option<Code> {
        let mut code = Code::of(template);
        let (mut edits, mut are_all_given) = (Vec::new(), true);
        code.shape = Shape::of_template(template, &mut |node| {
            let position = hole_position(node, |position| parts.get(position).is_some_and(|part| part.is_statement))?;
            are_all_given &= position < parts.len();
            let part = placement::fit(node, parts.get(position)?.clone());
            let is_first = node.span().start == template.span().start;
            code.starts_with_call |= is_first && part.starts_with_call;
            code.holds_in |= part.holds_in;
            code.intents.extend(part.intents);
            edits.push(Edit::replace(node.span(), part.text));
            Some(part.shape)
        });
        code.text = edited_text(template, edits);
        are_all_given.then_some(code)
    }

    /// `node`, which this is the code of, with `?.` at some links of the chain that it ends.
    pub fn with_optional_links(self, node: Node, links: &[Node]) -> Option<Code> {
        Some(Code { is_chain: true, ..self.folded(node, &[], links)? })
    }

    /// With a JSDoc cast to a type, which is given as text.
    pub fn cast_in_comment(self, ty: &str) -> Code {
        let code = self.in_parentheses();
        Code { text: format!("/** @type {{{ty}}} */ {}", code.text), ..code }
    }

    /// `node`, which this is the code of, without some operands of its `&&` or `||`, and with `?.` at some links.
    /// The operands follow each other, and the last of them only marks where they end.
    pub fn folded(mut self, node: Node, operands: &[Node], links: &[Node]) -> Option<Code> {
        let mut edits = Vec::new();
        for &link in links.iter().filter(|link| !link.has(Flags::OPTIONAL)) {
            edits.push(optional_mark(link)?);
            self.intents.push(Intent { node: link.id, meant: Meant::With(Flags::OPTIONAL) });
            // `box!.size` becomes `box?.size`: with the `!`, the `?.` would look needless.
            if let Some(bang) = previous_link(link)
                && let Kind::NonNull { expression } = bang.kind()
                && !bang.has(Flags::FROM_DOC)
            {
                edits.push(Edit::delete(Span::new(bang.span().end - 1, bang.span().end)));
                self.intents.push(Intent { node: bang.id, meant: Meant::Shape(Shape::Kept(expression)) });
            }
        }
        edits.sort_by_key(|edit| edit.span);
        edits.dedup();
        if let [first, .., last] = operands {
            let removed = Span::new(first.span_with_casts().start, last.span_with_casts().start);
            let is_inside = |holder: Node| removed.contains(holder.span());
            // `a && (b && b.c)` would lose only one of its parentheses.
            let splits_pair = |operand: &Node| {
                operand.ancestors().take_while(|&outer| outer != node).any(|outer| {
                    matches!(outer.kind(), Kind::Paren { .. })
                        && !(outer.span().contains(removed) && outer.span().contains(last.span()))
                })
            };
            if operands.iter().any(splits_pair) {
                return None;
            }
            for operand in operands {
                for holder in operand.ancestors().take_while(|outer| node.span().contains(outer.span())) {
                    let Kind::Binary { left, right, .. } = holder.kind() else { continue };
                    let kept = if is_inside(holder.at(left)) {
                        right
                    } else if is_inside(holder.at(right)) {
                        left
                    } else {
                        continue;
                    };
                    match holder == node {
                        true => self.shape = Shape::Kept(kept),
                        false => self.intents.push(Intent { node: holder.id, meant: Meant::Shape(Shape::Kept(kept)) }),
                    }
                }
            }
            edits.push(Edit::delete(removed));
        }
        Some(Code { text: edited_text(node, edits), ..self })
    }

    pub(super) fn in_parentheses(self) -> Code {
        Code {
            text: format!("({})", self.text),
            precedence: Precedence::Primary,
            is_chain: false,
            starts_with_call: false,
            holds_in: false,
            ..self
        }
    }
}

fn holds_bare_in(node: Node) -> bool {
    let mut found = matches!(node.kind(), Kind::Binary { op: BinaryOp::In, .. });
    if placement::precedence_of(node) < Precedence::Unary {
        node.for_each_child(|child| found = found || holds_bare_in(child));
    }
    found
}

/// `None` where the compiler allows no `?.`: before `super`'s members, and before a private name.
fn optional_mark(link: Node) -> Option<Edit> {
    let operand = previous_link(link).filter(|operand| operand.kind() != Kind::Super)?;
    let mut rest = std::iter::successors(Some(link), |&inner| super::next_link_past_bangs(inner));
    if rest.any(|later| later.name().is_some_and(|name| name.as_str().starts_with('#'))) {
        return None;
    }
    let after = Span::new(operand.span().end, link.span().end);
    Some(match link.kind() {
        Kind::Member { .. } => Edit::insert(link.source().find_token(after, ".")?.start, "?"),
        _ => Edit::insert(after.start, "?."),
    })
}

fn edited_text(node: Node, mut edits: Vec<Edit>) -> String {
    edits.sort_by_key(|edit| edit.span);
    crate::finding::spliced(&node.file().text, node.span_with_casts(), &edits)
}
