//! Whether one type may stand for another.

pub(crate) mod generic;
mod identity;
mod literals;
pub(crate) mod objects;
mod properties;
pub(crate) mod signatures;
mod simple;
pub(crate) mod tags;
pub(crate) mod variance;

use crate::checker::Checker;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Element, Mutability, Slot, Ty, Types};
use jslint_tree::known;
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Relation {
    Identity,
    StrictSubtype,
    Subtype,
    Assignable,
    /// The two may have a value in common.
    Comparable,
}

/// As in the compiler.
const MAX_DEPTH: usize = 100;
const MAX_PAIRS: u32 = 200_000;
/// How often both sides may come up in ever new instances before they are taken to be related.
const MAX_EXPANSIONS: usize = 3;
/// As large as `T | null | undefined`: not worth an entry in the cache.
const SMALL_UNION: usize = 3;
/// Most comparisons stay below this, and need no hash table.
const FEW_PAIRS: usize = 8;

pub(crate) type Pair<'p> = (Ty<'p>, Ty<'p>, Relation, Extent);

/// How much of the target a comparison sees.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Extent {
    Whole,
    /// One part of an intersection, so the source may have more than it lists.
    Part,
    /// The whole, but the source is one part of an intersection, and so may have more than it lists.
    FromPart,
}

/// One comparison from the outside, with all those that it leads to.
pub(crate) struct Comparison<'c, 'p> {
    checker: &'c Checker<'p>,
    relation: Relation,
    /// Pairs that are being compared, or that hold if those do.
    assumed: SmallVec<[Pair<'p>; FEW_PAIRS]>,
    /// Those beyond the first few.
    assumed_set: FxHashSet<Pair<'p>>,
    assumptions_used: u32,
    /// How often a pair has passed only because a type was not known.
    doubts: u32,
    pairs: u32,
    sources: Types<'p>,
    targets: Types<'p>,
}

impl<'p> Checker<'p> {
    pub(crate) fn is_assignable(&self, source: Ty<'p>, target: Ty<'p>) -> bool {
        self.is_related(source, target, Relation::Assignable)
    }

    pub(crate) fn is_comparable(&self, source: Ty<'p>, target: Ty<'p>) -> bool {
        self.is_related(source, target, Relation::Comparable)
    }

    /// Whether the two types may have a value in common.
    pub(crate) fn overlaps(&self, a: Ty<'p>, b: Ty<'p>) -> bool {
        self.is_comparable(a, b) || self.is_comparable(b, a)
    }

    pub(crate) fn is_identical(&self, a: Ty<'p>, b: Ty<'p>) -> bool {
        self.surely_related(a, b, Relation::Identity) == Some(true)
    }

    /// `None` if the answer depends on a type that is not known.
    pub(crate) fn surely_assignable(&self, source: Ty<'p>, target: Ty<'p>) -> Option<bool> {
        self.surely_related(source, target, Relation::Assignable)
    }

    pub(crate) fn is_related(&self, source: Ty<'p>, target: Ty<'p>, relation: Relation) -> bool {
        source == target || self.surely_related(source, target, relation) != Some(false)
    }

    pub(crate) fn surely_related(&self, source: Ty<'p>, target: Ty<'p>, relation: Relation) -> Option<bool> {
        let mut comparison = Comparison::new(self, relation);
        let holds = comparison.related(source, target);
        (!holds || comparison.doubts == 0).then_some(holds)
    }

    pub(crate) fn is_expanding(&self, ty: Ty<'p>, stack: &[Ty<'p>], times: usize) -> bool {
        stack.len() >= times
            && ty.some_part(|part| {
                let (origin, mut newest) = (origin_of(part), 0);
                let same = stack.iter().filter(|ty| ty.some_part(|part| origin_of(part) == origin));
                same.filter(|ty| std::mem::replace(&mut newest, ty.id) <= ty.id).count() >= times
            })
    }
}

fn origin_of(ty: Ty) -> u64 {
    match ty.data {
        Data::Reference { target: symbol, .. } | Data::Declared { symbol, .. }
            if !matches!(symbol.name, known::ARRAY) || ty.is(TypeFlags::HAS_VARIABLES) =>
        {
            symbol.address()
        }
        Data::Mapped { node, .. } | Data::Conditional { node, .. } | Data::Param { declaration: node, .. } => {
            node.address()
        }
        Data::Indexed { object, .. } => origin_of(object),
        _ => ty.address(),
    }
}

