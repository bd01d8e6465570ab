use crate::checker::{Checker, Purpose};
use crate::generics::instantiate::Mapper;
use crate::node::Node;
use crate::store::{Id, cached};
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Mutability, Ty, Types};
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, Form, Kind, Name, known};
use smallvec::{SmallVec, smallvec};
use std::cell::Cell;

pub type PropertyRef<'p> = Id<'p, PropertyRecord<'p>>;

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct PropertyFlags: u8 {
        const OPTIONAL = 1;
        const READONLY = 1 << 1;
        const METHOD = 1 << 2;
        const ACCESSOR = 1 << 3;
        const PRIVATE = 1 << 4;
        const PROTECTED = 1 << 5;
        /// Only some members of a union have it.
        const PARTIAL = 1 << 6;
        /// Its type holds no type parameter of its surroundings.
        const CLOSED = 1 << 7;
    }
}

// Properties are most of a model of React code.
const _: () = assert!(size_of::<PropertyRecord>() <= 56);

pub struct PropertyRecord<'p> {
    pub name: Name,
    pub flags: PropertyFlags,
    pub declaration: Option<Node<'p>>,
    pub(crate) source: Source<'p>,
    ty: Cell<Option<Ty<'p>>>,
}

/// Where a property's type comes from, once it is asked for.
#[derive(Clone, Copy)]
pub(crate) enum Source<'p> {
    Known(Ty<'p>),
    /// A declared member, with the type whose arguments it is seen under.
    Symbol(SymbolRef<'p>, Option<Ty<'p>>),
    Instance(PropertyRef<'p>, Id<'p, Mapper<'p>>),
    Mapped {
        owner: Ty<'p>,
        key: Ty<'p>,
        original: PropertyFlags,
    },
    /// What a mapped type's template must have been given to yield `from`.
    Unmapped {
        from: PropertyRef<'p>,
        by: Id<'p, Unmapping<'p>>,
    },
    Union(&'p [PropertyRef<'p>]),
    Intersection(&'p [PropertyRef<'p>]),
}

/// A mapped type that is run backwards, for one of its type parameters.
pub(crate) struct Unmapping<'p> {
    pub mapped: Ty<'p>,
    pub param: Ty<'p>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct IndexInfo<'p> {
    pub key: Ty<'p>,
    pub value: Ty<'p>,
    pub readonly: bool,
}

impl<'p> PropertyRef<'p> {
    pub(crate) fn is(self, flags: PropertyFlags) -> bool {
        self.flags.intersects(flags)
    }

    /// Equal for two properties that are certainly the same.
    pub(crate) fn identity(self) -> (Name, PropertyFlags, u64) {
        let source = match self.source {
            Source::Known(ty) => ty.address(),
            Source::Symbol(symbol, None) => symbol.address(),
            _ => self.address(),
        };
        (self.name, self.flags, source)
    }

    pub(crate) fn may_have_variables(self) -> bool {
        match self.source {
            Source::Known(ty) => ty.is(TypeFlags::HAS_VARIABLES),
            _ => !self.is(PropertyFlags::CLOSED),
        }
    }

    /// The declared member behind it.
    pub(crate) fn symbol(self) -> Option<SymbolRef<'p>> {
        match self.source {
            Source::Symbol(symbol, _) => Some(symbol),
            Source::Instance(original, _) => original.symbol(),
            _ => None,
        }
    }

    /// The properties that it combines, for a union or an intersection; else itself.
    pub(crate) fn parts(self) -> SmallVec<[PropertyRef<'p>; 2]> {
        match self.source {
            Source::Union(parts) | Source::Intersection(parts) => parts.iter().flat_map(|part| part.parts()).collect(),
            _ => smallvec![self],
        }
    }
}

