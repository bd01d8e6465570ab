//! `{ [K in Keys as Name]: Template }`

use crate::checker::{Checker, Purpose};
use crate::generics::conditional::ConditionalPart;
use crate::generics::instantiate::Mapper;
use crate::members::property::{IndexInfo, PropertyFlags, PropertyRef, Source};
use crate::node::Node;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Element, Mutability, Slot, Ty, Types};
use jslint_tree::{Flags, Kind};
use rustc_hash::FxHashMap;

/// The written parts of a mapped type, and how to read them for one instance.
struct Parts<'p> {
    node: Node<'p>,
    param: Ty<'p>,
    keys: Node<'p>,
    rename: Option<Node<'p>>,
    template: Node<'p>,
    mapper: Mapper<'p>,
}

impl<'p> Checker<'p> {
    fn parts_for(&self, node: Node<'p>, args: &'p [Ty<'p>]) -> Option<Parts<'p>> {
        let Kind::MappedType { param, rename, ty } = node.kind() else { return None };
        let Kind::TypeParam { constraint, .. } = node.at(param).kind() else { return None };
        let (param, mapper) = (self.type_param(node.at(param)), Mapper::new(self.outer_params(node), args));
        Some(Parts { node, param, keys: node.at(constraint), rename: node.get(rename), template: node.at(ty), mapper })
    }

    fn parts_of(&self, ty: Ty<'p>) -> Option<Parts<'p>> {
        if let Data::Mapped { node, args } = ty.data { self.parts_for(node, args) } else { None }
    }

    fn written_part(&self, node: Node<'p>, mapper: Mapper<'p>) -> Ty<'p> {
        self.instantiate(self.written_type(node), mapper)
    }

    pub(crate) fn mapped_param(&self, ty: Ty<'p>) -> Ty<'p> {
        self.parts_of(ty).map_or(self.types.never, |parts| parts.param)
    }

    pub(crate) fn mapped_keys(&self, ty: Ty<'p>) -> Ty<'p> {
        let compute = || self.parts_of(ty).map(|parts| self.written_part(parts.keys, parts.mapper));
        self.derived(ty, Purpose::MappedKeys, || {
            self.unless_open(ty.address(), Purpose::Constraint, compute).flatten().unwrap_or(self.types.circular)
        })
    }

    pub(crate) fn mapped_rename(&self, ty: Ty<'p>) -> Option<Ty<'p>> {
        self.parts_of(ty).and_then(|parts| Some(self.written_part(parts.rename?, parts.mapper)))
    }

    pub(crate) fn mapped_template_for(&self, ty: Ty<'p>, key: Ty<'p>) -> Ty<'p> {
        self.parts_of(ty).map_or(self.types.never, |parts| self.template_value(&parts, key))
    }

    /// Whether a generic mapped type may come to have a property.
    pub(crate) fn may_map_key(&self, ty: Ty<'p>, key: Ty<'p>) -> bool {
        let keys = self.mapped_keys(ty);
        // `Exclude<keyof T, "size">` has no `size`.
        let is_excluded = keys.is(TypeFlags::CONDITIONAL) && {
            let [check, target, then, otherwise] = ConditionalPart::ALL.map(|part| self.conditional_part(keys, part));
            then.is(TypeFlags::NEVER) && otherwise == check && self.is_assignable(key, target)
        };
        !is_excluded && self.is_assignable(key, self.constraint_or_self(keys))
    }

    fn template_value(&self, parts: &Parts<'p>, key: Ty<'p>) -> Ty<'p> {
        let value = self.written_part(parts.template, self.replacing(parts.param, key, parts.mapper));
        self.optional_if(value, parts.node.has(Flags::OPTIONAL))
    }

    pub(crate) fn is_generic_mapped(&self, ty: Ty<'p>) -> bool {
        matches!(ty.data, Data::Mapped { .. })
            && ty.is(TypeFlags::HAS_VARIABLES)
            && self.is_generic_index(self.mapped_keys(ty))
    }

    /// The `T` of `keyof T`, written in the keys or in their constraint. Its modifiers carry over.
    /// The compiler's `getModifiersTypeFromMappedType`.
    fn modelled_on(&self, parts: &Parts<'p>) -> Option<Ty<'p>> {
        if let Kind::KeyofType { operand } = parts.keys.kind() {
            return Some(self.written_part(parts.keys.at(operand), parts.mapper));
        }
        let keys = self.written_type(parts.keys);
        match self.param_constraint(keys).unwrap_or(keys).data {
            Data::Keyof(object) => Some(self.instantiate(object, parts.mapper)),
            _ => None,
        }
    }

    pub(crate) fn mapped_model(&self, ty: Ty<'p>) -> Option<Ty<'p>> {
        self.modelled_on(&self.parts_of(ty)?)
    }

    /// An instance. One over `keyof T` maps each member of `T`, keeps primitives, and maps arrays by element.
    /// The compiler's `instantiateMappedType`.
    pub(crate) fn mapped(&self, node: Node<'p>, args: &[Ty<'p>]) -> Ty<'p> {
        self.instance(node.address(), args, |args| {
            let plain = |args| self.intern(TypeFlags::OBJECT, Data::Mapped { node, args });
            let Some(parts) = self.parts_for(node, args) else { return self.types.any };
            let variable =
                if let Data::Keyof(variable) = self.written_type(parts.keys).data { Some(variable) } else { None };
            let Some(position) = self.outer_params(node).iter().position(|&param| Some(param) == variable) else {
                let keys = self.written_part(parts.keys, parts.mapper);
                return if keys == self.types.wildcard || !keys.is_known() { keys } else { plain(args) };
            };
            self.map(self.reduced(args[position]), |member| {
                let member = self.unfold(member);
                let with = |member: Ty<'p>| {
                    let mut args = Types::from_slice(args);
                    args[position] = member;
                    self.slice(&args)
                };
                let keeps = member
                    .is(TypeFlags::PRIMITIVE | TypeFlags::KEYOF | TypeFlags::NON_PRIMITIVE | TypeFlags::NOT_KNOWN)
                    || member == self.types.wildcard;
                match self.parts_for(node, with(member)).filter(|parts| parts.rename.is_none()) {
                    _ if keeps => member,
                    Some(parts) if self.is_array_or_tuple(member) => {
                        self.map_elements(&parts, member, |ty| self.mapped(node, with(ty)))
                    }
                    _ => plain(with(member)),
                }
            })
        })
    }

    /// A mapped type over a generic array is an array.
    #[inline]
    pub(crate) fn mapped_array_bound(&self, ty: Ty<'p>) -> Option<Ty<'p>> {
        let Data::Mapped { node, args } = ty.data else { return None };
        let Data::Keyof(model) = ty.is(TypeFlags::HAS_VARIABLES).then(|| self.mapped_keys(ty))?.data else {
            return None;
        };
        let bound = self.base_constraint(model).filter(|bound| bound.every(|member| self.is_array_or_tuple(member)))?;
        let args: Types = args.iter().map(|&arg| if arg == model { bound } else { arg }).collect();
        Some(self.mapped(node, &args)).filter(|&other| other != ty)
    }

    /// `Partial<[string, number]>` is a tuple, and `Readonly<string[]>` an array.
    fn map_elements(&self, parts: &Parts<'p>, array: Ty<'p>, map_whole: impl Fn(Ty<'p>) -> Ty<'p>) -> Ty<'p> {
        let node = parts.node;
        let stays_readonly = self.is_readonly_array(array) && !node.has(Flags::REMOVE_READONLY);
        let mutability = Mutability::readonly_if(node.has(Flags::READONLY) || stays_readonly);
        let value = |key, slot: Slot| {
            let value = self.template_value(parts, key);
            if slot != Slot::Required && node.has(Flags::REMOVE_OPTIONAL) {
                self.without(value, TypeFlags::UNDEFINED)
            } else {
                value
            }
        };
        let Some(elements) = array.elements() else {
            return self.array_with(value(self.types.number, Slot::Rest), mutability);
        };
        let fixed = elements.iter().take_while(|element| element.is_fixed()).count();
        let mapped = elements.iter().enumerate().map(|(at, element)| {
            let ty = match element.slot {
                _ if at < fixed => value(self.string_literal(crate::types::tuple::index_name(at)), element.slot),
                Slot::Variadic => map_whole(element.ty),
                _ => self.array_element(map_whole(self.array(element.ty))).unwrap_or(self.types.unknown),
            };
            let slot = match element.slot {
                Slot::Required if node.has(Flags::OPTIONAL) => Slot::Optional,
                Slot::Optional if node.has(Flags::REMOVE_OPTIONAL) => Slot::Required,
                slot => slot,
            };
            Element { ty, slot }
        });
        self.tuple_with(&mapped.collect::<Vec<_>>(), mutability)
    }

    /// Lists the members. The types of the properties still wait.
    pub(crate) fn resolve_mapped(&self, ty: Ty<'p>) {
        let Some(parts) = ty.properties.get().is_none().then(|| self.parts_of(ty)).flatten() else { return };
        if let Some((properties, indexes)) =
            self.unless_open(ty.address(), Purpose::Members, || self.mapped_members(ty, &parts))
        {
            ty.properties.set(self.arena, self.slice(&properties));
            ty.indexes.set(self.arena, self.slice(&indexes));
        }
    }

    fn keys_to_map(&self, ty: Ty<'p>, parts: &Parts<'p>, model: Option<Ty<'p>>) -> Vec<Ty<'p>> {
        match model.filter(|_| matches!(parts.keys.kind(), Kind::KeyofType { .. })) {
            Some(model) if model.is(TypeFlags::UNCHECKED) => vec![self.types.string],
            Some(model) => {
                let public = self
                    .properties(model)
                    .iter()
                    .filter(|property| !property.is(PropertyFlags::PRIVATE | PropertyFlags::PROTECTED));
                public
                    .map(|&property| self.key_of_property(property))
                    .chain(self.index_infos(model).iter().map(|index| index.key))
                    .collect()
            }
            None => {
                let known_keys = |key: Ty<'p>| {
                    if let Data::Keyof(object) = key.data { self.keyof(self.apparent(object)) } else { key }
                };
                self.map(self.mapped_keys(ty), known_keys).members().to_vec()
            }
        }
    }

    /// The compiler's `resolveMappedTypeMembers`.
    fn mapped_members(&self, ty: Ty<'p>, parts: &Parts<'p>) -> (Vec<PropertyRef<'p>>, Vec<IndexInfo<'p>>) {
        let (node, model) = (parts.node, self.modelled_on(parts).map(|model| self.apparent(model)));
        let keys = self.keys_to_map(ty, parts, model);
        let (mut properties, mut indexes) = (Vec::<PropertyRef>::with_capacity(keys.len()), Vec::<IndexInfo>::new());
        let mut positions = FxHashMap::with_capacity_and_hasher(keys.len(), Default::default());
        for key in keys {
            let renamed = parts
                .rename
                .map_or(key, |node| self.written_part(node, self.replacing(parts.param, key, parts.mapper)));
            for &renamed in renamed.members() {
                let Some(name) = self.name_of_key(renamed) else {
                    // `{ [K in string]: number }` has an index signature, and `as never` drops a key.
                    let index_key = if renamed.is(TypeFlags::UNCHECKED) { self.types.string } else { renamed };
                    let is_index = index_key
                        .may_be(TypeFlags::STRING | TypeFlags::NUMBER | TypeFlags::SYMBOL | TypeFlags::PATTERN)
                        && !self.is_generic(index_key);
                    if is_index && indexes.iter().all(|earlier| earlier.key != index_key) {
                        let value = if renamed.is_known() { self.template_value(parts, key) } else { renamed };
                        indexes.push(IndexInfo { key: index_key, value, readonly: node.has(Flags::READONLY) });
                    }
                    continue;
                };
                let original = model.zip(self.name_of_key(key)).and_then(|(model, name)| self.property(model, name));
                let had = |flag| original.is_some_and(|property| property.is(flag));
                let mut flags =
                    if ty.is(TypeFlags::HAS_VARIABLES) { PropertyFlags::empty() } else { PropertyFlags::CLOSED };
                flags.set(
                    PropertyFlags::OPTIONAL,
                    node.has(Flags::OPTIONAL) || (had(PropertyFlags::OPTIONAL) && !node.has(Flags::REMOVE_OPTIONAL)),
                );
                flags.set(
                    PropertyFlags::READONLY,
                    node.has(Flags::READONLY) || (had(PropertyFlags::READONLY) && !node.has(Flags::REMOVE_READONLY)),
                );
                let position = *positions.entry(name).or_insert(properties.len());
                // Several keys may be renamed to one.
                let key = match properties.get(position).map(|earlier| earlier.source) {
                    Some(Source::Mapped { key: earlier, .. }) => self.union(&[earlier, key]),
                    _ => key,
                };
                let source = Source::Mapped {
                    owner: ty,
                    key,
                    original: original.map_or(PropertyFlags::empty(), |original| original.flags),
                };
                let property =
                    self.new_property(name, flags, original.and_then(|property| property.declaration), source);
                if position < properties.len() { properties[position] = property } else { properties.push(property) }
            }
        }
        (properties, indexes)
    }

    /// `flags` are those of the new property, and `original` those of the one that it is modelled on.
    pub(crate) fn mapped_value(
        &self,
        owner: Ty<'p>,
        key: Ty<'p>,
        flags: PropertyFlags,
        original: PropertyFlags,
    ) -> Ty<'p> {
        let (is_optional, was_optional) =
            (flags.contains(PropertyFlags::OPTIONAL), original.contains(PropertyFlags::OPTIONAL));
        let value = self.mapped_template_for(owner, key);
        if was_optional && !is_optional {
            self.without(value, TypeFlags::UNDEFINED)
        } else {
            self.optional_if(value, is_optional && !value.may_be(TypeFlags::VOID))
        }
    }
}
