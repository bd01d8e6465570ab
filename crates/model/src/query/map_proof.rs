//! Whether a map is certain to have the key that a `get` asks for.

use crate::checker::Checker;
use crate::flow::walk::flow_of;
use crate::members::property::PropertyRef;
use crate::node::Node;
use crate::query::sameness::same_expression;
use crate::types::flags::TypeFlags;
use crate::types::{Ty, Types};
use jslint_summary::Flow;
use jslint_tree::{BinaryOp, Flags, Kind, Name, NodeId, UnaryOp, known};
use rustc_hash::FxHashSet;

/// A call of `get` on a `Map`, `WeakMap` or `ReadonlyMap`, or on a subclass that does not override it.
#[derive(Clone, Copy)]
pub struct MapLookup<'p> {
    pub call: Node<'p>,
    pub map: Node<'p>,
    pub key: Node<'p>,
}

/// The object and the first argument of `object.method(…)`.
fn method_call(node: Node<'_>, method: Name) -> Option<(Node<'_>, Option<Node<'_>>)> {
    let (callee, args) = node
        .invocation()
        .filter(|(callee, _)| callee.name() == Some(method) && matches!(node.kind(), Kind::Call { .. }))?;
    Some((callee.object()?, args.get(0)))
}

enum Verdict {
    Proves,
    Disproves,
    Nothing,
}

impl<'p> Checker<'p> {
    pub(crate) fn as_map_get(&self, call: Node<'p>) -> Option<MapLookup<'p>> {
        let (map, key) = method_call(call, known::GET)?;
        let is_maps = |property: &PropertyRef<'p>| {
            let owner = property
                .declaration
                .map(|declaration| declaration.parent())
                .filter(|node| matches!(node.kind(), Kind::Interface { .. }))
                .map(|node| self.symbol_of(node));
            owner.is_some_and(|symbol| {
                matches!(symbol.name, known::MAP | known::WEAK_MAP | known::READONLY_MAP)
                    && self.global(symbol.name) == Some(symbol)
            })
        };
        let get = MapLookup { call, map, key: key? };
        self.accessed_property(call.callee()?)?.parts().iter().all(is_maps).then_some(get)
    }

