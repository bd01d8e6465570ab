//! `keyof T` and `T[K]`.

use crate::checker::{Checker, Purpose};
use crate::members::property::{PropertyFlags, PropertyRef};
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Data, Ty, Types};
use jslint_summary::SymbolFlags;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Access {
    Type,
    Read,
}

impl<'p> Checker<'p> {
    /// The compiler's `getIndexType`.
    pub(crate) fn keyof(&self, ty: Ty<'p>) -> Ty<'p> {
        let ty = self.reduced(self.unfold(ty));
        let waits = ty.is(TypeFlags::DEFERRED)
            || self.is_generic_tuple(ty)
            || (self.is_generic_mapped(ty) && self.mapped_rename(ty).is_some());
        match ty.data {
            Data::NoInfer(inner) => self.no_infer(self.keyof(inner)),
            _ if waits => self.intern(TypeFlags::KEYOF, Data::Keyof(ty)),
            _ if !ty.is_known() || ty == self.types.wildcard => ty,
            _ if ty.is(TypeFlags::UNCHECKED | TypeFlags::NEVER) => self.key_types(),
            // `keyof (A | B)` are the keys that both have.
            Data::Union(members) => {
                self.intersection(&members.iter().map(|&member| self.keyof(member)).collect::<Types>())
            }
            Data::Intersection(parts) => self.union(&parts.iter().map(|&part| self.keyof(part)).collect::<Types>()),
            Data::Mapped { .. } if self.mapped_rename(ty).is_none() => self.mapped_keys(ty),
            _ if let Some(form) = self.generic_form(ty) => self.keyof(form),
            _ if self.has_unknown_base(ty) => self.not_known(Reason::BaseNotKnown),
            _ => self.derived(ty, Purpose::Keys, || {
                let is_public = |property: &&PropertyRef| {
                    !property.is(PropertyFlags::PRIVATE | PropertyFlags::PROTECTED)
                        && !property.name.as_str().starts_with('#')
                };
                let mut keys: Types = self
                    .properties(ty)
                    .iter()
                    .filter(is_public)
                    .map(|&property| self.key_of_property(property))
                    .collect();
                let is_enum = matches!(ty.data, Data::Declared { symbol, .. } if symbol.is(SymbolFlags::ENUM));
                for info in self.index_infos(ty).iter().filter(|_| !is_enum) {
                    keys.push(info.key);
                    keys.extend(info.key.is(TypeFlags::STRING).then_some(self.types.number));
                }
                self.union(&keys)
            }),
        }
    }

    pub(crate) fn indexed(&self, object: Ty<'p>, index: Ty<'p>) -> Ty<'p> {
        self.try_indexed(object, index).unwrap_or_else(|| self.not_known(Reason::PropertyNotFound))
    }

    /// `T[K]` as a type.
    pub(crate) fn try_indexed(&self, object: Ty<'p>, index: Ty<'p>) -> Option<Ty<'p>> {
        self.access(object, index, Access::Type)
    }

    /// `value[key]` as an expression, which may read past the end.
    pub(crate) fn read_indexed(&self, object: Ty<'p>, index: Ty<'p>) -> Option<Ty<'p>> {
        self.access(object, index, Access::Read)
    }

    fn is_fixed_position(&self, tuple: Ty<'p>, index: Ty<'p>) -> bool {
        let fixed =
            tuple.elements().map_or(0, |elements| elements.iter().take_while(|element| element.is_fixed()).count());
        matches!(index.data, Data::Number(position) if (position.get() as usize) < fixed)
    }

    /// The compiler's `getIndexedAccessTypeOrUndefined`.
    fn access(&self, object: Ty<'p>, mut index: Ty<'p>, access: Access) -> Option<Ty<'p>> {
        let is_open = match access {
            Access::Type => self.is_generic_object(object),
            Access::Read => self.is_generic_tuple(object),
        };
        let waits = is_open && !self.is_fixed_position(object, index);
        if let Some(&top) = [object, index].iter().find(|&&ty| ty == self.types.wildcard || !ty.is_known()) {
            return Some(top);
        }
        if object.is(TypeFlags::UNCHECKED) {
            return Some(object);
        }
        let is_generic = self.is_generic_index(index);
        // `Record<string, number>[K]` is `number`, whatever `K` is.
        if is_generic
            && self.has_only_string_index(object)
            && self.is_assignable(index, self.union(&[self.types.string, self.types.number]))
        {
            index = self.types.string;
        } else if is_generic || waits {
            return Some(if object.is(TypeFlags::UNKNOWN) {
                object
            } else {
                self.intern(TypeFlags::INDEXED, Data::Indexed { object, index: self.regular(index) })
            });
        }
        let object = self.reduced_apparent(object);
        // `never` has no member to look up, but an index signature takes it.
        if index.is(TypeFlags::NEVER)
            && let Some(info) = self.index_info(object, self.types.string)
        {
            return Some(info.value);
        }
        self.try_map(index, |key| self.access_one(object, key, access))
    }

    fn has_only_string_index(&self, ty: Ty<'p>) -> bool {
        ty.every(|member| {
            member.is(TypeFlags::OBJECT)
                && !self.is_generic_mapped(member)
                && matches!(self.index_infos(member), [only] if only.key.is(TypeFlags::STRING))
                && self.properties(member).is_empty()
        })
    }

    /// The compiler's `getPropertyTypeForIndexType`.
    fn access_one(&self, object: Ty<'p>, key: Ty<'p>, access: Access) -> Option<Ty<'p>> {
        let unchecked = access == Access::Read && self.options.no_unchecked_indexed_access;
        if object.is(TypeFlags::UNCHECKED | TypeFlags::NEVER) {
            return Some(object);
        }
        if let Some(name) = self.name_of_key(key) {
            // An array has no properties that are numbers, so spare it the search.
            let property = (!key.is(TypeFlags::NUMBER_LITERAL) || self.array_element(object).is_none())
                .then(|| self.property(object, name));
            if let Some(property) = property.flatten() {
                return Some(self.type_of_property(property));
            }
            // `pair[2]`
            let beyond = |tuple: Ty<'p>| {
                Some(
                    self.tuple_rest(tuple.elements()?)
                        .map_or(self.types.undefined, |ty| self.optional_if(ty, unchecked)),
                )
            };
            if let Some(ty) = name.as_number().and_then(|_| self.try_map(object, beyond)) {
                return Some(ty);
            }
        }
        if key.is(TypeFlags::NULLISH | TypeFlags::BOOLEAN_LITERAL | TypeFlags::OBJECT | TypeFlags::UNKNOWN) {
            return None;
        }
        match self.index_for_key(object, key).or_else(|| self.index_info(object, self.types.string)) {
            Some(info) => Some(self.optional_if(info.value, unchecked)),
            // To read with `any` from what has no index signature is an error, except on an open literal.
            None => (key.is(TypeFlags::UNCHECKED)
                && (access == Access::Type || !key.is_known() || self.is_open_literal(object)))
            .then_some(key),
        }
    }
}
