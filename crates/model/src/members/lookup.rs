//! Finds properties and index signatures, one name at a time.

use crate::checker::{Checker, Purpose};
use crate::generics::instantiate::Mapper;
use crate::members::property::{IndexInfo, PropertyFlags, PropertyRef};
use crate::members::table::Side;
use crate::node::Node;
use crate::store::cached;
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::tuple::index_name;
use crate::types::{Data, Ty, Types};
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, Kind, Name, known};
use rustc_hash::FxHashSet;

/// Up to here, a scan is quicker than a table.
const MAX_SCANNED_PROPERTIES: usize = 16;

impl<'p> Checker<'p> {
    /// The type whose members a value of this type has: a constraint for a generic, an interface for a primitive.
    /// The compiler's `getApparentType`.
    pub(crate) fn apparent(&self, ty: Ty<'p>) -> Ty<'p> {
        if ty.is(TypeFlags::OBJECT) {
            return self.mapped_array_bound(ty).unwrap_or_else(|| self.unfold(ty));
        }
        let base =
            if ty.is(TypeFlags::INSTANTIABLE) { self.base_constraint(ty).unwrap_or(self.types.unknown) } else { ty };
        let wrappers = [
            (TypeFlags::STRING_LIKE, known::STRING),
            (TypeFlags::NUMBER_LIKE, known::NUMBER),
            (TypeFlags::BOOLEAN_LITERAL, known::BOOLEAN),
            (TypeFlags::BIGINT_LIKE, known::BIG_INT),
            (TypeFlags::SYMBOL_LIKE, known::SYMBOL),
        ];
        match base.data {
            Data::Reference { .. } if base != ty => self.with_this(base, ty),
            Data::Intersection(parts) => self.derived(ty, Purpose::Members, || {
                self.intersection(&parts.iter().map(|&part| self.with_this(self.apparent(part), ty)).collect::<Types>())
            }),
            _ if base.is(TypeFlags::NON_PRIMITIVE) => self.types.empty_object,
            _ => wrappers
                .iter()
                .find(|&&(flags, _)| base.is(flags))
                .map_or_else(|| self.unfold(base), |it| self.global_type(it.1, &[])),
        }
    }

    #[inline]
    pub(crate) fn reduced_apparent(&self, ty: Ty<'p>) -> Ty<'p> {
        match ty.data {
            Data::Reference { .. } | Data::Shape(_) | Data::Declared { .. } => ty,
            _ => self.reduced(self.apparent(self.reduced(ty))),
        }
    }

    /// A property that every value of the type has, counting those of `Object` and `Function`.
    /// The compiler's `getPropertyOfType`.
    pub(crate) fn property(&self, ty: Ty<'p>, name: Name) -> Option<PropertyRef<'p>> {
        let ty = self.reduced_apparent(ty);
        let own = self.own_property(ty, name).filter(|property| !property.is(PropertyFlags::PARTIAL));
        if own.is_some() || !ty.is(TypeFlags::OBJECT | TypeFlags::INTERSECTION) {
            return own;
        }
        let signatures = self.signatures(ty);
        let callable = match (signatures.calls, signatures.constructs) {
            ([], []) if ty != self.types.any_function => None,
            _ if !self.options.strict_bind_call_apply() => Some(known::FUNCTION),
            ([], _) => Some(known::NEWABLE_FUNCTION),
            _ => Some(known::CALLABLE_FUNCTION),
        };
        let of = |interface| self.own_property(self.global_type(interface, &[]), name);
        callable.and_then(|name| of(name).or_else(|| of(known::FUNCTION))).or_else(|| of(known::OBJECT))
    }

    pub(crate) fn type_of_name(&self, ty: Ty<'p>, name: Name) -> Option<Ty<'p>> {
        Some(self.type_of_property(self.property(ty, name)?))
    }

    /// The type of a property, or else of the index signature that covers its name.
    pub(crate) fn type_of_name_or_index(&self, ty: Ty<'p>, name: Name) -> Option<Ty<'p>> {
        self.type_of_name(ty, name).or_else(|| Some(self.optional(self.index_for_name(ty, name)?.value)))
    }

    /// A property that an object type, union or intersection lists or inherits.
    #[inline]
    pub(crate) fn own_property(&self, ty: Ty<'p>, name: Name) -> Option<PropertyRef<'p>> {
        if let Data::Shape(shape) = ty.data
            && shape.properties.len() <= MAX_SCANNED_PROPERTIES
        {
            return shape.properties.iter().copied().find(|property| property.name == name);
        }
        ty.found.get(name).unwrap_or_else(|| self.find_own_property(ty, name))
    }

    #[inline(never)]
    fn find_own_property(&self, ty: Ty<'p>, name: Name) -> Option<PropertyRef<'p>> {
        if !ty.is(TypeFlags::STRUCTURED) || self.is_stack_low() {
            return None;
        }
        let found = match ty.data {
            Data::Reference { target, .. } => match self.member(target, Side::Instance, name) {
                Some(member) if !self.yields_to_base(member) => Some(self.property_of(ty, name, member)),
                None if self.is_open(target.address(), Purpose::BaseTypes) || self.bases(target).is_empty() => {
                    return None;
                }
                None if self.generic_form(ty).is_some_and(|form| self.own_property(form, name).is_none()) => {
                    return None;
                }
                own => {
                    let inherited =
                        self.bases_of(ty).iter().find_map(|&base| self.own_property(self.apparent(base), name));
                    inherited.or_else(|| Some(self.property_of(ty, name, own?)))
                }
            },
            Data::Declared { symbol, .. } => self.value_property(ty, symbol, name),
            Data::Tuple { .. } => self.tuple_property(ty, name),
            Data::Recursive { .. } => self.own_property(self.unfold(ty), name),
            Data::Evolving(_) => self.own_property(self.any_array(), name),
            Data::Union(members) => self.union_property(members, name),
            Data::Intersection(parts) => self.intersection_property(parts, name),
            _ => {
                let properties = self.properties(ty);
                // A mapped type lists nothing while its keys are being worked out.
                ty.properties.get()?;
                if properties.len() <= MAX_SCANNED_PROPERTIES {
                    return properties.iter().copied().find(|property| property.name == name);
                }
                ty.found.reserve(self.arena, properties.len());
                properties.iter().for_each(|&property| _ = ty.found.settle(self.arena, property.name, Some(property)));
                ty.found.complete(self.arena);
                return ty.found.get(name)?;
            }
        };
        ty.found.settle(self.arena, name, found)
    }

    fn property_of(&self, owner: Ty<'p>, name: Name, member: SymbolRef<'p>) -> PropertyRef<'p> {
        let flags = if owner.is(TypeFlags::HAS_VARIABLES) { PropertyFlags::empty() } else { PropertyFlags::CLOSED };
        let has_mapper = !matches!(self.member_mapper(owner), Mapper::Identity);
        self.symbol_property(name, member, has_mapper.then_some(owner), flags)
    }

    /// The module whose `module.exports` is this function or class, and so shares its members.
    fn exporting_module(&self, symbol: SymbolRef<'p>) -> Option<SymbolRef<'p>> {
        let declaration = symbol.declaration().filter(|declaration| {
            declaration.file.is_commonjs && symbol.is(SymbolFlags::CLASS | SymbolFlags::FUNCTION)
        })?;
        let module = self.symbol_of(Node::root(declaration.file));
        let assignment = self.own_export(module, known::EXPORT_EQUALS)?.declaration()?;
        let value = assignment.initializer()?;
        let named = value.local_declaration().map(|node| node.initializer().unwrap_or(node));
        (named.unwrap_or(value) == declaration).then_some(module)
    }

    fn exported_value(&self, owner: SymbolRef<'p>, name: Name) -> Option<SymbolRef<'p>> {
        let is_whole = owner
            .declaration()
            .is_some_and(|declaration| matches!(declaration.kind(), Kind::File { .. }) && declaration.file.is_commonjs);
        let export = if is_whole { self.own_export(owner, name) } else { self.export(owner, name) }?;
        let is_type_only = !export.is(SymbolFlags::VALUE)
            && self.resolve(export, SymbolFlags::VALUE).is_none()
            && self.resolve(export, SymbolFlags::TYPE | SymbolFlags::TYPE_MODULE).is_some();
        (!is_type_only).then_some(export)
    }

    fn value_property(&self, ty: Ty<'p>, symbol: SymbolRef<'p>, name: Name) -> Option<PropertyRef<'p>> {
        let exported = || symbol.is(SymbolFlags::NAMESPACE).then_some(symbol).or_else(|| self.exporting_module(symbol));
        if let Some(member) = self.member(symbol, Side::Static, name).or_else(|| self.exported_value(exported()?, name))
        {
            return Some(self.property_of(ty, name, member));
        }
        if name == known::PROTOTYPE && symbol.is(SymbolFlags::CLASS) {
            let args = vec![self.types.any; self.generics(symbol).params.len()];
            return Some(self.known_property(name, PropertyFlags::empty(), None, self.reference(symbol, &args)));
        }
        let base = self.static_base(ty, symbol)?;
        self.unless_open(ty.address(), Purpose::Members, || self.own_property(base, name))?
    }

    fn static_base(&self, ty: Ty<'p>, symbol: SymbolRef<'p>) -> Option<Ty<'p>> {
        let (base, _) = symbol.is(SymbolFlags::CLASS).then(|| self.base_constructor(symbol))??;
        Some(self.apparent(self.instantiate(base, self.member_mapper(ty))))
    }

    /// All properties, without those of `Object` and `Function`. For a union, those that all members have.
    pub(crate) fn properties(&self, ty: Ty<'p>) -> &'p [PropertyRef<'p>] {
        let ty = self.reduced_apparent(ty);
        match ty.data {
            Data::Shape(shape) => return cached(&ty.properties, || shape.properties),
            Data::Mapped { .. } => self.resolve_mapped(ty),
            _ => {}
        }
        if let Some(properties) = ty.properties.get() {
            return properties;
        }
        let Some(mut names) = self.unless_open(ty.address(), Purpose::Keys, || self.property_names(ty)) else {
            return &[];
        };
        let mut seen = FxHashSet::with_capacity_and_hasher(names.len(), Default::default());
        names.retain(|&name| seen.insert(name));
        if !names.is_empty() {
            ty.found.reserve(self.arena, names.len());
        }
        let found = names
            .iter()
            .filter_map(|&name| self.own_property(ty, name))
            .filter(|property| !property.is(PropertyFlags::PARTIAL));
        let found = self.slice(&found.collect::<Vec<_>>());
        let is_settled = !matches!(ty.data, Data::Mapped { .. })
            && !ty.target().is_some_and(|symbol| self.is_open(symbol.address(), Purpose::BaseTypes));
        ty.properties.set(is_settled.then_some(found));
        if is_settled && self.lists_all_properties(ty) {
            ty.found.complete(self.arena);
        }
        found
    }

    /// False where a look-up by name may find more than the list, as it does in `globalThis`.
    fn lists_all_properties(&self, ty: Ty<'p>) -> bool {
        let is_complete = |&part: &Ty<'p>| {
            let part = self.apparent(part);
            part.found.is_complete()
                || (matches!(part.data, Data::Shape(_) | Data::Mapped { .. }) && part.properties.get().is_some())
        };
        match ty.data {
            Data::Reference { .. } => self.bases_of(ty).iter().all(is_complete),
            Data::Intersection(parts) => parts.iter().all(is_complete),
            Data::Declared { symbol, .. } => {
                symbol.declaration().is_some_and(|node| matches!(node.kind(), Kind::TypeLiteral { .. }))
            }
            _ => false,
        }
    }

    fn property_names(&self, ty: Ty<'p>) -> Vec<Name> {
        let names_of = |types: &[Ty<'p>]| {
            types.iter().flat_map(|&ty| self.properties(ty)).map(|property| property.name).collect::<Vec<_>>()
        };
        match ty.data {
            Data::Reference { target, .. } => {
                [self.member_table(target, Side::Instance).names, &names_of(&self.bases_of(ty))].concat()
            }
            Data::Declared { symbol, .. } => {
                let module =
                    symbol.is(SymbolFlags::NAMESPACE).then_some(symbol).or_else(|| self.exporting_module(symbol));
                let exported = module.map(|module| self.export_names(module)).unwrap_or_default();
                let prototype = symbol.is(SymbolFlags::CLASS).then_some(known::PROTOTYPE);
                let inherited = names_of(self.static_base(ty, symbol).as_slice());
                [self.member_table(symbol, Side::Static).names, &exported, prototype.as_slice(), &inherited].concat()
            }
            Data::Tuple { elements, .. } => {
                (0..elements.len()).map(index_name).chain(names_of(&[self.tuple_base(ty)])).collect()
            }
            Data::Union(members) => {
                let closed = members.iter().position(|&member| self.index_infos(member).is_empty());
                names_of(&members[..closed.map_or(members.len(), |at| at + 1)])
            }
            Data::Intersection(parts) => names_of(parts),
            _ => Vec::new(),
        }
    }

    pub(crate) fn index_infos(&self, ty: Ty<'p>) -> &'p [IndexInfo<'p>] {
        let ty = self.reduced_apparent(ty);
        match ty.data {
            Data::Shape(shape) => return shape.indexes,
            Data::Mapped { .. } => self.resolve_mapped(ty),
            _ => {}
        }
        if let Some(indexes) = ty.indexes.get() {
            return indexes;
        }
        let compute = || self.find_index_infos(ty);
        let found = (!matches!(ty.data, Data::Mapped { .. }))
            .then(|| self.unless_open(ty.address(), Purpose::Indexes, compute))
            .flatten();
        found.map_or(&[], |found| cached(&ty.indexes, || self.slice(&found)))
    }

    fn find_index_infos(&self, ty: Ty<'p>) -> Vec<IndexInfo<'p>> {
        let (table, inherited) = match ty.data {
            Data::Reference { .. }
                if self
                    .generic_form(ty)
                    .is_some_and(|form| self.index_infos(form).is_empty() && form.indexes.get().is_some()) =>
            {
                return Vec::new();
            }
            Data::Reference { target, .. } => (self.member_table(target, Side::Instance), self.bases_of(ty)),
            Data::Declared { symbol, .. } if symbol.is(SymbolFlags::ENUM) => {
                let is_numeric = self.declared_type(symbol).may_be(TypeFlags::NUMBER_LIKE);
                return is_numeric
                    .then_some(IndexInfo { key: self.types.number, value: self.types.string, readonly: true })
                    .into_iter()
                    .collect();
            }
            Data::Declared { symbol, .. } => (
                self.member_table(symbol, Side::Static),
                self.static_base(ty, symbol).into_iter().filter(|ty| ty.is(TypeFlags::UNCHECKED)).collect(),
            ),
            Data::Tuple { .. } => return self.index_infos(self.tuple_base(ty)).to_vec(),
            Data::Evolving(_) => return self.index_infos(self.any_array()).to_vec(),
            Data::Union(members) => return self.union_indexes(members),
            Data::Intersection(parts) => return self.intersection_indexes(parts),
            _ => return Vec::new(),
        };
        let mut found: Vec<IndexInfo> = Vec::new();
        let mut add = |info: IndexInfo<'p>| {
            if found.iter().all(|earlier| earlier.key != info.key) {
                found.push(info);
            }
        };
        for &node in table.indexes {
            let Kind::IndexSignature { key, ty: value, .. } = node.kind() else { continue };
            let value = self.instantiate(self.written_type(node.at(value)), self.member_mapper(ty));
            let keys = self.written_type(node.at(key)).members().iter();
            keys.for_each(|&key| add(IndexInfo { key, value, readonly: node.has(Flags::READONLY) }));
        }
        for base in inherited {
            match base.is(TypeFlags::UNCHECKED) {
                true => add(IndexInfo { key: self.types.string, value: base, readonly: false }),
                false => self.index_infos(base).iter().copied().for_each(&mut add),
            }
        }
        found
    }

    pub(crate) fn index_info(&self, ty: Ty<'p>, key: Ty<'p>) -> Option<IndexInfo<'p>> {
        self.index_infos(ty).iter().copied().find(|info| info.key == key)
    }

    pub(crate) fn number_index(&self, ty: Ty<'p>) -> Option<Ty<'p>> {
        self.array_element(ty).or_else(|| Some(self.index_info(ty, self.types.number)?.value))
    }

    pub(crate) fn key_applies(&self, key: Ty<'p>, index_key: Ty<'p>) -> bool {
        self.is_assignable(key, index_key)
            || (index_key.is(TypeFlags::STRING) && self.is_assignable(key, self.types.number))
            || (index_key.is(TypeFlags::NUMBER) && matches!(key.data, Data::String(name) if name.as_number().is_some()))
    }

    /// A `string` signature applies only where no other does.
    pub(crate) fn index_for_key(&self, ty: Ty<'p>, key: Ty<'p>) -> Option<IndexInfo<'p>> {
        let applying = || self.index_infos(ty).iter().copied().filter(|info| self.key_applies(key, info.key));
        let merge =
            |a: IndexInfo<'p>, b: IndexInfo<'p>| IndexInfo { value: self.intersection(&[a.value, b.value]), ..a };
        applying().filter(|info| !info.key.is(TypeFlags::STRING)).reduce(merge).or_else(|| applying().next())
    }

    pub(crate) fn index_for_name(&self, ty: Ty<'p>, name: Name) -> Option<IndexInfo<'p>> {
        if self.index_infos(ty).is_empty() {
            return None;
        }
        self.index_for_key(ty, if name.is_symbol() { self.types.symbol } else { self.string_literal(name) })
    }

    /// Whether members may be missing from the type because one of its bases is not known.
    pub(crate) fn has_unknown_base(&self, ty: Ty<'p>) -> bool {
        let inherits = |ty: &Ty<'p>| match ty.data {
            Data::Reference { target: symbol, .. } | Data::Declared { symbol, .. } => {
                symbol.is(SymbolFlags::CLASS | SymbolFlags::INTERFACE)
            }
            _ => false,
        };
        let lacks_keys = |ty: &Ty<'p>| matches!(ty.data, Data::Shape(_));
        self.index_info(ty, self.types.string).is_some_and(|info| !info.value.is_known())
            && self.apparent(ty).parts().iter().any(|part| inherits(part) || lacks_keys(part))
    }
}
