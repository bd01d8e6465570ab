//! Infers type arguments: `collect` gathers candidates, and this module chooses among them.

mod candidates;
pub(crate) mod collect;
mod higher_order;
pub(crate) mod reverse;
pub(crate) mod structures;

use crate::checker::Checker;
use crate::generics::instantiate::Mapper;
use crate::members::signature::SignatureRef;
use crate::relate::Relation;
use crate::store::with_value;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Ty, Types};
use jslint_tree::Flags;
use std::cell::Cell;

bitflags::bitflags! {
    /// Candidates of a lower value replace those of a higher one.
    #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
    pub struct Priority: u16 {
        /// From a union in which several bare parameters stand.
        const NAKED = 1;
        const HOMOMORPHIC = 1 << 3;
        const PARTIAL_HOMOMORPHIC = 1 << 4;
        const MAPPED_KEYS = 1 << 5;
        const MAYBE_BRANCH = 1 << 6;
        const RETURN = 1 << 7;
        const LITERAL_KEYOF = 1 << 8;
        /// For `infer`, where a constraint does not stand in for its type.
        const NO_CONSTRAINTS = 1 << 9;
        /// Where the candidates make a union, and not a common supertype.
        const COMBINES = Self::RETURN.bits() | Self::MAPPED_KEYS.bits() | Self::LITERAL_KEYOF.bits();
    }
}

/// What has been found for one type parameter.
#[derive(Clone, Copy, Default)]
pub struct Candidates<'p> {
    covariant: &'p [Ty<'p>],
    contravariant: &'p [Ty<'p>],
    priority: Option<Priority>,
    /// The only candidate is this argument of this generic, met in this direction. It may belong in the other list.
    undecided: Option<(crate::symbols::SymbolRef<'p>, u32, bool)>,
    /// Some candidate came from inside another type.
    nested: bool,
    fixed: bool,
    chosen: Option<Ty<'p>>,
}

impl Candidates<'_> {
    fn exist(&self) -> bool {
        !self.covariant.is_empty() || !self.contravariant.is_empty()
    }

    fn combine(&self) -> bool {
        self.priority.is_some_and(|priority| priority.intersects(Priority::COMBINES))
    }
}

pub struct Inference<'p> {
    pub params: &'p [Ty<'p>],
    slots: &'p [Cell<Candidates<'p>>],
    pub signature: Option<SignatureRef<'p>>,
    /// For the other type parameters that constraints mention.
    outer: Mapper<'p>,
    /// What a parameter with no candidates and no default becomes.
    pub fallback: Cell<Ty<'p>>,
    /// What the call's own context says of its type parameters.
    pub from_context: Cell<Option<&'p Inference<'p>>>,
    /// The type parameters of generic arguments, which the function that the call returns takes over.
    pub handed_on: Cell<&'p [Ty<'p>]>,
}

impl<'p> Inference<'p> {
    pub(crate) fn new(
        checker: &Checker<'p>,
        params: &'p [Ty<'p>],
        signature: Option<SignatureRef<'p>>,
        outer: Mapper<'p>,
    ) -> Self {
        let slots = checker.arena.alloc_slice_fill_default(params.len());
        Inference {
            params,
            slots,
            signature,
            outer,
            fallback: Cell::new(checker.types.unknown),
            from_context: Cell::new(None),
            handed_on: Cell::new(&[]),
        }
    }

    fn position(&self, param: Ty<'p>) -> Option<usize> {
        param.is(TypeFlags::PARAM).then(|| self.params.iter().position(|&ty| ty == param))?
    }

    pub(crate) fn has_candidates(&self) -> bool {
        self.slots.iter().any(|slot| slot.get().exist())
    }

    fn forget_choices(&self) {
        self.slots
            .iter()
            .filter(|slot| !slot.get().fixed)
            .for_each(|slot| slot.update(|found| Candidates { chosen: None, ..found }));
    }
}

impl<'p> Checker<'p> {
    pub(crate) fn new_inference(&self, signature: SignatureRef<'p>) -> &'p Inference<'p> {
        self.alloc(Inference::new(self, signature.type_params, Some(signature), Mapper::Identity)).0
    }

    /// A copy to ask without settling anything.
    pub(crate) fn copy_inference(&self, inference: &Inference<'p>, fallback: Ty<'p>) -> &'p Inference<'p> {
        self.copy_slots(inference, fallback, |_| true)
    }

    /// A copy that leaves the parameters without candidates alone.
    pub(crate) fn inferred_part(&self, inference: &Inference<'p>) -> &'p Inference<'p> {
        self.copy_slots(inference, self.types.unknown, Candidates::exist)
    }

