//! Creates types, each only once.

use crate::checker::Checker;
use crate::members::property::{IndexInfo, PropertyRef, Source};
use crate::members::signature::SignatureRef;
use crate::node::Node;
use crate::store::{Id, cached};
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Data, Mutability, Shape, Ty};
use jslint_summary::{Language, SymbolFlags};
use jslint_tree::{Kind, Name, Number, known};
use rustc_hash::FxHasher;
use std::hash::{Hash, Hasher};

fn hash_node(node: Node, hasher: &mut FxHasher) {
    (node.file.key, node.id).hash(hasher);
}

/// A hash of a type's content that uses no address and no id, with the flags that it takes from its parts.
fn summarize(data: Data) -> (u64, TypeFlags) {
    let (mut hasher, mut inherited) = (FxHasher::default(), TypeFlags::empty());
    std::mem::discriminant(&data).hash(&mut hasher);
    let mut of_types = |types: &[Ty], hasher: &mut FxHasher| {
        for ty in types {
            ty.order.hash(hasher);
            inherited |= ty.flags & TypeFlags::PROPAGATED;
        }
    };
    let hasher = &mut hasher;
    match data {
        Data::Intrinsic(text) => text.hash(hasher),
        Data::NotKnown(reason) => reason.text().hash(hasher),
        Data::String(name) | Data::BigInt(name) => name.as_str().hash(hasher),
        Data::Number(value) => value.hash(hasher),
        Data::Bool(value) => value.hash(hasher),
        Data::Marker(which, inner) => (which as u8, inner.map(|ty| ty.order)).hash(hasher),
        Data::EnumMember { declaration, .. } | Data::UniqueSymbol(declaration) | Data::Param { declaration, .. } => {
            hash_node(declaration, hasher);
        }
        Data::Union(types) | Data::Intersection(types) | Data::Template(types) => of_types(types, hasher),
        Data::This(symbol) => symbol.declaration().into_iter().for_each(|node| hash_node(node, hasher)),
        Data::Reference { target: symbol, args, .. } | Data::Declared { symbol, args } => {
            symbol.declaration().into_iter().for_each(|node| hash_node(node, hasher));
            of_types(args, hasher);
        }
        Data::Mapped { node, args } | Data::Conditional { node, args } | Data::Recursive { node, args } => {
            hash_node(node, hasher);
            of_types(args, hasher);
        }
        Data::Tuple { elements, .. } => elements.iter().for_each(|element| of_types(&[element.ty], hasher)),
        Data::Shape(shape) => {
            shape.node.into_iter().for_each(|node| hash_node(node, hasher));
            for property in shape.properties {
                property.name.as_str().hash(hasher);
                if let Source::Known(ty) = property.source {
                    of_types(&[ty], hasher);
                }
            }
            shape.indexes.iter().for_each(|index| of_types(&[index.value], hasher));
        }
        Data::Keyof(ty) | Data::NoInfer(ty) | Data::StringMapping(_, ty) | Data::Evolving(ty) => {
            of_types(&[ty], hasher)
        }
        Data::Indexed { object, index } => of_types(&[object, index], hasher),
    }
    if let Data::Reference { this: Some(this), .. } = data {
        inherited |= this.flags & TypeFlags::HAS_VARIABLES;
    }
    if matches!(data, Data::Declared { .. } | Data::Mapped { .. } | Data::Conditional { .. } | Data::Recursive { .. }) {
        inherited -= TypeFlags::NEEDS_WIDENING;
    }
    // Intrinsic types take the small numbers.
    (hasher.finish() | 1 << 63, inherited)
}

impl<'p> Checker<'p> {
    pub(crate) fn new_type(&self, flags: TypeFlags, data: Data<'p>) -> Ty<'p> {
        let (order, inherited) = summarize(data);
        Ty::create(self.arena, &self.next_id, flags | inherited, data, order)
    }

    pub(crate) fn intern(&self, flags: TypeFlags, data: Data<'p>) -> Ty<'p> {
        self.intern_listing(flags, data, data.listed(), || data.listed())
    }

    /// Like `intern`, with `list` in place of the data's own. The list is copied only for a new type.
    pub(crate) fn intern_with(&self, flags: TypeFlags, data: Data<'p>, list: &[Ty<'p>]) -> Ty<'p> {
        self.intern_listing(flags, data, list, || self.slice(list))
    }

