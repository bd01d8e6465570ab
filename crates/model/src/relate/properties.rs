//! Comparisons of the properties of two object types.

use super::Comparison;
use crate::members::property::{PropertyFlags, PropertyRef, Source};
use crate::members::table::Side;
use crate::relate::Relation;
use crate::types::Ty;
use crate::types::flags::TypeFlags;
use jslint_tree::{Name, known};

/// How far the quick look goes that spares resolving all of a type's members.
const NAMES_TO_SAMPLE: usize = 4;

impl<'p> Comparison<'_, 'p> {
    /// One part of an intersection may fit because it lacks an optional property that another part has wrong.
    pub(super) fn optional_properties_related(&mut self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let checker = self.checker;
        if !target.is(TypeFlags::OBJECT)
            || checker.is_generic_mapped(target)
            || checker.is_array_or_tuple(target)
            || source.parts().contains(&target)
            || source.is(TypeFlags::NON_INFERRABLE)
        {
            return true;
        }
        let whole = checker.apparent(source);
        let fits = |wanted: PropertyRef<'p>| {
            !wanted.is(PropertyFlags::OPTIONAL)
                || checker
                    .own_property(whole, wanted.name)
                    .is_none_or(|found| found == wanted || self.property_related(found, wanted))
        };
        match checker.shared_properties(whole, target) {
            Some(mut shared) => shared.all(fits),
            None => checker.properties(target).iter().copied().all(fits),
        }
    }

    /// The compiler's `propertiesRelatedTo`.
    pub(super) fn properties_related(&mut self, source: Ty<'p>, target: Ty<'p>, excluded: &[Name]) -> bool {
        let checker = self.checker;
        let needs_optional =
            !self.is_lenient() && !source.is(TypeFlags::OBJECT_LITERAL) && !checker.is_array_or_tuple(source);
        if !needs_optional
            && checker.is_wide_and_optional(target)
            && let Some(shared) = checker.shared_properties(source, target)
        {
            return self.found_properties_related(source, target, shared, excluded);
        }
        let is_missing = |property: &PropertyRef<'p>| {
            (needs_optional || !property.is(PropertyFlags::OPTIONAL))
                && checker.property(source, property.name).is_none()
        };
        let mut listed = target
            .target()
            .map_or(&[][..], |symbol| checker.member_table(symbol, Side::Instance).names)
            .iter()
            .take(NAMES_TO_SAMPLE);
        let lacks_first = target.properties.get().is_none()
            && listed.any(|&name| checker.own_property(target, name).is_some_and(|property| is_missing(&property)));
        if (lacks_first || checker.properties(target).iter().any(is_missing))
            && !(checker.has_unknown_base(source) && self.doubt())
        {
            return false;
        }
        let is_extra = |property: &PropertyRef<'p>| {
            checker.own_property(target, property.name).is_none()
                && !checker.type_of_property(*property).is(TypeFlags::UNDEFINED)
        };
        // `[{ a: 1 }, { a: 1, b: 2 }]` keeps both literals.
        if target.is(TypeFlags::OBJECT_LITERAL) && checker.properties(source).iter().any(is_extra) {
            return false;
        }
        self.found_properties_related(source, target, checker.properties(target).iter().copied(), excluded)
    }

    /// Compares those of the target's properties that the source has.
    fn found_properties_related(
        &mut self,
        source: Ty<'p>,
        target: Ty<'p>,
        wanted: impl Iterator<Item = PropertyRef<'p>>,
        excluded: &[Name],
    ) -> bool {
        let checker = self.checker;
        wanted.filter(|property| !excluded.contains(&property.name) && property.name != known::PROTOTYPE).all(
            |wanted| {
                checker.property(source, wanted.name).is_none_or(|found| {
                    found == wanted
                        || self.inherited_alike(found, wanted, target)
                        || self.property_related(found, wanted)
                })
            },
        )
    }

    /// Whether both inherit a method from instances of one base that are related. A fluent interface has dozens of
    /// generic methods that return a wrapped `this`, and comparing those makes ever more instances.
    fn inherited_alike(&mut self, found: PropertyRef<'p>, wanted: PropertyRef<'p>, target: Ty<'p>) -> bool {
        let (Source::Symbol(method, Some(from)), Source::Symbol(other, Some(to))) = (found.source, wanted.source)
        else {
            return false;
        };
        let Some(base) = to.target().filter(|&base| target.target().is_some_and(|own| own != base)) else {
            return false;
        };
        let (sources, targets) = (from.type_args(), to.type_args());
        method == other
            && from.target().is_some()
            && wanted.is(PropertyFlags::METHOD)
            && (sources == targets
                || (!self.checker.generics(base).is_being_measured.get()
                    && self.related_by_args(base, sources, targets) == Some(true)))
    }

    /// The compiler's `propertyRelatedTo`.
    fn property_related(&mut self, found: PropertyRef<'p>, wanted: PropertyRef<'p>) -> bool {
        let is_private =
            (found.flags | wanted.flags).contains(PropertyFlags::PRIVATE) || wanted.name.as_str().starts_with('#');
        if (is_private && found.declaration != wanted.declaration)
            || (found.is(PropertyFlags::PROTECTED) && !wanted.is(PropertyFlags::PROTECTED))
            || (self.relation == Relation::StrictSubtype
                && found.is(PropertyFlags::READONLY)
                && !wanted.is(PropertyFlags::READONLY))
            || (self.relation != Relation::Comparable
                && found.is(PropertyFlags::OPTIONAL)
                && !wanted.is(PropertyFlags::OPTIONAL))
        {
            return false;
        }
        // Both inherit it from one base that is not generic.
        let is_same = found.is(PropertyFlags::CLOSED)
            && wanted.is(PropertyFlags::CLOSED)
            && found.symbol().is_some_and(|symbol| {
                Some(symbol) == wanted.symbol()
                    && symbol.declaration().is_some_and(|node| self.checker.written_params_in_scope(node).is_empty())
            });
        is_same || self.related(self.checker.type_of_property(found), self.checker.type_of_property(wanted))
    }
}