    fn copy_slots(
        &self,
        inference: &Inference<'p>,
        fallback: Ty<'p>,
        keep: fn(&Candidates<'p>) -> bool,
    ) -> &'p Inference<'p> {
        let kept = || inference.params.iter().zip(inference.slots).filter(|(_, slot)| keep(&slot.get()));
        let params = self.slice(&kept().map(|(&param, _)| param).collect::<Types>());
        let copy = Inference::new(self, params, inference.signature, inference.outer);
        copy.slots.iter().zip(kept()).for_each(|(to, (_, from))| to.set(from.get()));
        copy.forget_choices();
        copy.fallback.set(fallback);
        self.alloc(copy).0
    }

    /// What has been inferred for a parameter so far.
    pub(crate) fn inferred_for(&self, inference: &'p Inference<'p>, param: Ty<'p>) -> Option<Ty<'p>> {
        Some(self.inferred(inference, inference.position(param)?))
    }

    /// Settles a parameter, so that later candidates no longer count.
    pub(crate) fn fix_inferred(&self, inference: &'p Inference<'p>, param: Ty<'p>) -> Option<Ty<'p>> {
        let position = inference.position(param)?;
        if !inference.slots[position].get().fixed {
            inference.forget_choices();
            inference.slots[position].update(|found| Candidates { fixed: true, ..found });
        }
        Some(self.inferred(inference, position))
    }

    /// The compiler's `getInferredTypes`.
    pub(crate) fn inferred_types(&self, inference: &'p Inference<'p>) -> Types<'p> {
        (0..inference.params.len()).map(|position| self.inferred(inference, position)).collect()
    }

    // The compiler's `getInferredType`: the best candidate, else the default, held against the constraint.
    fn inferred(&self, inference: &'p Inference<'p>, position: usize) -> Ty<'p> {
        let (slot, param) = (&inference.slots[position], inference.params[position]);
        if let Some(chosen) = slot.get().chosen {
            return chosen;
        }
        let choose = |ty| slot.update(|found| Candidates { chosen: Some(ty), ..found });
        // A default or a constraint may mention the parameter itself.
        choose(inference.fallback.get());
        let tentative = self.then(inference.outer, Mapper::Tentative(inference));
        let (first, second) = with_value(&self.instantiation_depth, 0, || self.best_candidates(inference, position));
        let wants_default = inference.fallback.get() != self.types.silent_never;
        let default = || Some(self.instantiate(self.param_default(param).filter(|_| wants_default)?, tentative));
        let mut chosen = first.or_else(default).unwrap_or(inference.fallback.get());
        choose(chosen);
        if let Some(constraint) = self.param_constraint(param) {
            let constraint = self.instantiate(constraint, tentative);
            let fits = |ty: Ty<'p>| {
                self.is_assignable(ty, constraint) || self.is_assignable(ty, self.with_this(constraint, ty))
            };
            if !fits(chosen) {
                // `const id: string | null = parse()`, where `parse<T extends string>(): T`, takes what fits.
                let from_return =
                    first.filter(|_| slot.get().priority == Some(Priority::RETURN)).map(|ty| self.filter(ty, fits));
                chosen = from_return
                    .filter(|ty| !ty.is(TypeFlags::NEVER))
                    .or(second.filter(|&ty| fits(ty)))
                    .unwrap_or(constraint);
            } else if first.is_none() && chosen == self.types.any && self.param_default(param).is_none() {
                chosen = constraint;
            }
        }
        choose(chosen);
        chosen
    }

    /// The preferred choice, and the one to try if that breaks the constraint.
    fn best_candidates(&self, inference: &Inference<'p>, position: usize) -> (Option<Ty<'p>>, Option<Ty<'p>>) {
        let (found, param) = (inference.slots[position].get(), inference.params[position]);
        if let Some(&unknown) = found.covariant.iter().chain(found.contravariant).find(|ty| !ty.is_known()) {
            return (Some(unknown), None);
        }
        // `T extends { a: infer U; b: infer U }` gives a union, and `infer` in two parameters an intersection.
        let Some(signature) = inference.signature else {
            let covariant = (!found.covariant.is_empty()).then(|| self.subtype_union(found.covariant));
            return (covariant.or_else(|| found.exist().then(|| self.intersection(found.contravariant))), None);
        };

        let covariant = (!found.covariant.is_empty()).then(|| self.covariant_choice(found, param, signature));
        let narrowest =
            |best: Ty<'p>, next: Ty<'p>| if self.is_related(next, best, Relation::Subtype) { next } else { best };
        let contravariant = match found.combine() && !found.contravariant.is_empty() {
            true => Some(self.intersection(found.contravariant)),
            false => found.contravariant.iter().copied().reduce(narrowest),
        };
        // `apply(circle, (shape: Shape) => {})` takes `Circle`, which the callback also accepts.
        let prefers_covariant = covariant.is_some_and(|candidate| {
            contravariant.is_none()
                || (!candidate.is(TypeFlags::NEVER | TypeFlags::UNCHECKED)
                    && found.contravariant.iter().any(|&other| self.is_assignable(candidate, other))
                    && found.covariant.iter().all(|&other| self.is_assignable(other, candidate)))
        });
        if prefers_covariant { (covariant, contravariant) } else { (contravariant, covariant) }
    }