impl<'p> Checker<'p> {
    pub(crate) fn new_property(
        &self,
        name: Name,
        flags: PropertyFlags,
        declaration: Option<Node<'p>>,
        source: Source<'p>,
    ) -> PropertyRef<'p> {
        let ty = Cell::new(if let Source::Known(ty) = source { Some(ty) } else { None });
        self.alloc(PropertyRecord { name, flags, declaration, source, ty })
    }

    pub(crate) fn known_property(
        &self,
        name: Name,
        flags: PropertyFlags,
        declaration: Option<Node<'p>>,
        ty: Ty<'p>,
    ) -> PropertyRef<'p> {
        self.new_property(name, flags, declaration, Source::Known(ty))
    }

    pub(crate) fn symbol_property(
        &self,
        name: Name,
        symbol: SymbolRef<'p>,
        owner: Option<Ty<'p>>,
        mut flags: PropertyFlags,
    ) -> PropertyRef<'p> {
        let declaration = symbol.declaration();
        if let Some(node) = declaration {
            let pairs = [
                (Flags::OPTIONAL, PropertyFlags::OPTIONAL),
                (Flags::READONLY | Flags::CONST, PropertyFlags::READONLY),
                (Flags::PRIVATE, PropertyFlags::PRIVATE),
                (Flags::PROTECTED, PropertyFlags::PROTECTED),
            ];
            pairs.iter().filter(|pair| node.has(pair.0)).for_each(|pair| flags |= pair.1);
            // A setter makes a member writable, whatever a tag on the getter says.
            if matches!(node.form(), Some(Form::Getter | Form::Setter)) {
                flags -= PropertyFlags::READONLY;
            }
            flags |= match node.kind() {
                Kind::Function { form: Form::Method, .. } => PropertyFlags::METHOD,
                Kind::Function { form: Form::Getter, .. } if self.accessor(symbol, Form::Setter).is_none() => {
                    PropertyFlags::ACCESSOR | PropertyFlags::READONLY
                }
                Kind::Function { form: Form::Getter | Form::Setter, .. } => PropertyFlags::ACCESSOR,
                Kind::EnumMember { .. } => PropertyFlags::READONLY,
                _ => PropertyFlags::empty(),
            };
        }
        self.new_property(name, flags, declaration, Source::Symbol(symbol, owner))
    }

    fn as_seen_in(&self, ty: Ty<'p>, owner: Option<Ty<'p>>) -> Ty<'p> {
        owner.map_or(ty, |owner| self.instantiate(ty, self.member_mapper(owner)))
    }

    /// Includes `undefined` if the property is optional.
    pub(crate) fn type_of_property(&self, property: PropertyRef<'p>) -> Ty<'p> {
        if let Some(ty) = property.ty.get() {
            return ty;
        }
        let of_all =
            |parts: &[PropertyRef<'p>]| parts.iter().map(|&part| self.type_of_property(part)).collect::<Types>();
        let ty = match property.source {
            Source::Known(ty) => ty,
            Source::Symbol(symbol, owner) => self.as_seen_in(self.type_of_symbol(symbol), owner),
            Source::Instance(original, mapper) => self.instantiate(self.type_of_property(original), *mapper),
            Source::Union(parts) => self.union(&of_all(parts)),
            Source::Intersection(parts) => self.intersection(&of_all(parts)),
            Source::Mapped { owner, key, original } => {
                let compute = || self.mapped_value(owner, key, property.flags, original);
                self.resolving(property.address(), Purpose::Type, compute).unwrap_or(self.types.circular)
            }
            Source::Unmapped { from, by } => self.unmap_value(self.type_of_property(from), by.mapped, by.param),
        };
        // A cycle may yet resolve from its other end.
        if ty == self.types.circular { ty } else { cached(&property.ty, || ty) }
    }

    /// The type that may be written to it, which a setter may make wider.
    pub(crate) fn write_type(&self, property: PropertyRef<'p>) -> Ty<'p> {
        let written = match property.source {
            Source::Symbol(symbol, owner) if property.is(PropertyFlags::ACCESSOR) => {
                let node = self.accessor(symbol, Form::Setter).and_then(|setter| setter.params().get(0)?.annotation());
                node.map(|node| self.as_seen_in(self.written_type(node), owner))
            }
            Source::Union(parts) => {
                Some(self.union(&parts.iter().map(|&part| self.write_type(part)).collect::<Types>()))
            }
            _ => None,
        };
        written.unwrap_or_else(|| self.type_of_property(property))
    }

    /// False if it certainly takes no function. That is told part by part, since joining the parts' types is costly.
    pub(crate) fn may_hold_function(&self, property: PropertyRef<'p>) -> bool {
        match property.source {
            Source::Union(parts) | Source::Intersection(parts) => {
                parts.iter().any(|&property| self.may_hold_function(property))
            }
            _ => self.write_type(property).some(|member| self.is_callable(member)),
        }
    }

    pub(crate) fn with_readonly(&self, property: PropertyRef<'p>, mutability: Mutability) -> PropertyRef<'p> {
        if property.is(PropertyFlags::READONLY) == mutability.is_readonly() {
            return property;
        }
        self.new_property(
            property.name,
            property.flags ^ PropertyFlags::READONLY,
            property.declaration,
            property.source,
        )
    }

    /// The name that a key gives, if it is fixed.
    pub(crate) fn key_name(&self, key: Node<'p>) -> Option<Name> {
        match key.kind() {
            Kind::Key { name } | Kind::Binding { name, .. } => Some(name),
            Kind::ComputedKey { expression } => {
                self.well_known_symbol(key.at(expression)).or_else(|| self.name_of_key(self.key_type(key)))
            }
            Kind::Index { index, .. } => {
                let declared = || {
                    self.name_of_key(
                        self.type_of_symbol(
                            self.namespace_member(key.at(index))
                                .filter(|symbol| symbol.is(SymbolFlags::CONST | SymbolFlags::ALIAS))?,
                        ),
                    )
                };
                self.well_known_symbol(key.at(index)).or_else(declared)
            }
            _ => None,
        }
    }

    /// `Symbol.iterator` and the like are known by their spelling, which spares a look at `Symbol` itself.
    pub(crate) fn well_known_symbol(&self, node: Node<'p>) -> Option<Name> {
        let Kind::Member { object, name, .. } = node.kind() else { return None };
        node.at(object).is_global(known::SYMBOL).then(|| Name::new(&format!("__@{name}")))
    }

    pub(crate) fn key_type(&self, key: Node<'p>) -> Ty<'p> {
        match key.kind() {
            Kind::ComputedKey { expression } => self.regular(self.check_apart(key.at(expression))),
            _ => self.string_literal(key.name().unwrap_or(known::EMPTY)),
        }
    }

    /// The property that a literal or unique symbol names.
    pub(crate) fn name_of_key(&self, key: Ty<'p>) -> Option<Name> {
        match key.value() {
            Data::String(name) => Some(name),
            Data::Number(value) => Some(value.to_name()),
            Data::UniqueSymbol(declaration) => {
                let label = declaration.name().unwrap_or(known::EMPTY);
                let name = match declaration.parent().name() {
                    Some(known::SYMBOL_CONSTRUCTOR) => Name::new(&format!("__@{label}")),
                    _ => Name::new(&format!("__@{label}@{:x}.{}", declaration.file.key, declaration.id.0)),
                };
                self.tables.symbol_keys.set(name, key);
                Some(name)
            }
            _ => None,
        }
    }

    /// The literal or unique symbol that names a property.
    pub(crate) fn key_of_name(&self, name: Name) -> Ty<'p> {
        let Some(label) = name.as_str().strip_prefix("__@") else { return self.string_literal(name) };
        let well_known = || self.type_of_name(self.global_type(known::SYMBOL_CONSTRUCTOR, &[]), Name::new(label));
        self.tables.symbol_keys.get(&name).or_else(well_known).unwrap_or(self.types.symbol)
    }

    pub(crate) fn key_of_property(&self, property: PropertyRef<'p>) -> Ty<'p> {
        let written = property.declaration.and_then(Node::name_node);
        match (property.source, written.map(Node::kind), written) {
            (Source::Mapped { key, .. }, ..) if self.name_of_key(key) == Some(property.name) => key,
            // `{ [Gear.Low]: 1 }` has the enum's member for its key.
            (_, Some(Kind::ComputedKey { .. }), Some(key))
                if !property.name.is_symbol() && self.name_of_key(self.key_type(key)) == Some(property.name) =>
            {
                self.key_type(key)
            }
            (.., Some(key))
                if !key.text().starts_with(['"', '\'', '['])
                    && let Some(number) = property.name.as_number() =>
            {
                self.number_literal(number)
            }
            _ => self.key_of_name(property.name),
        }
    }
}
