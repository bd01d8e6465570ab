//! The checks that catch a misspelt property: one too many in a literal, or none in common with a weak type.

use crate::checker::Checker;
use crate::members::property::{PropertyFlags, PropertyRef};
use crate::relate::{Comparison, Relation};
use crate::store::Id;
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Shape, Ty};
use jslint_tree::{Flags, Form, Name, known};

/// How far the quick look goes that spares resolving all of a type's members.
const MEMBERS_TO_SAMPLE: usize = 16;

impl<'p> Checker<'p> {
    /// A quick look at the declarations, which spares resolving all members.
    fn lists_required_member(&self, ty: Ty<'p>) -> bool {
        let members = ty.target().into_iter().flat_map(SymbolRef::declarations).flat_map(|node| node.items().iter());
        members
            .take(MEMBERS_TO_SAMPLE)
            .any(|member| !member.has(Flags::OPTIONAL | Flags::STATIC) && member.form() != Some(Form::Constructor))
    }

    /// Whether all its properties are optional.
    /// The compiler's `isWeakType`.
    fn is_weak(&self, ty: Ty<'p>) -> bool {
        ty.parts().iter().all(|&part| {
            part.is(TypeFlags::OBJECT)
                && !self.lists_required_member(part)
                && !self.is_callable(part)
                && (self.is_wide_and_optional(part)
                    || (!self.properties(part).is_empty()
                        && self.properties(part).iter().all(|property| property.is(PropertyFlags::OPTIONAL))))
                && self.index_infos(part).is_empty()
        })
    }

    fn has_property_of(&self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let apparent = self.apparent(source);
        let is_in_source = |property: PropertyRef<'p>| self.own_property(apparent, property.name).is_some();
        match self.shared_properties(source, target) {
            Some(mut shared) => shared.any(is_in_source),
            None => self.properties(target).iter().copied().any(is_in_source),
        }
    }

    /// The compiler's `isKnownProperty`.
    fn allows_property(&self, ty: Ty<'p>, name: Name) -> bool {
        match ty.data {
            Data::Union(parts) | Data::Intersection(parts) => {
                parts.iter().any(|&part| self.allows_property(part, name))
            }
            _ => {
                ty.is(TypeFlags::OBJECT)
                    && (self.own_property(ty, name).is_some()
                        || self.index_for_name(ty, name).is_some()
                        || (name.is_symbol() && self.index_info(ty, self.types.string).is_some()))
            }
        }
    }

    /// A property of a fresh object literal that the target does not know.
    pub(crate) fn excess_property(&self, source: Ty<'p>, target: Ty<'p>) -> Option<PropertyRef<'p>> {
        let Data::Shape(Id(&Shape { node: Some(literal), properties, .. })) = source.data else { return None };
        let is_checked = source.is(TypeFlags::FRESH)
            && target.may_be(TypeFlags::OBJECT)
            && !target.may_be(TypeFlags::DEFERRED)
            && !target.some(|member| self.is_generic_mapped(member));
        let is_own = |property: &PropertyRef<'p>| property.declaration.is_some_and(|node| node.parent() == literal);
        properties
            .iter()
            .copied()
            .filter(|_| is_checked)
            .filter(is_own)
            .find(|property| !self.allows_property(target, property.name))
    }
}

impl<'p> Comparison<'_, 'p> {
    /// The compiler's `hasExcessProperties`.
    pub(super) fn has_excess_properties(&self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let takes_anything = || {
            self.is_lenient()
                && target.some(|member| {
                    self.checker.is_global_type(member, known::OBJECT) || self.checker.is_empty_object(member)
                })
        };
        source.is(TypeFlags::FRESH) && self.checker.excess_property(source, target).is_some() && !takes_anything()
    }

    /// A type whose properties are all optional needs at least one of them.
    pub(super) fn misses_weak_type(&self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let checker = self.checker;
        target.is(TypeFlags::OBJECT | TypeFlags::INTERSECTION)
            && source.is(TypeFlags::PRIMITIVE | TypeFlags::OBJECT | TypeFlags::INTERSECTION)
            && (self.relation != Relation::Comparable || source.is(TypeFlags::UNIT))
            && target.parts().iter().all(|&part| checker.array_element(part).is_none())
            && checker.is_weak(target)
            && !checker.has_property_of(source, target)
            && (!checker.properties(source).is_empty() || checker.is_callable(source))
            && !checker.is_global_type(source, known::OBJECT)
            && !checker.has_unknown_base(source)
    }
}