    /// The compiler's `getCovariantInference`.
    fn covariant_choice(&self, found: Candidates<'p>, param: Ty<'p>, signature: SignatureRef<'p>) -> Ty<'p> {
        // `pair({ a: 1 }, { b: 2 })`: literals make a union, where other types would have to agree.
        let is_literal = |ty: &Ty| ty.is(TypeFlags::OBJECT_LITERAL | TypeFlags::ARRAY_LITERAL);
        let (literals, mut candidates): (Types, Types) = found.covariant.iter().copied().partition(is_literal);
        candidates.extend((!literals.is_empty()).then(|| self.subtype_union(&literals)));
        let constraint = self
            .param_constraint(param)
            .map(|bound| if bound.is(TypeFlags::CONDITIONAL) { self.either_branch(bound) } else { bound });
        let keeps_literals = constraint.is_some_and(|bound| bound.may_be(TypeFlags::PRIMITIVE | TypeFlags::KEYOF))
            || self.is_const_param(param);
        let is_result = || {
            is_at_top(
                self.predicate(signature)
                    .and_then(|predicate| predicate.ty)
                    .unwrap_or_else(|| self.return_type(signature)),
                param,
            )
        };
        // `tag("a")`, where `tag<T extends string>(name: T)`, keeps `"a"`. `box("a")`, which returns `Box<T>`, widens
        // it.
        if keeps_literals {
            candidates.iter_mut().for_each(|ty| *ty = self.regular(*ty));
        } else if !found.nested
            && candidates.iter().any(|candidate| candidate.may_be(TypeFlags::FRESH))
            && (found.fixed || !is_result())
        {
            candidates.iter_mut().for_each(|ty| *ty = self.widen_literals(*ty));
        }
        self.widen(if found.combine() { self.subtype_union(&candidates) } else { self.common_supertype(&candidates) })
    }

    pub(crate) fn is_const_param(&self, ty: Ty<'p>) -> bool {
        ty.some(|member| matches!(member.data, Data::Param { declaration, .. } if declaration.has(Flags::CONST)))
    }

    /// The compiler's `getCommonSupertype`.
    fn common_supertype(&self, types: &[Ty<'p>]) -> Ty<'p> {
        if let [only] = *types {
            return only;
        }
        let present: Types = types
            .iter()
            .map(|&ty| self.without(ty, TypeFlags::NULLISH))
            .filter(|ty| !ty.is(TypeFlags::NEVER))
            .collect();
        let base = present.first().map(|&first| self.base_of_literals(first));
        let widest = |relation| {
            present.iter().copied().reduce(|best, next| if self.is_related(best, next, relation) { next } else { best })
        };
        // `pair("a", "b")` gives `"a" | "b"`, and `pair(circle, shape)` gives `Shape`.
        let common = if present.iter().all(|&ty| Some(self.base_of_literals(ty)) == base && Some(ty) != base) {
            Some(self.union(&present))
        } else {
            let covers_all =
                |&top: &Ty<'p>| present.iter().all(|&ty| self.is_related(ty, top, Relation::StrictSubtype));
            widest(Relation::StrictSubtype).filter(covers_all).or_else(|| widest(Relation::Subtype))
        };
        let nullish = types.iter().map(|&ty| self.filter(ty, |member| member.is(TypeFlags::NULLISH)));
        self.union(&nullish.chain(common).collect::<Types>())
    }

    /// A generic signature, as it would be called by something that calls `context`.
    /// The compiler's `instantiateSignatureInContextOf`.
    pub(crate) fn instantiate_in_context(
        &self,
        signature: SignatureRef<'p>,
        context: SignatureRef<'p>,
        outer: Option<&'p Inference<'p>>,
    ) -> SignatureRef<'p> {
        let inference = self.new_inference(signature);
        let has_open_rest = self.open_rest(context).is_some_and(|rest| rest.is(TypeFlags::PARAM));
        let mapper = outer.map_or(Mapper::Identity, if has_open_rest { Mapper::Tentative } else { Mapper::Fixing });
        for (source, target) in self.paired_params(self.instantiate_signature(context, mapper), signature) {
            self.infer(inference, source, target, Priority::empty());
        }
        if outer.is_none() {
            let (source, target) = self.paired_results(context, signature);
            self.infer(inference, source, target, Priority::RETURN);
        }
        self.apply_to_signature(signature, &self.inferred_types(inference))
    }
}

/// Whether a parameter is the type itself or one of its members, and not inside another type.
fn is_at_top<'p>(ty: Ty<'p>, param: Ty<'p>) -> bool {
    ty == param
        || matches!(ty.data, Data::Union(parts) | Data::Intersection(parts) if parts.iter().any(|&part| is_at_top(part, param)))
}