    #[inline]
    fn intern_listing(
        &self,
        flags: TypeFlags,
        data: Data<'p>,
        list: &[Ty<'p>],
        keep: impl FnOnce() -> &'p [Ty<'p>],
    ) -> Ty<'p> {
        let bare = data.with_listed(&[]);
        // A type's own flags also hold what it takes from its parts. For those, the hash tells what was given.
        let is_it = |ty: Ty<'p>| {
            ty.flags - TypeFlags::PROPAGATED == flags - TypeFlags::PROPAGATED
                && ty.data.listed() == list
                && ty.data.with_listed(&[]) == bare
        };
        self.tables.interned.get_or((flags, bare, list), is_it, || self.new_type(flags, data.with_listed(keep())))
    }

    /// The instance of a generic thing for these arguments, worked out once. They are copied only for a new one.
    pub(crate) fn instance(
        &self,
        generic: u64,
        args: &[Ty<'p>],
        create: impl FnOnce(&'p [Ty<'p>]) -> Ty<'p>,
    ) -> Ty<'p> {
        let is_it = |Id(&(owner, listed, _)): Id<'p, (u64, &[Ty<'p>], Ty<'p>)>| owner == generic && listed == args;
        let create = || {
            let args = self.slice(args);
            self.alloc((generic, args, create(args)))
        };
        self.tables.instantiations.get_or((generic, args), is_it, create).2
    }

    pub(crate) fn not_known(&self, reason: Reason) -> Ty<'p> {
        self.intern(TypeFlags::NOT_KNOWN, Data::NotKnown(reason))
    }

    pub(crate) fn string_literal(&self, value: Name) -> Ty<'p> {
        self.intern(TypeFlags::STRING_LITERAL, Data::String(value))
    }

    pub(crate) fn number_literal(&self, value: f64) -> Ty<'p> {
        self.intern(TypeFlags::NUMBER_LITERAL, Data::Number(Number::new(value)))
    }

    /// The type of a literal node, not fresh.
    pub(crate) fn literal(&self, kind: Kind) -> Option<Ty<'p>> {
        Some(match kind {
            Kind::String { value } => self.string_literal(value),
            Kind::Number { value } => self.number_literal(value.get()),
            Kind::BigInt { digits } => self.intern(TypeFlags::BIGINT_LITERAL, Data::BigInt(digits)),
            Kind::Bool { value: true } => self.types.yes,
            Kind::Bool { value: false } => self.types.no,
            _ => return None,
        })
    }

    pub(crate) fn fresh(&self, ty: Ty<'p>) -> Ty<'p> {
        match ty.data {
            Data::Bool(value) => [self.types.fresh_no, self.types.fresh_yes][usize::from(value)],
            data if ty.is(TypeFlags::LITERAL | TypeFlags::ENUM) => self.intern(ty.flags | TypeFlags::FRESH, data),
            _ => ty,
        }
    }

    /// The same literals, as types that do not widen.
    pub(crate) fn regular(&self, ty: Ty<'p>) -> Ty<'p> {
        match ty.data {
            _ if !ty.may_be(TypeFlags::FRESH) => ty,
            Data::Bool(value) => [self.types.no, self.types.yes][usize::from(value)],
            Data::Union(_) => self.map(ty, |member| self.regular(member)),
            data if ty.is(TypeFlags::LITERAL | TypeFlags::ENUM) => {
                cached(&ty.reduced, || self.intern(ty.flags - TypeFlags::FRESH, data))
            }
            _ => ty,
        }
    }

    pub(crate) fn reference(&self, target: SymbolRef<'p>, args: &[Ty<'p>]) -> Ty<'p> {
        self.intern_with(TypeFlags::OBJECT, Data::Reference { target, args: &[], this: None }, args)
    }

    /// An instance of a built-in class or interface.
    pub(crate) fn global_type(&self, name: Name, args: &[Ty<'p>]) -> Ty<'p> {
        match self.global(name).filter(|symbol| symbol.is(SymbolFlags::TYPE)) {
            Some(symbol) if args.is_empty() && self.generics(symbol).params.is_empty() => self.declared_type(symbol),
            Some(symbol) => self.apply_type_args(symbol, args, Language::TypeScript),
            None => self.not_known(Reason::BuiltInNotDeclared),
        }
    }

    pub(crate) fn is_global_type(&self, ty: Ty<'p>, name: Name) -> bool {
        ty.target().is_some_and(|target| target.name == name && self.global(name) == Some(target))
    }

    pub(crate) fn array(&self, element: Ty<'p>) -> Ty<'p> {
        self.array_with(element, Mutability::Mutable)
    }

    pub(crate) fn array_with(&self, element: Ty<'p>, mutability: Mutability) -> Ty<'p> {
        self.global_type(if mutability.is_readonly() { known::READONLY_ARRAY } else { known::ARRAY }, &[element])
    }

    pub(crate) fn any_array(&self) -> Ty<'p> {
        self.array(self.types.any)
    }

    /// The element type of an `Array` or a `ReadonlyArray`.
    pub(crate) fn array_element(&self, ty: Ty<'p>) -> Option<Ty<'p>> {
        let ty = self.unfold(ty);
        let is_array = self.is_global_type(ty, known::ARRAY) || self.is_global_type(ty, known::READONLY_ARRAY);
        ty.type_args().first().copied().filter(|_| is_array)
    }

    pub(crate) fn is_array_or_tuple(&self, ty: Ty<'p>) -> bool {
        self.unfold(ty).elements().is_some() || self.array_element(ty).is_some()
    }

    pub(crate) fn is_readonly_array(&self, ty: Ty<'p>) -> bool {
        let ty = self.unfold(ty);
        matches!(ty.data, Data::Tuple { mutability: Mutability::Readonly, .. })
            || self.is_global_type(ty, known::READONLY_ARRAY)
    }

    pub(crate) fn is_array_like(&self, ty: Ty<'p>) -> bool {
        self.is_array_or_tuple(ty)
            || (!ty.is(TypeFlags::NULLISH)
                && self.is_assignable(ty, self.array_with(self.types.any, Mutability::Readonly)))
    }

    pub(crate) fn with_flags(&self, ty: Ty<'p>, flags: TypeFlags) -> Ty<'p> {
        if ty.is(TypeFlags::OBJECT) { self.intern(TypeFlags::OBJECT | flags, ty.data) } else { ty }
    }

    /// An object type with these members. The same members give the same type.
    pub(crate) fn object_type(
        &self,
        flags: TypeFlags,
        node: Option<Node<'p>>,
        properties: &[PropertyRef<'p>],
        indexes: &[IndexInfo<'p>],
    ) -> Ty<'p> {
        let mut hasher = FxHasher::default();
        (flags, node, indexes).hash(&mut hasher);
        properties.iter().for_each(|property| property.identity().hash(&mut hasher));
        let key = hasher.finish();
        let is_same = |ty: &Ty<'p>| match ty.data {
            Data::Shape(shape) => {
                (shape.node, shape.indexes) == (node, indexes)
                    && shape
                        .properties
                        .iter()
                        .map(|property| property.identity())
                        .eq(properties.iter().map(|property| property.identity()))
            }
            _ => false,
        };
        self.tables.shapes.get(&key).filter(is_same).unwrap_or_else(|| {
            let shape =
                Shape { node, properties: self.slice(properties), indexes: self.slice(indexes), ..Shape::default() };
            let is_open = properties.iter().any(|property| property.may_have_variables());
            let flags = flags | TypeFlags::OBJECT | if is_open { TypeFlags::HAS_VARIABLES } else { TypeFlags::empty() };
            let ty = self.new_type(flags, Data::Shape(self.alloc(shape)));
            self.tables.shapes.set(key, ty);
            ty
        })
    }

    /// A type with the members of `shape`, which has signatures.
    pub(crate) fn callable_type(&self, flags: TypeFlags, shape: Shape<'p>) -> Ty<'p> {
        self.new_type(TypeFlags::OBJECT | TypeFlags::HAS_VARIABLES | flags, Data::Shape(self.alloc(shape)))
    }

    pub(crate) fn function_type(&self, signature: SignatureRef<'p>) -> Ty<'p> {
        self.instance(signature.address(), &[], |_| {
            let shape = Shape { node: signature.declaration, calls: self.slice(&[signature]), ..Shape::default() };
            self.callable_type(TypeFlags::empty(), shape)
        })
    }

    /// Whether this is `{}`, as opposed to an interface with no members.
    pub(crate) fn is_empty_anonymous(&self, ty: Ty<'p>) -> bool {
        match ty.data {
            Data::Shape(shape) => {
                ty != self.types.any_function
                    && shape.properties.len() + shape.indexes.len() + shape.calls.len() + shape.constructs.len() == 0
            }
            _ => false,
        }
    }

    pub(crate) fn is_empty_object(&self, ty: Ty<'p>) -> bool {
        match ty.data {
            Data::Union(members) => members.iter().any(|&member| self.is_empty_object(member)),
            Data::Intersection(parts) => parts.iter().all(|&part| self.is_empty_object(part)),
            _ if ty.is(TypeFlags::OBJECT) => {
                ty != self.types.any_function
                    && !self.is_generic_mapped(ty)
                    && !self.is_callable(ty)
                    && self.index_infos(ty).is_empty()
                    && self.properties(ty).is_empty()
            }
            _ => ty.is(TypeFlags::NON_PRIMITIVE),
        }
    }
}