    /// The type of the map's values, without the `undefined` that `get` adds.
    pub(crate) fn map_values(&self, get: MapLookup<'p>) -> Option<Ty<'p>> {
        self.try_map(self.non_nullish(self.type_of(get.map)), |map| {
            let visit = self.param_at(
                *self
                    .call_signatures(self.type_of_name(map, known::FOR_EACH).unwrap_or(self.types.never))
                    .first()
                    .unwrap_or(&self.untyped_signature(self.types.any)),
                0,
            );
            let from_set = || self.param_at(*self.call_signatures(self.type_of_name(map, known::SET)?).first()?, 1);
            visit.and_then(|ty| self.param_at(*self.call_signatures(ty).first()?, 0)).or_else(from_set)
        })
    }

    /// Whether every path to the `get` shows that the key is there.
    pub(crate) fn is_proven(&self, get: MapLookup<'p>) -> bool {
        let (graph, Some((callee, _))) = (&get.call.file.flow, get.call.invocation()) else { return false };
        if self.is_listed_for_good(get) {
            return true;
        }
        let (mut waiting, mut seen) = (vec![flow_of(callee)], FxHashSet::default());
        while let Some(id) = waiting.pop() {
            if !seen.insert(id) {
                continue;
            }
            let flow = graph.get(id);
            match (self.verdict_of(get, flow), flow) {
                (Verdict::Proves, _) | (_, Flow::Unreachable) => {}
                (Verdict::Disproves, _) | (_, Flow::Start { .. }) => return false,
                (_, Flow::Join { label, .. } | Flow::Loop { label }) => waiting.extend(graph.paths(label)),
                (
                    _,
                    Flow::Assign { before, .. }
                    | Flow::Condition { before, .. }
                    | Flow::Cases { before, .. }
                    | Flow::Call { before, .. }
                    | Flow::Mutation { before, .. }
                    | Flow::Finally { before, .. },
                ) => {
                    waiting.push(before);
                }
            }
        }
        true
    }

    fn verdict_of(&self, get: MapLookup<'p>, flow: Flow) -> Verdict {
        let at = |id| get.call.at(id);
        let on_map = |node, method| method_call(node, method).filter(|it| same_expression(it.0, get.map));
        let proves = match flow {
            Flow::Condition { test, holds, .. } => self.shows_key(get, at(test), holds, 0),
            Flow::Call { call, .. } => {
                self.never_returns(at(call))
                    || self.asserted_by(at(call)).is_some_and(|node| self.shows_key(get, node, true, 0))
            }
            Flow::Start { node, .. } => self.is_visited_key(get, at(node)),
            Flow::Mutation { node, .. } => {
                // Another literal key is certainly another entry.
                let is_other = |key: Node| {
                    [key, get.key].iter().all(|node| self.literal(node.kind()).is_some())
                        && key.kind() != get.key.kind()
                };
                if on_map(at(node), known::CLEAR).is_some()
                    || on_map(at(node), known::DELETE).is_some_and(|it| !it.1.is_some_and(is_other))
                {
                    return Verdict::Disproves;
                }
                on_map(at(node), known::SET).and_then(|it| it.1).is_some_and(|key| same_expression(key, get.key))
            }
            Flow::Assign { node, .. } => {
                let target = at(node).name_node().unwrap_or(at(node));
                if ![get.key, get.map].iter().any(|node| node.any_within(&mut |part| same_expression(part, target))) {
                    return Verdict::Nothing;
                }
                return if self.is_iterated_key(get, at(node)) { Verdict::Proves } else { Verdict::Disproves };
            }
            _ => false,
        };
        if proves { Verdict::Proves } else { Verdict::Nothing }
    }

    /// The condition that an assertion checks. A function that is not known may be one.
    fn asserted_by(&self, call: Node<'p>) -> Option<Node<'p>> {
        let (callee, args) = call.invocation()?;
        let first = args
            .get(0)
            .filter(|node| node.any_within(&mut |part| matches!(part.name(), Some(known::HAS | known::GET))))?;
        let asserts = || self.predicate(self.resolved_signature(call)).is_some_and(|predicate| predicate.asserts);
        (!self.type_of(callee).is_known() || asserts()).then_some(first)
    }

    /// Whether a test that comes out this way shows that the key is there.
    fn shows_key(&self, get: MapLookup<'p>, test: Node<'p>, holds: bool, aliases: u32) -> bool {
        let asks = |node, method| {
            method_call(node, method).is_some_and(|it| {
                same_expression(it.0, get.map) && it.1.is_some_and(|key| same_expression(key, get.key))
            })
        };
        let shows = |id, holds| self.shows_key(get, test.at(id), holds, aliases);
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
                let (equal, is_loose) = (holds == op.tests_equal(), op.is_loose());
                [(left, right), (right, left)].into_iter().any(|(tested, other)| {
                    match (test.at(tested).kind(), test.at(other).kind()) {
                        (Kind::Unary { op: UnaryOp::Typeof, operand }, Kind::String { value }) => {
                            equal != (value == known::UNDEFINED) && shows(operand, true)
                        }
                        (_, Kind::Bool { value }) if asks(test.at(tested), known::HAS) => equal == value,
                        _ => {
                            let means_absent =
                                |ty: Ty| ty.is(TypeFlags::UNDEFINED) || (is_loose && ty.is(TypeFlags::NULL));
                            shows(tested, true) && {
                                let other = self.type_of(test.at(other));
                                if equal {
                                    !other.some(means_absent) && !other.is(TypeFlags::OPAQUE)
                                } else {
                                    means_absent(other)
                                }
                            }
                        }
                    }
                })
            }
            Kind::Ident { .. } if aliases < 3 => {
                let constant = test
                    .local_declaration()
                    .filter(|node| node.has(Flags::CONST) && node.enclosing_function() == test.enclosing_function());
                constant.and_then(Node::initializer).is_some_and(|node| {
                    self.shows_key(get, node, holds, aliases + 1) && !self.may_change_between(get, node, test)
                })
            }
            _ if asks(test, known::HAS) || asks(test, known::GET) => holds,
            _ => {
                holds
                    && test.has(Flags::IN_CHAIN)
                    && test.object().or(test.callee()).is_some_and(|node| shows(node.id, true))
            }
        }
    }

    /// Whether a stored test may be out of date by the time it is used.
    fn may_change_between(&self, get: MapLookup<'p>, stored: Node<'p>, used: Node<'p>) -> bool {
        let between = (stored.id.0..used.id.0).map(|id| used.at(NodeId(id)));
        between.into_iter().any(|node| {
            let shrinks = [known::DELETE, known::CLEAR]
                .into_iter()
                .any(|name| method_call(node, name).is_some_and(|name| same_expression(name.0, get.map)));
            shrinks
                || (node.has(Flags::TARGET)
                    && [get.key, get.map].iter().any(|other| other.any_within(&mut |part| same_expression(part, node))))
        })
    }

