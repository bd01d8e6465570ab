//! Finds properties, one name at a time.

use crate::checker::{Checker, Purpose};
use crate::generics::instantiate::Mapper;
use crate::members::property::{PropertyFlags, PropertyRef};
use crate::members::table::Side;
use crate::node::Node;
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Ty, Types};
use jslint_summary::SymbolFlags;
use jslint_tree::{Kind, Name, NameSet, Tag, known};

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
        const WRAPPERS: [(TypeFlags, Name); 5] = [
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
            _ => WRAPPERS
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
    #[inline]
    pub(crate) fn property(&self, ty: Ty<'p>, name: Name) -> Option<PropertyRef<'p>> {
        let ty = self.reduced_apparent(ty);
        let own = self.own_property(ty, name).filter(|property| !property.is(PropertyFlags::PARTIAL));
        let may_be_implied = || self.implied_names.get().is_none_or(|names| names.contains(name));
        if own.is_none() && ty.is(TypeFlags::OBJECT | TypeFlags::INTERSECTION) && may_be_implied() {
            return self.implied_property(ty, name);
        }
        own
    }

    /// The names that `Object` and the interfaces of functions have.
    pub(crate) fn list_implied_names(&self) -> NameSet {
        let mut names = NameSet::default();
        for interface in [known::OBJECT, known::FUNCTION, known::CALLABLE_FUNCTION, known::NEWABLE_FUNCTION] {
            self.properties(self.global_type(interface, &[])).iter().for_each(|it| _ = names.insert(it.name));
        }
        names
    }

    #[inline(never)]
    fn implied_property(&self, ty: Ty<'p>, name: Name) -> Option<PropertyRef<'p>> {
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
        if let Some(all) = ty.properties.get().filter(|_| ty.found.is_listed()) {
            return ty.found.fill(self, all).get(name)?;
        }
        let found = match ty.data {
            Data::Reference { target, .. } => match self.member(target, Side::Instance, name) {
                Some(member) if !self.yields_to_base(member) => {
                    Some(self.common_property(ty, target, member).unwrap_or_else(|| self.property_of(ty, name, member)))
                }
                None if self.has_no_bases_yet(target) => {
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
                return ty.found.fill(self, properties).get(name)?;
            }
        };
        ty.found.settle(self, name, found)
    }

    fn property_of(&self, owner: Ty<'p>, name: Name, member: SymbolRef<'p>) -> PropertyRef<'p> {
        let flags = if owner.is(TypeFlags::HAS_VARIABLES) { PropertyFlags::empty() } else { PropertyFlags::CLOSED };
        let has_mapper = !matches!(self.member_mapper(owner), Mapper::Identity);
        self.symbol_property(name, member, has_mapper.then_some(owner), flags)
    }

    /// One record for all the instances of a generic interface, if the property's type names no type parameter.
    fn common_property(&self, ty: Ty<'p>, generic: SymbolRef<'p>, member: SymbolRef<'p>) -> Option<PropertyRef<'p>> {
        let &[declaration] = member.declarations() else { return None };
        if ty.type_args().is_empty() || !declaration.is(Tag::Property) || !declaration.parent().is(Tag::Interface) {
            return None;
        }
        let form = self.declared_type(generic);
        if form != ty {
            return self.own_property(form, member.name).filter(|property| property.is(PropertyFlags::CLOSED));
        }
        let is_closed = self.outer_params(declaration.annotation()?).is_empty();
        is_closed.then(|| self.symbol_property(member.name, member, None, PropertyFlags::CLOSED))
    }

    /// The module whose `module.exports` is this function or class, and so shares its members.
    pub(super) fn exporting_module(&self, symbol: SymbolRef<'p>) -> Option<SymbolRef<'p>> {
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

    pub(super) fn static_base(&self, ty: Ty<'p>, symbol: SymbolRef<'p>) -> Option<Ty<'p>> {
        let (base, _) = symbol.is(SymbolFlags::CLASS).then(|| self.base_constructor(symbol))??;
        Some(self.apparent(self.instantiate(base, self.member_mapper(ty))))
    }
}