impl<'c, 'p> Comparison<'c, 'p> {
    fn new(checker: &'c Checker<'p>, relation: Relation) -> Self {
        Comparison {
            checker,
            relation,
            assumed: SmallVec::new(),
            assumed_set: FxHashSet::default(),
            assumptions_used: 0,
            doubts: 0,
            pairs: 0,
            sources: SmallVec::new(),
            targets: SmallVec::new(),
        }
    }

    fn doubt(&mut self) -> bool {
        self.doubts += 1;
        true
    }

    fn is_lenient(&self) -> bool {
        matches!(self.relation, Relation::Assignable | Relation::Comparable)
    }

    fn related(&mut self, source: Ty<'p>, target: Ty<'p>) -> bool {
        self.related_as(source, target, Extent::Whole)
    }

    /// The compiler's `getNormalizedType`.
    fn normalized(&self, ty: Ty<'p>) -> Ty<'p> {
        match ty.data {
            Data::NoInfer(inner) => self.normalized(inner),
            Data::Recursive { .. } => self.checker.unfold(ty),
            Data::Indexed { .. } => self.checker.simplified(ty),
            Data::Union(_) | Data::Intersection(_) => self.checker.reduced(ty),
            // `[...T]` is `T`.
            Data::Tuple { elements: &[Element { ty, slot: Slot::Variadic }], mutability: Mutability::Mutable } => ty,
            _ if ty.is(TypeFlags::OBJECT) => ty,
            _ => self.checker.regular(ty),
        }
    }

    /// The compiler's `isRelatedTo`: the quick answers first, and then the structure.
    fn related_as(&mut self, source: Ty<'p>, target: Ty<'p>, extent: Extent) -> bool {
        if source == target {
            return true;
        }
        let (source, target) = (self.normalized(source), self.normalized(target));
        if source == target || (self.relation != Relation::Identity && self.simply_related(source, target)) {
            return true;
        }
        if !source.is_known() || !target.is_known() {
            return self.doubt();
        }
        if self.relation == Relation::Identity {
            let kind = |ty: Ty| ty.flags & (TypeFlags::STRUCTURED | TypeFlags::INSTANTIABLE);
            return kind(source) == kind(target)
                && !kind(source).is_empty()
                && self.cached(source, target, Extent::Whole);
        }
        // `text === "a"`: a `string` and a literal overlap, in either order.
        if self.relation == Relation::Comparable && !target.is(TypeFlags::NEVER) && self.simply_related(target, source)
        {
            return true;
        }
        if !(source.flags | target.flags).intersects(TypeFlags::STRUCTURED | TypeFlags::INSTANTIABLE)
            || (source.is(TypeFlags::OBJECT) && target.is(TypeFlags::PRIMITIVE))
        {
            return false;
        }
        if target.is(TypeFlags::UNION) {
            if target.has_member(source) {
                return true;
            }
            if source.is(TypeFlags::OBJECT) && target.members().len() <= SMALL_UNION {
                // `const point: Point | undefined = { x: 1 }` is held against `Point` alone.
                let present = self.checker.without(target, TypeFlags::NULLISH);
                if present != target {
                    return self.related_as(source, present, extent);
                }
            }
        }
        // `const point: Point = { x: 1, typo: 2 }`, and `const options: { size?: number } = { colour: 1 }`.
        if extent == Extent::Whole
            && (self.has_excess_properties(source, target) || self.misses_weak_type(source, target))
        {
            return false;
        }
        if (source.is(TypeFlags::UNION) && source.members().len() <= SMALL_UNION)
            || (source.is(TypeFlags::PRIMITIVE) && target.is(TypeFlags::UNION))
        {
            return self.composite_related(source, target, extent);
        }
        self.cached(source, target, extent)
    }

    /// The compiler's `recursiveTypeRelatedTo`. A pair that comes up inside itself is taken to hold.
    fn cached(&mut self, source: Ty<'p>, target: Ty<'p>, extent: Extent) -> bool {
        let (checker, pair) = (self.checker, (source, target, self.relation, extent));
        if let Some(known) = checker.tables.relations.get(&pair) {
            return known.unwrap_or_else(|| self.doubt());
        }
        let is_assumed = self.assumed.iter().take(FEW_PAIRS).any(|&it| it == pair)
            || (self.assumed.len() >= FEW_PAIRS && !self.assumed_set.insert(pair));
        // `interface A { next: A }` against `interface B { next: B }`.
        if is_assumed {
            self.assumptions_used += 1;
            return true;
        }
        let (first, used, doubts) = (self.assumed.len(), self.assumptions_used, self.doubts);
        self.assumed.push(pair);
        self.pairs += 1;
        let pairs = self.pairs;
        self.sources.push(source);
        self.targets.push(target);
        let holds = if self.sources.len() > MAX_DEPTH
            || self.pairs > MAX_PAIRS
            || checker.is_stack_low()
            || checker.spend_step()
        {
            self.assumptions_used += 1;
            self.doubt()
        } else if checker.is_expanding(source, &self.sources, MAX_EXPANSIONS)
            && checker.is_expanding(target, &self.targets, MAX_EXPANSIONS)
        {
            self.assumptions_used += 1;
            true
        } else if self.relation == Relation::Identity {
            self.identical(source, target)
        } else {
            self.structured(source, target, extent)
        };
        self.sources.pop();
        self.targets.pop();
        if !holds {
            self.doubts = doubts;
            // What is kept about its parts tells this again at once, and two wide unions make millions of such pairs.
            let is_told_by_parts =
                self.pairs == pairs && target.is(TypeFlags::INTERSECTION) && !source.is(TypeFlags::UNION);
            if !is_told_by_parts {
                checker.tables.relations.set(pair, Some(false));
            }
        }
        // A "yes" that leans on an outer pair is kept only once that pair is settled.
        if !holds || self.assumptions_used == used || self.sources.is_empty() {
            for (position, settled) in (first..).zip(self.assumed.drain(first..)) {
                if position >= FEW_PAIRS {
                    self.assumed_set.remove(&settled);
                }
                if holds {
                    checker.tables.relations.set(settled, (self.doubts == doubts).then_some(true));
                }
            }
        }
        holds
    }

    /// The compiler's `unionOrIntersectionRelatedTo`.
    fn composite_related(&mut self, source: Ty<'p>, target: Ty<'p>, extent: Extent) -> bool {
        match (source.data, target.data) {
            // `value === 1`, where `value: string | number`: one member that overlaps is enough.
            (Data::Union(members), _) if self.relation == Relation::Comparable => {
                members.iter().any(|&member| self.related_as(member, target, extent))
            }
            (Data::Union(members), _) => members.iter().all(|&member| self.related_as(member, target, extent)),
            (_, Data::Union(members)) => {
                let source = self.checker.regular_object(source);
                // `const size: "s" | "m" | "l" = "m"` is a look-up.
                if source.is(TypeFlags::LITERAL)
                    && !source.is(TypeFlags::ENUM)
                    && !target
                        .may_be((TypeFlags::STRUCTURED - TypeFlags::UNION) | TypeFlags::INSTANTIABLE | TypeFlags::ENUM)
                {
                    return target.has_member(self.checker.fresh(source))
                        || target.has_member(self.checker.base_of_literals(source));
                }
                members.iter().any(|&member| self.related_as(source, member, extent))
            }
            // `const both: Named & Aged = person`
            (_, Data::Intersection(parts)) => parts.iter().all(|&part| self.related_as(source, part, Extent::Part)),
            // `const named: Named = both`
            (Data::Intersection(parts), _) => {
                parts.iter().any(|&part| self.related_as(part, target, Extent::FromPart))
                    && self.optional_properties_related(source, target)
            }
            _ => false,
        }
    }

    /// The compiler's `structuredTypeRelatedTo`.
    fn structured(&mut self, source: Ty<'p>, target: Ty<'p>, extent: Extent) -> bool {
        let checker = self.checker;
        if source.is(TypeFlags::HAS_VARIABLES) && matches!(source.data, Data::Mapped { .. }) {
            checker.indirect_uses.set(checker.indirect_uses.get().wrapping_add(1));
        }
        if (source.flags | target.flags).intersects(TypeFlags::COMPOSITE) {
            if self.composite_related(source, target, extent) {
                return true;
            }
            // `{ a: 1 } & { b: 2 }` fits `{ a: 1; b: 2 }`, though neither part does.
            let has_more_ways = source.is(TypeFlags::INSTANTIABLE)
                || (source.is(TypeFlags::OBJECT) && target.is(TypeFlags::UNION))
                || (source.is(TypeFlags::INTERSECTION)
                    && target.is(TypeFlags::OBJECT | TypeFlags::UNION | TypeFlags::INSTANTIABLE));
            if !has_more_ways {
                return false;
            }
        }
        if (source.may_be(TypeFlags::INSTANTIABLE)
            || target.is(TypeFlags::INSTANTIABLE)
            || checker.is_generic_mapped(target))
            && let Some(holds) = self.generic_related(source, target, extent)
        {
            return holds;
        }
        if target.is(TypeFlags::UNION) {
            return self.related_by_discriminants(source, target);
        }
        target.is(TypeFlags::OBJECT) && self.object_related(source, target, extent)
    }
}
