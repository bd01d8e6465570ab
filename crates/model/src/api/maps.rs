//! Look-ups in maps.

use crate::api::types::Type;
use crate::checker::Checker;
use crate::node::Node;
use crate::query::map_proof::MapLookup;

/// A call of `get` on a `Map`, `WeakMap` or `ReadonlyMap`, or on a subclass.
#[derive(Clone, Copy)]
pub struct MapGet<'p> {
    checker: &'p Checker<'p>,
    pub call: Node<'p>,
    pub map: Node<'p>,
    pub key: Node<'p>,
}

impl<'p> MapGet<'p> {
    pub(super) fn new(checker: &'p Checker<'p>, lookup: MapLookup<'p>) -> Self {
        MapGet { checker, call: lookup.call, map: lookup.map, key: lookup.key }
    }

    fn lookup(self) -> MapLookup<'p> {
        MapLookup { call: self.call, map: self.map, key: self.key }
    }

    /// The type of the map's values, without the `undefined` that `get` adds.
    pub fn values(self) -> Option<Type<'p>> {
        Some(Type::new(self.checker, self.checker.map_values(self.lookup())?))
    }

    /// Whether a subclass has its own `get` or `has`.
    pub fn is_overridden(self) -> bool {
        self.checker.is_overridden(self.lookup())
    }

    /// Whether its `get` is the built-in one, which a subclass may have replaced with one that always finds a value.
    pub fn is_built_in(self) -> bool {
        self.checker.is_built_in_get(self.call)
    }

    /// Whether every path to the call shows that the key is there.
    pub fn is_proven(self) -> bool {
        self.checker.is_proven(self.lookup())
    }
}
