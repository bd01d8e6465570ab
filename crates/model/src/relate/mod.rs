//! Whether one type may stand for another.

mod generic;
mod objects;
mod signatures;
pub(crate) mod variance;

use crate::prelude::*;
use rustc_hash::FxHashSet;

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
/// Most comparisons stay below this, and need no hash table.
const FEW_PAIRS: usize = 8;

type Pair<'p> = (Ty<'p>, Ty<'p>, Relation, bool);

/// One comparison from the outside, with all those that it leads to.
pub(crate) struct Comparison<'c, 'p> {
    c: &'c Checker<'p>,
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
    pub fn is_assignable(&self, source: Ty<'p>, target: Ty<'p>) -> bool {
        self.is_related(source, target, Relation::Assignable)
    }

    pub(crate) fn is_comparable(&self, source: Ty<'p>, target: Ty<'p>) -> bool {
        self.is_related(source, target, Relation::Comparable)
    }

    /// Whether the two types may have a value in common.
    pub fn overlaps(&self, a: Ty<'p>, b: Ty<'p>) -> bool {
        self.is_comparable(a, b) || self.is_comparable(b, a)
    }

    pub fn is_identical(&self, a: Ty<'p>, b: Ty<'p>) -> bool {
        self.surely_related(a, b, Relation::Identity) == Some(true)
    }

    /// `None` if the answer depends on a type that is not known.
    pub fn surely_assignable(&self, source: Ty<'p>, target: Ty<'p>) -> Option<bool> {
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

    /// Whether a type has come up several times, each time newer: a sign that it expands for ever.
    pub(crate) fn is_expanding(&self, ty: Ty<'p>, stack: &[Ty<'p>], times: usize) -> bool {
        if stack.len() < times {
            return false;
        }
        ty.parts().iter().any(|&part| {
            let (origin, mut newest) = (origin_of(part), 0);
            let same = stack.iter().filter(|it| it.parts().iter().any(|&it| origin_of(it) == origin));
            same.filter(|it| std::mem::replace(&mut newest, it.id) <= it.id).count() >= times
        })
    }
}

