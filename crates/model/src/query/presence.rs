//! What a test of a value shows about its being there, where the compiler does not follow the value.

use crate::checker::Checker;
use crate::node::Node;
use crate::query::paths::{Verdict, assigns_part_of, holds_on_every_path, true_cases};
use crate::query::sameness::{Effects, same_expression};
use crate::types::flags::TypeFlags;
use jslint_summary::Flow;
use jslint_tree::{BinaryOp, Flags, Kind, UnaryOp, known};

/// How many variables a test is followed through.
const MAX_ALIASES: u32 = 3;

/// That a value is not `null`, or that it is not `undefined`.
pub(super) struct Presence<'a, 'p> {
    pub excluded: TypeFlags,
    pub is_value: &'a dyn Fn(Node<'p>) -> bool,
    /// Whether a node is a boolean that is true just if the claim is, as `has` is for `get`.
    pub is_witness: &'a dyn Fn(Node<'p>) -> bool,
    /// Whether a result that the first node stored may be out of date at the second.
    pub is_stale: &'a dyn Fn(Node<'p>, Node<'p>) -> bool,
}

impl<'p> Checker<'p> {
    pub(crate) fn ruled_out_by_tests(&self, value: Node<'p>) -> TypeFlags {
        let place = match value.kind() {
            Kind::Call { callee, .. } => value.at(callee),
            Kind::Index { .. } | Kind::Member { .. } => value,
            Kind::Ident { .. } => {
                return match value.assigned_values()[..] {
                    [Some(only)] if !matches!(only.kind(), Kind::Ident { .. }) => self.ruled_out_by_tests(only),
                    _ => TypeFlags::empty(),
                };
            }
            _ => return TypeFlags::empty(),
        };
        let is_followed =
            (place == value || self.as_map_get(value).is_some()) && self.effects_of(value) != Effects::Certain;
        let is_value =
            |node| if place == value { self.is_loosely_same_member(node, value) } else { same_expression(node, value) };
        let is_ruled_out = |&excluded: &TypeFlags| {
            let presence = Presence { excluded, is_value: &is_value, is_witness: &|_| false, is_stale: &|_, _| false };
            holds_on_every_path(place, |flow| match flow {
                Flow::Assign { node, .. } if is_value(value.at(node)) => Verdict::Proves,
                Flow::Assign { node, .. } if assigns_part_of(value.at(node), value) => Verdict::Disproves,
                Flow::Mutation { node, .. }
                    if place
                        .object()
                        .zip(value.at(node).callee().and_then(Node::object))
                        .is_some_and(|(read, changed)| same_expression(read, changed)) =>
                {
                    Verdict::Disproves
                }
                _ => Verdict::proves_if(self.step_shows(&presence, value, flow)),
            })
        };
        [TypeFlags::NULL, TypeFlags::UNDEFINED].into_iter().filter(|_| is_followed).filter(is_ruled_out).collect()
    }

    /// Whether two accesses read one member, where a key such as `[Field.Title]` hides that from the compiler.
    fn is_loosely_same_member(&self, a: Node<'p>, b: Node<'p>) -> bool {
        let is_loose = |access: Node<'p>| matches!(access.kind(), Kind::Index { index, .. } if access.at(index).object().is_some());
        let are_of_one_object =
            a.object().zip(b.object()).is_some_and(|(first, second)| same_expression(first, second));
        are_of_one_object
            && (is_loose(a) || is_loose(b))
            && self.accessed_name(a).is_some_and(|name| self.accessed_name(b) == Some(name))
    }

    /// Whether a condition, a `case` or an assertion in the file of `place` shows it.
    pub(super) fn step_shows(&self, presence: &Presence<'_, 'p>, place: Node<'p>, flow: Flow) -> bool {
        match flow {
            Flow::Condition { test, holds, .. } => self.shows(presence, place.at(test), holds, 0),
            Flow::Cases { switch, from, count, .. } => true_cases(place.at(switch), from, count)
                .is_some_and(|tests| tests.into_iter().all(|test| self.shows(presence, test, true, 0))),
            Flow::Call { call, .. } => {
                self.never_returns(place.at(call)) || self.assertion_shows(presence, place.at(call))
            }
            _ => false,
        }
    }

