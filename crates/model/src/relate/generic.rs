//! Comparisons in which a type is still generic.

use super::{Comparison, MAX_DEPTH};
use crate::generics::conditional::ConditionalPart;
use crate::generics::instantiate::Mapper;
use crate::infer::{Inference, Priority};
use crate::relate::{Extent, Relation};
use crate::types::flags::TypeFlags;
use crate::types::{Data, Ty};
use jslint_tree::Flags;

/// As in the compiler.
const MAX_NESTED_CONDITIONALS: usize = 10;

impl<'p> Comparison<'_, 'p> {
    /// `None` if the members have to decide.
    /// The branches of the compiler's `structuredTypeRelatedToWorker` that go by the source.
    pub(super) fn generic_related(&mut self, source: Ty<'p>, target: Ty<'p>, extent: Extent) -> Option<bool> {
        let checker = self.checker;
        if self.fits_generic_target(source, target) {
            return Some(true);
        }
        match (source.data, target.data) {
            // `const value: T[K] = other[key]`, where `other: U` and `U extends T`.
            (Data::Indexed { object, index }, Data::Indexed { object: to_object, index: to_index })
                if self.related(object, to_object) && self.related(index, to_index) =>
            {
                Some(true)
            }
            (Data::StringMapping(name, from), Data::StringMapping(other, to)) => {
                Some(name == other && self.related(from, to))
            }
            (Data::Conditional { .. }, _) => Some(self.conditional_related(source, target)),
            // `const name: PropertyKey = key`, where `key: keyof T`.
            (Data::Keyof(_), _) => Some(self.related(checker.key_types(), target)),
            // ``const text: string = id``, where ``id: `user-${T}` ``.
            (Data::Template(_) | Data::StringMapping(..), _) if !target.is(TypeFlags::OBJECT) => Some(
                checker.base_constraint(source).is_some_and(|bound| bound != source && self.related(bound, target)),
            ),
            // `const shape: Shape = item`, where `item: T` and `T extends Shape`.
            _ if source.is(TypeFlags::VARIABLE) => {
                // A constraint that leads back to itself bounds nothing.
                let is_circular = || {
                    std::iter::successors(checker.constraint(source), |&ty| {
                        checker.constraint(ty).filter(|_| ty.is(TypeFlags::PARAM))
                    })
                    .take(MAX_DEPTH)
                    .any(|ty| ty == source)
                };
                // Nor does `T[keyof T]` have a bound, where `T` has none.
                let has_bound = || {
                    source.is(TypeFlags::PARAM) && !is_circular()
                        || checker.base_constraint(source).is_some()
                        || matches!(source.data, Data::Indexed { index, .. } if !checker.is_generic(index))
                };
                let bound = checker.constraint(source).filter(|_| has_bound()).unwrap_or(checker.types.unknown);
                Some(
                    self.related_as(bound, target, extent)
                        || (bound.target().is_some()
                            && self.related_as(checker.with_this(bound, source), target, extent)),
                )
            }
            // `T & U` may be bounded more tightly than either part.
            (Data::Intersection(_), _) => checker
                .base_constraint(source)
                .filter(|&bound| bound != source && self.related_as(bound, target, extent))
                .map(|_| true),
            _ if target.is(TypeFlags::INSTANTIABLE) => Some(false),
            _ => None,
        }
    }

    /// The branches of `structuredTypeRelatedToWorker` that go by the target.
    fn fits_generic_target(&mut self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let checker = self.checker;
        match target.data {
            Data::Param { .. } | Data::This(_) | Data::Marker(..) => {
                // `const copy: T = frozen`, where `frozen: { readonly [K in keyof T]: T[K] }`.
                let copies_target =
                    checker.is_generic_mapped(source) && checker.mapped_model(source) == Some(target) && {
                        let key = checker.mapped_param(source);
                        self.related(checker.keyof(target), checker.mapped_keys(source))
                            && self.related(checker.mapped_template_for(source, key), checker.indexed(target, key))
                    };
                copies_target
                    || (self.relation == Relation::Comparable
                        && checker.base_constraint(target).is_some_and(|bound| self.related(bound, source)))
            }
            // `const key: keyof T = "id"`, where `T extends { id: string }`.
            Data::Keyof(object) => match source.data {
                Data::Keyof(other) if self.related(object, other) => true,
                _ => checker
                    .constraint(checker.simplified(object))
                    .is_some_and(|bound| bound != object && self.related(source, checker.keyof(bound))),
            },
            // `item[key] = 1`, where `key: K` and every key in its constraint takes a number.
            Data::Indexed { object, index } if self.is_lenient() => {
                let (object, index) = (checker.constraint_or_self(object), checker.constraint_or_self(index));
                !checker.is_generic(object)
                    && !checker.is_generic(index)
                    && index.every(|key| checker.try_indexed(object, key).is_some_and(|ty| self.related(source, ty)))
            }
            // `const size: T extends string ? 1 : 1 | 2 = 1` fits both branches.
            Data::Conditional { node, .. }
                if checker.infer_params(node).is_empty()
                    && !checker.depends_on_distribution(node)
                    && !matches!(source.data, Data::Conditional { node: own, .. } if own == node) =>
            {
                let [check, test] = [ConditionalPart::Check, ConditionalPart::Target]
                    .map(|part| checker.conditional_part(target, part));
                let never_holds = !checker.is_assignable(checker.permissive(check), checker.permissive(test));
                let always_holds =
                    !never_holds && checker.is_assignable(checker.restrictive(check), checker.restrictive(test));
                checker.is_expanding(target, &self.targets, MAX_NESTED_CONDITIONALS)
                    || ((never_holds || self.related(source, checker.conditional_part(target, ConditionalPart::Then)))
                        && (always_holds
                            || self.related(source, checker.conditional_part(target, ConditionalPart::Otherwise))))
            }
            // ``const id: `user-${number}` = "user-1"``
            Data::Template(_) => {
                (self.relation == Relation::Comparable && source.is(TypeFlags::TEMPLATE))
                    || checker.matches_template(source, target)
            }
            // `const word: Uppercase<string> = "ABC"`
            Data::StringMapping(name, inner) => {
                source.is(TypeFlags::STRING_LITERAL)
                    && checker.string_mapping(name, source) == source
                    && self.related(source, inner)
            }
            // `const patch: Partial<T> = item`, or `= {}`.
            Data::Mapped { node, .. } if checker.is_generic_mapped(target) => {
                let key = checker.mapped_param(target);
                let template = checker.mapped_template_for(target, key);
                if checker.is_generic_mapped(source) {
                    return self.related(checker.mapped_keys(target), checker.mapped_keys(source))
                        && self.related(checker.mapped_template_for(source, key), template);
                }
                let is_optional = node.has(Flags::OPTIONAL);
                (is_optional && self.is_lenient() && checker.is_empty_object(source))
                    || checker.without(template, TypeFlags::UNDEFINED) == checker.indexed(source, key)
                    || (self.related(checker.mapped_keys(target), checker.keyof(source))
                        && self.related(checker.indexed(source, key), template))
            }
            _ => false,
        }
    }

    /// A conditional type that still waits fits another of the same test, or whatever both its branches fit.
    fn conditional_related(&mut self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let checker = self.checker;
        if checker.is_expanding(source, &self.sources, MAX_NESTED_CONDITIONALS) {
            return true;
        }
        if target.is(TypeFlags::CONDITIONAL) {
            let both = |part| (checker.conditional_part(source, part), checker.conditional_part(target, part));
            let [checks, mut targets, mut thens, otherwises] = ConditionalPart::ALL.map(both);
            // Each has its own `infer` parameters, so the source's take the target's.
            if let Data::Conditional { node, .. } = source.data
                && !checker.infer_params(node).is_empty()
                && targets.0 != targets.1
            {
                let inference =
                    checker.alloc(Inference::new(checker, checker.infer_params(node), None, Mapper::Identity)).0;
                checker.infer(inference, targets.1, targets.0, Priority::NO_CONSTRAINTS);
                let mapper = Mapper::new(inference.params, checker.slice(&checker.inferred_types(inference)));
                (targets.0, thens.0) = (checker.instantiate(targets.0, mapper), checker.instantiate(thens.0, mapper));
            }
            if checker.is_related(targets.0, targets.1, Relation::Identity)
                && (self.related(checks.0, checks.1) || self.related(checks.1, checks.0))
                && self.related(thens.0, thens.1)
                && self.related(otherwises.0, otherwises.1)
            {
                return true;
            }
        }
        checker.distributed_constraint(source).is_some_and(|bound| self.related(bound, target))
            || self.related(checker.either_branch(source), target)
    }
}
