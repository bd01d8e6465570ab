//! Comparisons in which a type is still generic.

use super::Comparison;
use crate::prelude::*;

impl<'p> Comparison<'_, 'p> {
    /// `None` if the members have to decide.
    pub(super) fn generic_related(&mut self, source: Ty<'p>, target: Ty<'p>, in_part: bool) -> Option<bool> {
        let c = self.c;
        if self.fits_generic_target(source, target) {
            return Some(true);
        }
        match (source.data, target.data) {
            (Data::Indexed { object: a, index: i }, Data::Indexed { object: b, index: j })
                if self.related(a, b) && self.related(i, j) =>
            {
                Some(true)
            }
            (Data::StringMapping(a, x), Data::StringMapping(b, y)) => Some(a == b && self.related(x, y)),
            (Data::Conditional { .. }, _) => Some(self.conditional_related(source, target)),
            (Data::Keyof(_), _) => Some(self.related(c.key_types(), target)),
            (Data::Template(_) | Data::StringMapping(..), _) if !target.is(T::OBJECT) => {
                Some(c.base_constraint(source).is_some_and(|bound| bound != source && self.related(bound, target)))
            }
            _ if source.is(T::VARIABLE) => {
                // A constraint that leads back to itself bounds nothing.
                let bound = c.base_constraint(source).and_then(|_| c.constraint(source)).unwrap_or(c.t.unknown);
                Some(
                    self.related_as(bound, target, in_part)
                        || (bound.target().is_some() && self.related_as(c.with_this(bound, source), target, in_part)),
                )
            }
            (Data::Intersection(_), _) => c
                .base_constraint(source)
                .filter(|&bound| bound != source && self.related_as(bound, target, in_part))
                .map(|_| true),
            _ if target.is(T::INSTANTIABLE) => Some(false),
            _ => None,
        }
    }

    fn fits_generic_target(&mut self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let c = self.c;
        match target.data {
            Data::Param { .. } | Data::This(_) | Data::Marker(..) => {
                let copies_target = c.is_generic_mapped(source) && c.mapped_model(source) == Some(target) && {
                    let key = c.mapped_param(source);
                    self.related(c.keyof(target), c.mapped_keys(source))
                        && self.related(c.mapped_template_for(source, key), c.indexed(target, key))
                };
                copies_target
                    || (self.relation == Relation::Comparable
                        && c.base_constraint(target).is_some_and(|bound| self.related(bound, source)))
            }
            Data::Keyof(object) => match source.data {
                Data::Keyof(other) if self.related(object, other) => true,
                _ => c
                    .constraint(c.simplified(object))
                    .is_some_and(|bound| bound != object && self.related(source, c.keyof(bound))),
            },
            Data::Indexed { object, index } if self.is_lenient() => {
                let (object, index) = (c.constraint_or_self(object), c.constraint_or_self(index));
                !c.is_generic(object)
                    && !c.is_generic(index)
                    && index.every(|key| c.try_indexed(object, key).is_some_and(|it| self.related(source, it)))
            }
            Data::Conditional { node, .. } if c.infer_params(node).is_empty() && !source.is(T::CONDITIONAL) => {
                [2, 3].into_iter().all(|branch| self.related(source, c.conditional_part(target, branch)))
            }
            Data::Template(_) => {
                (self.relation == Relation::Comparable && source.is(T::TEMPLATE)) || c.matches_template(source, target)
            }
            Data::StringMapping(name, inner) => {
                source.is(T::STRING_LITERAL) && c.string_mapping(name, source) == source && self.related(source, inner)
            }
            Data::Mapped { node, .. } if c.is_generic_mapped(target) => {
                let key = c.mapped_param(target);
                let template = c.mapped_template_for(target, key);
                if c.is_generic_mapped(source) {
                    return self.related(c.mapped_keys(target), c.mapped_keys(source))
                        && self.related(c.mapped_template_for(source, key), template);
                }
                let is_optional = node.has(Flags::OPTIONAL);
                (is_optional && c.is_empty_object(source))
                    || c.without(template, T::UNDEFINED) == c.indexed(source, key)
                    || (self.related(c.mapped_keys(target), c.keyof(source))
                        && self.related(c.indexed(source, key), template))
            }
            _ => false,
        }
    }

    fn conditional_related(&mut self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let c = self.c;
        if c.is_expanding(source, &self.sources, 10) {
            return true;
        }
        if target.is(T::CONDITIONAL) {
            let [from, to] = [source, target].map(|it| [0, 1, 2, 3].map(|part| c.conditional_part(it, part)));
            if c.is_related(from[1], to[1], Relation::Identity)
                && (self.related(from[0], to[0]) || self.related(to[0], from[0]))
                && self.related(from[2], to[2])
                && self.related(from[3], to[3])
            {
                return true;
            }
        }
        c.distributed_constraint(source).is_some_and(|bound| self.related(bound, target))
            || self.related(c.either_branch(source), target)
    }
}
