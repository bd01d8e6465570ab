//! The context that a literal hands on to its parts.

use crate::checker::{Checker, Purpose};
use crate::expressions::Mode;
use crate::expressions::contextual::ContextUse;
use crate::expressions::iteration::Iteration;
use crate::members::property::{PropertyFlags, PropertyRef};
use crate::node::Node;
use crate::types::flags::TypeFlags;
use crate::types::tuple::index_name;
use crate::types::{Data, Ty, Types};
use jslint_tree::{Kind, Name, known};
use smallvec::SmallVec;

impl<'p> Checker<'p> {
    pub(super) fn member_context(&self, member: Node<'p>) -> Option<Ty<'p>> {
        if let Some(written) = member.annotation().filter(|_| member.form().is_none()) {
            return Some(self.written_type(written));
        }
        let usage = if !self.contexts.is_empty() && self.is_context_sensitive(member) {
            ContextUse::Signature
        } else {
            ContextUse::Value
        };
        let (whole, key) = (self.apparent_context(member.parent(), usage)?, member.name_node()?);
        match self.key_name(key) {
            Some(name) => self.property_context(whole, name),
            None => self.filter_map(whole, |member| Some(self.index_for_key(member, self.key_type(key))?.value)),
        }
    }

    /// The compiler's `getTypeOfPropertyOfContextualType`.
    pub(crate) fn property_context(&self, whole: Ty<'p>, name: Name) -> Option<Ty<'p>> {
        if !whole.is_known() {
            return Some(whole);
        }
        self.map_context(whole, |member| match member.data {
            Data::Intersection(parts) if member.is(TypeFlags::HAS_VARIABLES) => {
                // An index signature counts only if no part names the property.
                let names_it = |part: Ty<'p>| {
                    self.is_generic_mapped(part) || self.own_property(self.apparent(part), name).is_some()
                };
                let is_named = parts.iter().any(|&part| names_it(part));
                let counted = parts.iter().filter(|&&part| !is_named || names_it(part));
                let found: Types = counted.filter_map(|&part| self.property_context(part, name)).collect();
                (!found.is_empty()).then(|| self.intersection(&found))
            }
            _ if self.is_generic_mapped(member) => Some(self.key_of_name(name))
                .filter(|&key| self.may_map_key(member, key))
                .map(|key| self.mapped_template_for(member, key)),
            _ if member.is(TypeFlags::STRUCTURED) => match self.own_property(self.apparent(member), name) {
                Some(property)
                    if property.symbol().is_some_and(|symbol| self.is_open(symbol.address(), Purpose::Type)) =>
                {
                    None
                }
                Some(property) => Some(self.type_of_property(property)),
                None => self.index_for_name(member, name).map(|info| info.value),
            },
            _ => None,
        })
    }

    /// The compiler's `getContextualTypeForElementExpression`.
    pub(super) fn element_context(&self, array: Node<'p>, element: Node<'p>) -> Option<Ty<'p>> {
        let whole = self.apparent_context(array, ContextUse::Value)?;
        self.map_context(whole, |member| {
            if member.is(TypeFlags::UNCHECKED) {
                return (!member.is_known()).then_some(member);
            }
            self.array_element(member).or_else(|| {
                if member.is(TypeFlags::PRIMITIVE) {
                    return None;
                }
                if self.is_global_type(member, known::ITERABLE) {
                    return self.try_iterated(member, Iteration::Sync);
                }
                let position = array.items().position(element)?;
                let rest = member.elements().and_then(|elements| self.tuple_rest(elements));
                (self
                    .property_context(member, index_name(position))
                    .filter(|_| rest.is_none() || self.own_property(member, index_name(position)).is_some()))
                .or(rest)
                .or_else(|| member.is(TypeFlags::STRUCTURED).then(|| self.try_iterated(member, Iteration::Sync))?)
            })
        })
    }

    /// The members of a union that an object literal can be, going by its literal properties.
    /// The compiler's `discriminateContextualTypeByObjectMembers`.
    pub(super) fn discriminate(
        &self,
        union: Ty<'p>,
        members: impl Iterator<Item = (Option<Name>, Option<Node<'p>>)> + Clone,
    ) -> Ty<'p> {
        let mut possible = self.without(union, TypeFlags::PRIMITIVE);
        let written = members.clone().filter_map(|(name, value)| {
            let value = value.filter(|value| {
                value.is_entity_name() || value.kind() == Kind::Null || self.literal(value.kind()).is_some()
            })?;
            let name = name.filter(|&name| self.is_discriminant(union, name))?;
            Some((name, self.check_in_context(value, self.types.any, None, Mode::empty())))
        });
        // A spread may hold any property.
        let names: Option<SmallVec<[Name; 8]>> = members.clone().map(|(name, _)| name).collect();
        let is_left_out = |property: &&PropertyRef<'p>| {
            property.is(PropertyFlags::OPTIONAL) && names.as_ref().is_some_and(|names| !names.contains(&property.name))
        };
        let left_out = self
            .properties(union)
            .iter()
            .filter(is_left_out)
            .filter(|property| self.is_discriminant(union, property.name));
        for (name, value) in written.chain(left_out.map(|property| (property.name, self.types.undefined))) {
            let fits = |member| {
                self.type_of_name_or_index(member, name)
                    .is_some_and(|ty| value.some(|value| self.is_assignable(value, ty)))
            };
            possible = Some(self.filter(possible, fits)).filter(|ty| !ty.is(TypeFlags::NEVER)).unwrap_or(possible);
        }
        if possible.is(TypeFlags::NEVER) { union } else { possible }
    }
}