fn origin_of(ty: Ty) -> u64 {
    match ty.data {
        Data::Reference { target: symbol, .. } | Data::Declared { symbol, .. }
            if !matches!(symbol.name, known::ARRAY) || ty.is(T::HAS_VARIABLES) =>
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
    fn new(c: &'c Checker<'p>, relation: Relation) -> Self {
        Comparison {
            c,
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
        self.related_as(source, target, false)
    }

    fn normalized(&self, ty: Ty<'p>) -> Ty<'p> {
        match ty.data {
            Data::NoInfer(inner) => self.normalized(inner),
            Data::Recursive { .. } => self.c.unfold(ty),
            Data::Indexed { .. } => self.c.simplified(ty),
            Data::Union(_) | Data::Intersection(_) => self.c.reduced(ty),
            Data::Tuple { elements: &[Element { ty, slot: Slot::Variadic }], readonly: false } => ty,
            _ if ty.is(T::OBJECT) => ty,
            _ => self.c.regular(ty),
        }
    }

    /// With `in_part`, the target is one part of an intersection, and the source may have more than it lists.
    fn related_as(&mut self, source: Ty<'p>, target: Ty<'p>, in_part: bool) -> bool {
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
            let kind = |ty: Ty| ty.flags & (T::STRUCTURED | T::INSTANTIABLE);
            return kind(source) == kind(target) && !kind(source).is_empty() && self.cached(source, target, false);
        }
        if self.relation == Relation::Comparable && !target.is(T::NEVER) && self.simply_related(target, source) {
            return true;
        }
        if !(source.flags | target.flags).intersects(T::STRUCTURED | T::INSTANTIABLE)
            || (source.is(T::OBJECT) && target.is(T::PRIMITIVE))
        {
            return false;
        }
        if target.is(T::UNION) {
            if target.has_member(source) {
                return true;
            }
            if source.is(T::OBJECT) && target.members().len() <= 3 {
                let present = self.c.without(target, T::NULLISH);
                if present != target {
                    return self.related_as(source, present, in_part);
                }
            }
        }
        if !in_part && (self.has_excess_properties(source, target) || self.misses_weak_type(source, target)) {
            return false;
        }
        if (source.is(T::UNION) && source.members().len() < 4) || (source.is(T::PRIMITIVE) && target.is(T::UNION)) {
            return self.composite_related(source, target, in_part);
        }
        self.cached(source, target, in_part)
    }

    fn simply_related(&self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let families = [
            (T::STRING_LIKE, T::STRING),
            (T::NUMBER_LIKE, T::NUMBER),
            (T::BIGINT_LIKE, T::BIGINT),
            (T::SYMBOL_LIKE, T::SYMBOL),
            (T::UNDEFINED, T::VOID_LIKE),
            (T::NULL, T::NULL),
        ];
        let is_strict = self.relation == Relation::StrictSubtype;
        if (target.is(T::ANY) && target.is_known()) || source.is(T::NEVER) || source == self.c.t.wildcard {
            return true;
        }
        if target.is(T::UNKNOWN) {
            return !(is_strict && source.is(T::ANY));
        }
        let is_number = source.is(T::NUMBER) || (source.is(T::NUMBER_LITERAL) && !source.is(T::ENUM));
        families.iter().any(|&(family, wide)| source.is(family) && target.is(wide))
            || (source.is(T::ENUM) && target.is(T::LITERAL) && !target.is(T::ENUM) && source.value() == target.data)
            || (source.is(T::OBJECT)
                && target.is(T::NON_PRIMITIVE)
                && !(is_strict && self.c.is_empty_anonymous(source) && !source.is(T::FRESH)))
            || (self.is_lenient() && source.is(T::ANY) && source.is_known() && !target.is(T::NEVER))
            || (self.is_lenient()
                && is_number
                && target.is(T::ENUM)
                && target.is(T::NUMBER_LIKE)
                && (source.is(T::NUMBER) || target.is(T::COMPUTED_ENUM) || target.value() == source.data))
            || (self.is_lenient()
                && source.is(T::UNKNOWN)
                && target.is(T::UNION)
                && self.c.is_subset(self.c.unknown_union(), target))
    }

    fn cached(&mut self, source: Ty<'p>, target: Ty<'p>, in_part: bool) -> bool {
        let (c, pair) = (self.c, (source, target, self.relation, in_part));
        if let Some(known) = c.tables.relations.get(&pair) {
            return known.unwrap_or_else(|| self.doubt());
        }
        let is_assumed = self.assumed.iter().take(FEW_PAIRS).any(|&it| it == pair)
            || (self.assumed.len() >= FEW_PAIRS && !self.assumed_set.insert(pair));
        if is_assumed {
            self.assumptions_used += 1;
            return true;
        }
        let (first, used, doubts) = (self.assumed.len(), self.assumptions_used, self.doubts);
        self.assumed.push(pair);
        self.pairs += 1;
        self.sources.push(source);
        self.targets.push(target);
        let holds = if self.sources.len() > MAX_DEPTH || self.pairs > MAX_PAIRS || c.is_stack_low() {
            self.assumptions_used += 1;
            self.doubt()
        } else if c.is_expanding(source, &self.sources, 3) && c.is_expanding(target, &self.targets, 3) {
            self.assumptions_used += 1;
            true
        } else if self.relation == Relation::Identity {
            self.identical(source, target)
        } else {
            self.structured(source, target, in_part)
        };
        self.sources.pop();
        self.targets.pop();
        if !holds {
            self.doubts = doubts;
            c.tables.relations.set(pair, Some(false));
        }
        if !holds || self.assumptions_used == used || self.sources.is_empty() {
            for (position, settled) in (first..).zip(self.assumed.drain(first..)) {
                if position >= FEW_PAIRS {
                    self.assumed_set.remove(&settled);
                }
                if holds {
                    c.tables.relations.set(settled, (self.doubts == doubts).then_some(true));
                }
            }
        }
        holds
    }

    fn all_identical(&mut self, sources: &[Ty<'p>], targets: &[Ty<'p>]) -> bool {
        sources.len() == targets.len()
            && sources.iter().zip(targets).all(|(&source, &target)| self.related(source, target))
    }

    fn identical(&mut self, source: Ty<'p>, target: Ty<'p>) -> bool {
        match (source.data, target.data) {
            (Data::Union(a), Data::Union(b)) | (Data::Intersection(a), Data::Intersection(b)) => {
                a.iter().all(|&a| b.iter().any(|&b| self.related(a, b)))
                    && b.iter().all(|&b| a.iter().any(|&a| self.related(a, b)))
            }
            (Data::Keyof(a), Data::Keyof(b)) => self.related(a, b),
            (Data::Indexed { object: a, index: i }, Data::Indexed { object: b, index: j }) => {
                self.all_identical(&[a, i], &[b, j])
            }
            (Data::Conditional { .. }, Data::Conditional { .. }) => (0..4)
                .all(|part| self.related(self.c.conditional_part(source, part), self.c.conditional_part(target, part))),
            (Data::Reference { target: a, args: x, .. }, Data::Reference { target: b, args: y, .. }) if a == b => {
                self.all_identical(x, y)
            }
            _ => source.is(T::OBJECT) && self.objects_identical(source, target),
        }
    }

    fn composite_related(&mut self, source: Ty<'p>, target: Ty<'p>, in_part: bool) -> bool {
        match (source.data, target.data) {
            (Data::Union(members), _) if self.relation == Relation::Comparable => {
                members.iter().any(|&it| self.related_as(it, target, in_part))
            }
            (Data::Union(members), _) => members.iter().all(|&it| self.related_as(it, target, in_part)),
            (_, Data::Union(members)) => {
                let source = self.c.regular_object(source);
                if source.is(T::LITERAL)
                    && !source.is(T::ENUM)
                    && !target.may_be((T::STRUCTURED - T::UNION) | T::INSTANTIABLE | T::ENUM)
                {
                    return target.has_member(self.c.fresh(source))
                        || target.has_member(self.c.base_of_literals(source));
                }
                members.iter().any(|&member| self.related_as(source, member, in_part))
            }
            (_, Data::Intersection(parts)) => parts.iter().all(|&part| self.related_as(source, part, true)),
            (Data::Intersection(parts), _) => parts.iter().any(|&part| self.related_as(part, target, true)),
            _ => false,
        }
    }

    fn structured(&mut self, source: Ty<'p>, target: Ty<'p>, in_part: bool) -> bool {
        let c = self.c;
        if (source.flags | target.flags).intersects(T::COMPOSITE) {
            if self.composite_related(source, target, in_part) {
                return true;
            }
            let has_more_ways = source.is(T::INSTANTIABLE)
                || (source.is(T::OBJECT) && target.is(T::UNION))
                || (source.is(T::INTERSECTION) && target.is(T::OBJECT | T::UNION | T::INSTANTIABLE));
            if !has_more_ways {
                return false;
            }
        }
        if (source.may_be(T::INSTANTIABLE) || target.is(T::INSTANTIABLE) || c.is_generic_mapped(target))
            && let Some(holds) = self.generic_related(source, target, in_part)
        {
            return holds;
        }
        if target.is(T::UNION) {
            return self.related_by_discriminants(source, target);
        }
        target.is(T::OBJECT) && self.object_related(source, target)
    }
}
