//! Whether a map is certain to have the key that a `get` asks for.

use crate::checker::Checker;
use crate::members::property::PropertyRef;
use crate::node::Node;
use crate::query::map_keys::{is_iterated_key, is_visited_key};
use crate::query::paths::{Verdict, assigns_part_of, holds_on_every_path};
use crate::query::presence::Presence;
use crate::query::sameness::{Effects, same_expression};
use crate::types::Ty;
use crate::types::flags::TypeFlags;
use jslint_summary::Flow;
use jslint_tree::{Flags, Kind, Name, NodeId, known};

const MAPS: [Name; 3] = [known::MAP, known::WEAK_MAP, known::READONLY_MAP];

/// A call of `get` on a `Map`, `WeakMap` or `ReadonlyMap`, or on a subclass.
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

/// The calls of `set` in `map.set(…).set(…)`, last first. Each returns its map.
fn chained_sets(map: Node<'_>) -> impl Iterator<Item = (Node<'_>, Option<Node<'_>>)> {
    std::iter::successors(method_call(map.skip_wrappers(), known::SET), |(before, _)| {
        method_call(before.skip_wrappers(), known::SET)
    })
}

impl<'p> MapLookup<'p> {
    /// The first argument of a call, if the call is of this method on this map.
    fn argument_of(self, call: Node<'p>, method: Name) -> Option<Option<Node<'p>>> {
        let origin = |map| chained_sets(map).last().map_or(map, |(first, _)| first);
        method_call(call, method)
            .filter(|&(map, _)| same_expression(origin(map), origin(self.map)))
            .map(|(_, argument)| argument)
    }

    /// Whether a call is of this method, on this map, with this key.
    fn is_like(self, call: Node<'p>, method: Name) -> bool {
        self.argument_of(call, method).flatten().is_some_and(|key| same_expression(key, self.key))
    }

    fn is_changed_by(self, assigned: Node<'p>) -> bool {
        assigns_part_of(assigned, self.key) || assigns_part_of(assigned, self.map)
    }
}

/// Whether a stored test may be out of date by the time it is used.
pub(super) fn may_change_between<'p>(get: MapLookup<'p>, stored: Node<'p>, used: Node<'p>) -> bool {
    (stored.id.0..used.id.0).map(|id| used.at(NodeId(id))).any(|node| {
        let shrinks = [known::DELETE, known::CLEAR].into_iter().any(|method| get.argument_of(node, method).is_some());
        shrinks || (node.has(Flags::TARGET) && get.is_changed_by(node))
    })
}

impl<'p> Checker<'p> {
    pub(crate) fn as_map_get(&self, call: Node<'p>) -> Option<MapLookup<'p>> {
        let (map, key) = method_call(call, known::GET)?;
        let is_map = |ty| MAPS.into_iter().any(|name| self.extends_global(ty, name));
        let get = MapLookup { call, map, key: key? };
        let is_built_in = self.is_built_in_method(self.accessed_property(call.callee()?)?);
        (is_built_in || self.non_nullish(self.type_of(map)).every(is_map)).then_some(get)
    }

    pub(crate) fn is_built_in_get(&self, call: Node<'p>) -> bool {
        call.callee().and_then(|callee| self.accessed_property(callee)).is_some_and(|get| self.is_built_in_method(get))
    }

    fn is_built_in_method(&self, method: PropertyRef<'p>) -> bool {
        method.parts().iter().all(|part| {
            let owner = part
                .declaration
                .map(Node::parent)
                .filter(|owner| matches!(owner.kind(), Kind::Interface { .. }))
                .map(|owner| self.symbol_of(owner));
            owner.is_some_and(|symbol| MAPS.contains(&symbol.name) && self.global(symbol.name) == Some(symbol))
        })
    }

    pub(crate) fn is_overridden(&self, get: MapLookup<'p>) -> bool {
        let map = self.non_nullish(self.type_of(get.map));
        ![known::GET, known::HAS]
            .into_iter()
            .all(|name| self.property(map, name).is_some_and(|method| self.is_built_in_method(method)))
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
        let Some(callee) = get.call.callee().filter(|_| self.effects_of(get.key) != Effects::Certain) else {
            return false;
        };
        let presence = Presence {
            excluded: TypeFlags::UNDEFINED,
            is_value: &|node| get.is_like(node, known::GET),
            is_witness: &|node| get.is_like(node, known::HAS),
            is_stale: &|stored, used| may_change_between(get, stored, used),
        };
        chained_sets(get.map).any(|(_, key)| key.is_some_and(|key| same_expression(key, get.key)))
            || self.is_listed_for_good(get)
            || holds_on_every_path(callee, |flow| match flow {
                Flow::Start { node, .. } => Verdict::proves_if(is_visited_key(get, callee.at(node))),
                Flow::Mutation { node, .. } if self.may_remove_key(get, callee.at(node)) => Verdict::Disproves,
                Flow::Mutation { node, .. } => Verdict::proves_if(get.is_like(callee.at(node), known::SET)),
                Flow::Assign { node, .. } if get.is_changed_by(callee.at(node)) => {
                    if is_iterated_key(get, callee.at(node)) { Verdict::Proves } else { Verdict::Disproves }
                }
                _ => Verdict::proves_if(self.step_shows(&presence, callee, flow)),
            })
    }

    fn may_remove_key(&self, get: MapLookup<'p>, call: Node<'p>) -> bool {
        // Another literal key is certainly another entry.
        let is_other = |key: Node| {
            [key, get.key].iter().all(|node| self.literal(node.kind()).is_some()) && key.kind() != get.key.kind()
        };
        get.argument_of(call, known::CLEAR).is_some()
            || get.argument_of(call, known::DELETE).is_some_and(|key| !key.is_some_and(is_other))
    }
}
