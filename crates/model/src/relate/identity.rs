//! Whether two types have the same structure.

use super::Comparison;
use crate::generics::conditional::ConditionalPart;
use crate::members::property::{PropertyFlags, PropertyRef};
use crate::members::signature::{SignatureKind, SignatureRef};
use crate::types::flags::TypeFlags;
use crate::types::{Data, Ty};

impl<'p> Comparison<'_, 'p> {
    /// The identity branch of the compiler's `structuredTypeRelatedTo`.
    pub(super) fn identical(&mut self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let checker = self.checker;
        match (source.data, target.data) {
            (Data::Union(sources), Data::Union(targets))
            | (Data::Intersection(sources), Data::Intersection(targets)) => {
                sources.iter().all(|&from| targets.iter().any(|&to| self.related(from, to)))
                    && targets.iter().all(|&to| sources.iter().any(|&from| self.related(from, to)))
            }
            (Data::Keyof(from), Data::Keyof(to)) => self.related(from, to),
            (Data::Indexed { object, index }, Data::Indexed { object: to_object, index: to_index }) => {
                self.all_identical(&[object, index], &[to_object, to_index])
            }
            (Data::Conditional { .. }, Data::Conditional { .. }) => ConditionalPart::ALL.into_iter().all(|part| {
                self.related(checker.conditional_part(source, part), checker.conditional_part(target, part))
            }),
            (
                Data::Reference { target: generic, args: sources, .. },
                Data::Reference { target: other, args: targets, .. },
            ) if generic == other => self.all_identical(sources, targets),
            (Data::Tuple { elements: sources, mutability }, Data::Tuple { elements: targets, mutability: other }) => {
                mutability == other
                    && sources.len() == targets.len()
                    && sources
                        .iter()
                        .zip(targets)
                        .all(|(from, to)| from.slot == to.slot && self.related(from.ty, to.ty))
            }
            // Such a type lists no members yet, which does not make it `{}`.
            _ if checker.is_generic_mapped(source) != checker.is_generic_mapped(target) => false,
            _ => source.is(TypeFlags::OBJECT) && self.members_identical(source, target),
        }
    }

    fn all_identical(&mut self, sources: &[Ty<'p>], targets: &[Ty<'p>]) -> bool {
        sources.len() == targets.len()
            && sources.iter().zip(targets).all(|(&source, &target)| self.related(source, target))
    }

    fn members_identical(&mut self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let checker = self.checker;
        let modifiers = |property: PropertyRef| {
            property.flags & (PropertyFlags::OPTIONAL | PropertyFlags::READONLY | PropertyFlags::PRIVATE)
        };
        checker.properties(source).len() == checker.properties(target).len()
            && checker.index_infos(source).len() == checker.index_infos(target).len()
            && checker.properties(source).iter().all(|&from| {
                checker.own_property(target, from.name).is_some_and(|to| {
                    modifiers(from) == modifiers(to)
                        && self.related(checker.type_of_property(from), checker.type_of_property(to))
                })
            })
            && checker
                .index_infos(source)
                .iter()
                .all(|from| checker.index_info(target, from.key).is_some_and(|to| self.related(from.value, to.value)))
            && [SignatureKind::Call, SignatureKind::Construct].into_iter().all(|kind| {
                let [sources, targets] = [source, target].map(|ty| checker.signatures(ty).of(kind));
                sources.len() == targets.len()
                    && sources.iter().zip(targets).all(|(&from, &to)| self.signatures_identical(from, to))
            })
    }

    /// The compiler's `compareSignaturesIdentical`.
    fn signatures_identical(&mut self, source: SignatureRef<'p>, target: SignatureRef<'p>) -> bool {
        let checker = self.checker;
        let shape = |signature: SignatureRef<'p>| {
            (signature.type_params.len(), checker.param_count(signature), checker.min_args(signature))
        };
        if shape(source) != shape(target) {
            return false;
        }
        let source = checker.apply_to_signature(source, target.type_params);
        let params = |position| checker.param_at(source, position).zip(checker.param_at(target, position));
        (0..checker.param_count(target)).filter_map(params).all(|(from, to)| self.related(from, to))
            && self.related(checker.return_type(source), checker.return_type(target))
    }
}
