//! Comparisons in which a type is still generic.

use super::Comparison;
use crate::generics::conditional::ConditionalPart;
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
        let c = self.c;
        if self.fits_generic_target(source, target) {
            return Some(true);
        }
        match (source.data, target.data) {
            // `const value: T[K] = other[key]`, where `other: U` and `U extends T`.
            (Data::Indexed { object: a, index: i }, Data::Indexed { object: b, index: j })
                if self.related(a, b) && self.related(i, j) =>
            {
                Some(true)
            }
            (Data::StringMapping(a, x), Data::StringMapping(b, y)) => Some(a == b && self.related(x, y)),
            (Data::Conditional { .. }, _) => Some(self.conditional_related(source, target)),
            // `const name: PropertyKey = key`, where `key: keyof T`.
            (Data::Keyof(_), _) => Some(self.related(c.key_types(), target)),
            // ``const text: string = id``, where ``id: `user-${T}` ``.
            (Data::Template(_) | Data::StringMapping(..), _) if !target.is(TypeFlags::OBJECT) => {
                Some(c.base_constraint(source).is_some_and(|bound| bound != source && self.related(bound, target)))
            }
            // `const shape: Shape = item`, where `item: T` and `T extends Shape`.
            _ if source.is(TypeFlags::VARIABLE) => {
                // A constraint that leads back to itself bounds nothing.
                let bound = c.base_constraint(source).and_then(|_| c.constraint(source)).unwrap_or(c.t.unknown);
                Some(
                    self.related_as(bound, target, extent)
                        || (bound.target().is_some() && self.related_as(c.with_this(bound, source), target, extent)),
                )
            }
            // `T & U` may be bounded more tightly than either part.
            (Data::Intersection(_), _) => c
                .base_constraint(source)
                .filter(|&bound| bound != source && self.related_as(bound, target, extent))
                .map(|_| true),
            _ if target.is(TypeFlags::INSTANTIABLE) => Some(false),
            _ => None,
        }
    }

    /// The branches of `structuredTypeRelatedToWorker` that go by the target.
    fn fits_generic_target(&mut self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let c = self.c;
        match target.data {
            Data::Param { .. } | Data::This(_) | Data::Marker(..) => {
                // `const copy: T = frozen`, where `frozen: { readonly [K in keyof T]: T[K] }`.
                let copies_target = c.is_generic_mapped(source) && c.mapped_model(source) == Some(target) && {
                    let key = c.mapped_param(source);
                    self.related(c.keyof(target), c.mapped_keys(source))
                        && self.related(c.mapped_template_for(source, key), c.indexed(target, key))
                };
                copies_target
                    || (self.relation == Relation::Comparable
                        && c.base_constraint(target).is_some_and(|bound| self.related(bound, source)))
            }
            // `const key: keyof T = "id"`, where `T extends { id: string }`.
            Data::Keyof(object) => match source.data {
                Data::Keyof(other) if self.related(object, other) => true,
                _ => c
                    .constraint(c.simplified(object))
                    .is_some_and(|bound| bound != object && self.related(source, c.keyof(bound))),
            },
            // `item[key] = 1`, where `key: K` and every key in its constraint takes a number.
            Data::Indexed { object, index } if self.is_lenient() => {
                let (object, index) = (c.constraint_or_self(object), c.constraint_or_self(index));
                !c.is_generic(object)
                    && !c.is_generic(index)
                    && index.every(|key| c.try_indexed(object, key).is_some_and(|it| self.related(source, it)))
            }
            // `const size: T extends string ? 1 : 1 | 2 = 1` fits both branches.
            Data::Conditional { node, .. } if c.infer_params(node).is_empty() && !source.is(TypeFlags::CONDITIONAL) => {
                ConditionalPart::BRANCHES
                    .into_iter()
                    .all(|branch| self.related(source, c.conditional_part(target, branch)))
            }
            // ``const id: `user-${number}` = "user-1"``
            Data::Template(_) => {
                (self.relation == Relation::Comparable && source.is(TypeFlags::TEMPLATE))
                    || c.matches_template(source, target)
            }
            // `const word: Uppercase<string> = "ABC"`
            Data::StringMapping(name, inner) => {
                source.is(TypeFlags::STRING_LITERAL)
                    && c.string_mapping(name, source) == source
                    && self.related(source, inner)
            }
            // `const patch: Partial<T> = item`, or `= {}`.
            Data::Mapped { node, .. } if c.is_generic_mapped(target) => {
                let key = c.mapped_param(target);
                let template = c.mapped_template_for(target, key);
                if c.is_generic_mapped(source) {
                    return self.related(c.mapped_keys(target), c.mapped_keys(source))
                        && self.related(c.mapped_template_for(source, key), template);
                }
                let is_optional = node.has(Flags::OPTIONAL);
                (is_optional && c.is_empty_object(source))
                    || c.without(template, TypeFlags::UNDEFINED) == c.indexed(source, key)
                    || (self.related(c.mapped_keys(target), c.keyof(source))
                        && self.related(c.indexed(source, key), template))
            }
            _ => false,
        }
    }

    /// A conditional type that still waits fits another of the same test, or whatever both its branches fit.
    fn conditional_related(&mut self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let c = self.c;
        if c.is_expanding(source, &self.sources, MAX_NESTED_CONDITIONALS) {
            return true;
        }
        if target.is(TypeFlags::CONDITIONAL) {
            let both = |part| (c.conditional_part(source, part), c.conditional_part(target, part));
            let [checks, targets, thens, otherwises] = ConditionalPart::ALL.map(both);
            if c.is_related(targets.0, targets.1, Relation::Identity)
                && (self.related(checks.0, checks.1) || self.related(checks.1, checks.0))
                && self.related(thens.0, thens.1)
                && self.related(otherwises.0, otherwises.1)
            {
                return true;
            }
        }
        c.distributed_constraint(source).is_some_and(|bound| self.related(bound, target))
            || self.related(c.either_branch(source), target)
    }
}
