//! The properties and index signatures of unions and intersections.

use crate::checker::Checker;
use crate::members::property::{IndexInfo, PropertyFlags, PropertyRef, Source};
use crate::types::flags::TypeFlags;
use crate::types::{Ty, Types};
use jslint_tree::Name;
use smallvec::SmallVec;

type Properties<'p> = SmallVec<[PropertyRef<'p>; 8]>;

impl<'p> Checker<'p> {
    /// The compiler's `createUnionOrIntersectionProperty`.
    pub(crate) fn union_property(&self, members: &[Ty<'p>], name: Name) -> Option<PropertyRef<'p>> {
        let (mut parts, mut lacking) = (Properties::new(), Types::new());
        for member in members.iter().map(|&member| self.reduced_apparent(member)).filter(|ty| !ty.is(TypeFlags::NEVER))
        {
            match self.property(member, name) {
                Some(property) if parts.last() == Some(&property) => {}
                Some(property) => parts.push(property),
                None => lacking.push(member),
            }
        }
        let first = *parts.first()?;
        let mut flags = parts.iter().fold(PropertyFlags::empty(), |all, part| all | part.flags) - PropertyFlags::CLOSED;
        for member in lacking {
            let implied = match (member.elements(), self.index_for_name(member, name)) {
                _ if member.is(TypeFlags::UNCHECKED) => member,
                (Some(elements), Some(_)) => self.tuple_rest(elements).unwrap_or(self.types.undefined),
                (_, Some(index)) => index.value,
                // `(flag ? { a: 1 } : {}).a`
                _ if member.is(TypeFlags::OBJECT_LITERAL) => self.types.undefined,
                _ => {
                    flags |= PropertyFlags::PARTIAL;
                    continue;
                }
            };
            parts.push(self.known_property(name, PropertyFlags::empty(), None, implied));
        }
        if parts.len() == 1 && !flags.contains(PropertyFlags::PARTIAL) {
            return Some(first);
        }
        Some(self.new_property(name, flags, first.declaration, Source::Union(self.slice(&parts))))
    }

    pub(crate) fn intersection_property(&self, members: &[Ty<'p>], name: Name) -> Option<PropertyRef<'p>> {
        let mut parts: Properties =
            members.iter().filter_map(|&member| self.own_property(self.apparent(member), name)).collect();
        parts.dedup();
        let first = *parts.first()?;
        if parts.len() == 1 {
            return Some(first);
        }
        let flags = parts.iter().fold(PropertyFlags::all(), |all, part| all & part.flags);
        Some(self.new_property(name, flags, first.declaration, Source::Intersection(self.slice(&parts))))
    }

    pub(crate) fn union_indexes(&self, members: &[Ty<'p>]) -> Vec<IndexInfo<'p>> {
        let shared = self.index_infos(members[0]).iter().filter_map(|first| {
            let all: Vec<_> =
                members.iter().map(|&member| self.index_info(member, first.key)).collect::<Option<_>>()?;
            let value = self.union(&all.iter().map(|info| info.value).collect::<Types>());
            Some(IndexInfo { key: first.key, value, readonly: all.iter().any(|info| info.readonly) })
        });
        shared.collect()
    }

    pub(crate) fn intersection_indexes(&self, parts: &[Ty<'p>]) -> Vec<IndexInfo<'p>> {
        let mut all: Vec<IndexInfo> = Vec::new();
        for &info in parts.iter().flat_map(|&part| self.index_infos(part)) {
            match all.iter_mut().find(|earlier| earlier.key == info.key) {
                Some(earlier) => earlier.value = self.intersection(&[earlier.value, info.value]),
                None => all.push(info),
            }
        }
        all
    }

    /// Whether the members of a union can be told apart by the literals in this property.
    /// The compiler's `isDiscriminantProperty`.
    pub(crate) fn is_discriminant(&self, union: Ty<'p>, name: Name) -> bool {
        union.is(TypeFlags::UNION)
            && self.tables.discriminants.get_or((union, name), || {
                let Some(Source::Union(parts)) = self.own_property(union, name).map(|property| property.source) else {
                    return false;
                };
                let types: Types = parts.iter().map(|&part| self.type_of_property(part)).collect();
                types.iter().any(|&ty| ty != types[0])
                    && types.iter().any(|ty| ty.is_literal() || ty.is(TypeFlags::PATTERN))
                    && !types.iter().any(|&ty| self.is_generic(ty))
            })
    }
}