    /// A function that is not known may be an assertion.
    fn assertion_shows(&self, presence: &Presence<'_, 'p>, call: Node<'p>) -> bool {
        let Some((callee, args)) = call.invocation() else { return false };
        let asserts = || self.predicate(self.resolved_signature(call)).is_some_and(|predicate| predicate.asserts);
        args.get(0).is_some_and(|first| self.shows(presence, first, true, 0))
            && (!self.type_of(callee).is_known() || asserts())
    }

    fn shows(&self, presence: &Presence<'_, 'p>, test: Node<'p>, holds: bool, aliases: u32) -> bool {
        let shows = |id, holds| self.shows(presence, test.at(id), holds, aliases);
        match test.kind() {
            Kind::Paren { inner }
            | Kind::Assign { op: None, value: inner, .. }
            | Kind::Cast { expression: inner, .. } => shows(inner, holds),
            Kind::Unary { op: UnaryOp::Not, operand } => shows(operand, !holds),
            Kind::Binary { op: op @ (BinaryOp::And | BinaryOp::Or), left, right } => {
                holds == (op == BinaryOp::And) && (shows(left, holds) || shows(right, holds))
            }
            Kind::Binary { op: BinaryOp::Instanceof, left, .. } => holds && shows(left, true),
            Kind::Binary { op, left, right } if op.is_equality() => {
                let (left, right) = (test.at(left), test.at(right));
                [(left, right), (right, left)]
                    .into_iter()
                    .any(|sides| self.comparison_shows(presence, sides, op, holds, aliases))
            }
            _ if (presence.is_value)(test) || (presence.is_witness)(test) => holds,
            // `const isKnown = prices.has(name); if (isKnown) …`
            Kind::Ident { .. } if aliases < MAX_ALIASES => {
                let is_current = |stored: Node<'p>| {
                    stored.enclosing_function() == test.enclosing_function() && !(presence.is_stale)(stored, test)
                };
                let values = test.assigned_values();
                !values.is_empty()
                    && values.into_iter().all(|value| {
                        value.is_some_and(|stored| {
                            self.shows(presence, stored, holds, aliases + 1) && is_current(stored)
                        })
                    })
            }
            // `prices.get(name)?.isFinal`
            _ if test.has(Flags::IN_CHAIN) => {
                holds && test.object().or(test.callee()).is_some_and(|before| shows(before.id, true))
            }
            // `Array.isArray(lists.get(key))`
            Kind::Call { args, .. } => {
                holds
                    && test.list(args).iter().enumerate().any(|(position, argument)| {
                        (presence.is_value)(argument) && self.guard_excludes(test, position, presence.excluded)
                    })
            }
            _ => false,
        }
    }

    fn guard_excludes(&self, call: Node<'p>, position: usize, excluded: TypeFlags) -> bool {
        let guard = self.predicate(self.resolved_signature(call)).filter(|guard| guard.param == Some(position));
        guard.and_then(|guard| guard.ty).is_some_and(|ty| !ty.may_be(excluded | TypeFlags::OPAQUE))
    }

    fn comparison_shows(
        &self,
        presence: &Presence<'_, 'p>,
        (tested, other): (Node<'p>, Node<'p>),
        op: BinaryOp,
        holds: bool,
        aliases: u32,
    ) -> bool {
        let is_equal = holds == op.tests_equal();
        let is_about_it = |node| self.shows(presence, node, true, aliases);
        match (tested.kind(), other.kind()) {
            (Kind::Unary { op: UnaryOp::Typeof, operand }, Kind::String { value }) => {
                let absent = if presence.excluded == TypeFlags::NULL { "object" } else { known::UNDEFINED.as_str() };
                is_equal != (value.as_str() == absent) && is_about_it(tested.at(operand))
            }
            _ if !is_about_it(tested) => false,
            // `has(key) !== undefined` is always true.
            (_, compared) if (presence.is_witness)(tested.skip_parens()) => compared == Kind::Bool { value: is_equal },
            _ => {
                let absent = if op.is_loose() { TypeFlags::NULLISH } else { presence.excluded };
                let other = self.type_of(other);
                if is_equal { !other.may_be(absent | TypeFlags::OPAQUE) } else { other.is(absent) }
            }
        }
    }
}