    /// The position of the key in each item of a sequence that comes from the map: `None` if the item is the key.
    fn key_position_in(&self, get: MapLookup<'p>, sequence: Node<'p>) -> Option<Option<usize>> {
        let sequence = sequence.skip_wrappers();
        if same_expression(sequence, get.map) {
            return Some(Some(0));
        }
        let source = match (sequence.kind(), sequence.invocation()) {
            (Kind::Array { .. }, _) if sequence.items().len() == 1 => sequence.items().get(0)?,
            (Kind::Spread { argument }, _) => sequence.at(argument),
            (Kind::Ident { .. }, _) => {
                let value = sequence.local_declaration().filter(|node| node.has(Flags::CONST))?.initializer()?;
                Some(value).filter(|&node| {
                    node.span().end < sequence.span().start && !self.may_change_between(get, node, sequence)
                })?
            }
            (_, Some((callee, args))) => match callee.name()?.as_str() {
                "keys" => return same_expression(callee.object()?, get.map).then_some(None),
                "from" if args.len() == 1 => args.get(0)?,
                "entries" | "sort" | "toSorted" | "reverse" | "toReversed" | "filter" | "slice" => callee.object()?,
                _ => return None,
            },
            _ => return None,
        };
        self.key_position_in(get, source)
    }

    /// Whether a loop variable or a parameter takes the key out of each item.
    fn takes_key(&self, get: MapLookup<'p>, declaration: Node<'p>, sequence: Node<'p>) -> bool {
        let holder = declaration.name_node();
        let named = match self.key_position_in(get, sequence) {
            Some(None) => holder,
            Some(Some(position)) => holder.and_then(|pattern| pattern.items().get(position)?.name_node()),
            None => None,
        };
        named.is_some_and(|node| same_expression(node, get.key))
    }

    fn is_iterated_key(&self, get: MapLookup<'p>, assigned: Node<'p>) -> bool {
        let variable = assigned.root_declaration();
        matches!(variable.parent().parent().kind(), Kind::ForOf { right, .. } if self.takes_key(get, variable, variable.at(right)))
    }

    /// Whether the function is a callback that is given the map's own keys.
    fn is_visited_key(&self, get: MapLookup<'p>, function: Node<'p>) -> bool {
        let Some((callee, sequence)) = function.parent().invocation().and_then(|it| Some((it.0, it.0.object()?)))
        else {
            return false;
        };
        let positions = match callee.name().map(Name::as_str) {
            Some("forEach") if same_expression(sequence, get.map) => {
                return function
                    .params()
                    .get(1)
                    .and_then(Node::name_node)
                    .is_some_and(|node| same_expression(node, get.key));
            }
            Some("sort" | "toSorted") => 0..2,
            Some("reduce") => 1..2,
            Some("forEach" | "map" | "flatMap" | "filter" | "find" | "some" | "every") => 0..1,
            _ => return false,
        };
        positions.filter_map(|at| function.params().get(at)).any(|param| self.takes_key(get, param, sequence))
    }

    /// Whether the map is a constant that starts with the key, and that nothing shrinks or gets hold of.
    fn is_listed_for_good(&self, get: MapLookup<'p>) -> bool {
        let (Kind::Ident { symbol, .. }, Some(declaration)) = (get.map.kind(), get.map.local_declaration()) else {
            return false;
        };
        let entries = declaration.initializer().filter(|_| declaration.has(Flags::CONST)).map(Node::skip_wrappers);
        let Some(entries) =
            entries.filter(|node| matches!(node.kind(), Kind::New { .. })).and_then(|node| node.invocation()?.1.get(0))
        else {
            return false;
        };
        let keys = entries.skip_wrappers().items().iter().filter_map(|entry| entry.skip_wrappers().items().get(0));
        let listed =
            self.union(&keys.map(|key| self.type_of(key)).filter(|ty| ty.is(TypeFlags::UNIT)).collect::<Types>());
        let only_reads = |id| {
            let user = get.map.at(id).parent();
            matches!(
                user.kind(),
                Kind::Spread { .. } | Kind::ForOf { .. } | Kind::TypeQuery { .. } | Kind::ExportSpecifier { .. }
            ) || matches!(user.kind(), Kind::Member { name, .. } if name != known::DELETE && name != known::CLEAR)
        };
        self.constrained_type_of(get.key).every(|key| listed.has_member(key))
            && get.map.file.uses_of(symbol).all(only_reads)
    }
}
