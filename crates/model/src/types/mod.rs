//! What a type is.

pub(crate) mod construct;
pub(crate) mod flags;
mod intersection;
pub(crate) mod reason;
pub(crate) mod tuple;
pub(crate) mod union;
pub(crate) mod widen;

use crate::flow::facts::Facts;
use crate::generics::instantiate::Mapper;
use crate::members::property::{IndexInfo, PropertyRef};
use crate::members::signature::{SignatureRef, Signatures};
use crate::node::Node;
use crate::store::{Id, LazyList};
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use bumpalo::Bump;
use jslint_tree::{Name, Number};
use smallvec::SmallVec;
use std::cell::Cell;

pub type Ty<'p> = Id<'p, TypeRecord<'p>>;
pub(crate) type Types<'p> = SmallVec<[Ty<'p>; 8]>;

pub struct TypeRecord<'p> {
    pub flags: TypeFlags,
    /// The flags of all its members, for a union or an intersection; else its own.
    pub(crate) member_flags: TypeFlags,
    pub data: Data<'p>,
    /// Sorts a union's members. It derives from the type's content, so that every thread agrees on it.
    pub(crate) order: u64,
    /// Grows with each type that is created.
    pub(crate) id: u32,
    pub(crate) facts: Cell<Facts>,
    /// An intersection without what cannot be, or a fresh literal as a regular one.
    pub(crate) reduced: Cell<Option<Ty<'p>>>,
    members: Cell<&'p [Ty<'p>]>,
    /// What an instance extends.
    pub(crate) bases: LazyList<'p, Ty<'p>>,
    pub(crate) properties: LazyList<'p, PropertyRef<'p>>,
    pub(crate) found: crate::members::found::Found<'p>,
    pub(crate) signatures: Cell<Option<&'p Signatures<'p>>>,
    pub(crate) indexes: LazyList<'p, IndexInfo<'p>>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Data<'p> {
    Intrinsic(&'static str),
    NotKnown(Reason),
    String(Name),
    Number(Number),
    BigInt(Name),
    Bool(bool),
    EnumMember {
        declaration: Node<'p>,
        value: Ty<'p>,
    },
    UniqueSymbol(Node<'p>),
    Union(&'p [Ty<'p>]),
    Intersection(&'p [Ty<'p>]),
    /// An instance of a class or an interface. `this` is set where it is viewed as the base of another type.
    Reference {
        target: SymbolRef<'p>,
        args: &'p [Ty<'p>],
        this: Option<Ty<'p>>,
    },
    Tuple {
        elements: &'p [Element<'p>],
        mutability: Mutability,
    },
    /// An array or tuple in an alias that holds the alias itself, so that its elements have to wait.
    Recursive {
        node: Node<'p>,
        args: &'p [Ty<'p>],
    },
    /// An object type or function type as written, or the value of a function, class, enum or module.
    /// `args` stand for the type parameters around its declaration.
    Declared {
        symbol: SymbolRef<'p>,
        args: &'p [Ty<'p>],
    },
    /// An object type that is computed.
    Shape(Id<'p, Shape<'p>>),
    Mapped {
        node: Node<'p>,
        args: &'p [Ty<'p>],
    },
    Conditional {
        node: Node<'p>,
        args: &'p [Ty<'p>],
    },
    /// `copy` is set for the parameter of a signature whose surroundings were instantiated.
    Param {
        declaration: Node<'p>,
        copy: Option<Id<'p, Cell<Mapper<'p>>>>,
    },
    This(SymbolRef<'p>),
    /// A stand-in for a type argument, with its constraint.
    Marker(Marker, Option<Ty<'p>>),
    Keyof(Ty<'p>),
    Indexed {
        object: Ty<'p>,
        index: Ty<'p>,
    },
    NoInfer(Ty<'p>),
    /// String literals and holes in turn, starting and ending with a literal.
    Template(&'p [Ty<'p>]),
    StringMapping(Name, Ty<'p>),
    /// An array that starts as `[]`, with what has been put in so far.
    Evolving(Ty<'p>),
}

impl<'p> Data<'p> {
    /// The type arguments of an instance, or the parts of an intersection or a template.
    pub(crate) fn listed(self) -> &'p [Ty<'p>] {
        match self {
            Data::Reference { args, .. }
            | Data::Recursive { args, .. }
            | Data::Declared { args, .. }
            | Data::Mapped { args, .. }
            | Data::Conditional { args, .. }
            | Data::Intersection(args)
            | Data::Template(args) => args,
            _ => &[],
        }
    }

    /// The same with another list.
    pub(crate) fn with_listed(mut self, list: &'p [Ty<'p>]) -> Data<'p> {
        if let Data::Reference { args, .. }
        | Data::Recursive { args, .. }
        | Data::Declared { args, .. }
        | Data::Mapped { args, .. }
        | Data::Conditional { args, .. }
        | Data::Intersection(args)
        | Data::Template(args) = &mut self
        {
            *args = list;
        }
        self
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Slot {
    Required,
    Optional,
    /// `...T[]`, where the element's type is `T`.
    Rest,
    /// `...T`, where `T` is generic.
    Variadic,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Mutability {
    Mutable,
    Readonly,
}

impl Mutability {
    pub fn readonly_if(condition: bool) -> Mutability {
        if condition { Mutability::Readonly } else { Mutability::Mutable }
    }

    pub fn is_readonly(self) -> bool {
        self == Mutability::Readonly
    }
}

/// The first three measure variance.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Marker {
    Wide,
    Narrow,
    Unrelated,
    /// The `T[K]` of a mapped type that is run backwards.
    MappedValue,
    /// The type parameter that it holds, without its constraint.
    Unbounded,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Element<'p> {
    pub ty: Ty<'p>,
    pub slot: Slot,
}

impl Element<'_> {
    pub fn is_fixed(&self) -> bool {
        matches!(self.slot, Slot::Required | Slot::Optional)
    }
}

#[derive(Clone, Copy, Default)]
pub struct Shape<'p> {
    /// The literal that it comes from.
    pub node: Option<Node<'p>>,
    pub(crate) properties: &'p [PropertyRef<'p>],
    pub(crate) indexes: &'p [IndexInfo<'p>],
    pub(crate) calls: &'p [SignatureRef<'p>],
    pub(crate) constructs: &'p [SignatureRef<'p>],
}

impl<'p> Ty<'p> {
    fn create(arena: &'p Bump, ids: &Cell<u32>, flags: TypeFlags, data: Data<'p>, order: u64) -> Ty<'p> {
        let parts = if let Data::Union(parts) | Data::Intersection(parts) = data { parts } else { &[] };
        let ty = Id(&*arena.alloc(TypeRecord {
            flags,
            member_flags: parts.iter().fold(flags, |all, part| all | part.member_flags),
            data,
            order,
            id: ids.replace(ids.get() + 1),
            facts: Cell::new(Facts::empty()),
            members: Cell::new(parts),
            bases: LazyList::default(),
            properties: LazyList::default(),
            found: Default::default(),
            signatures: Cell::new(None),
            indexes: LazyList::default(),
            reduced: Cell::new(None),
        }));
        if !flags.intersects(TypeFlags::UNION | TypeFlags::NEVER) {
            ty.members.set(std::slice::from_ref(arena.alloc(ty)));
        }
        ty
    }

    #[inline]
    pub(crate) fn is(self, flags: TypeFlags) -> bool {
        self.flags.intersects(flags)
    }

    /// Whether it, or any member of it as a union or an intersection, has one of the flags.
    #[inline]
    pub(crate) fn may_be(self, flags: TypeFlags) -> bool {
        self.member_flags.intersects(flags)
    }

    /// The members of a union; none for `never`; else the type itself.
    #[inline]
    pub(crate) fn members(self) -> &'p [Ty<'p>] {
        self.0.members.get()
    }

    /// The members of an intersection, or the type itself.
    pub(crate) fn parts(self) -> SmallVec<[Ty<'p>; 4]> {
        if let Data::Intersection(parts) = self.data {
            SmallVec::from_slice(parts)
        } else {
            SmallVec::from_buf_and_len([self; 4], 1)
        }
    }

    #[inline]
    pub(crate) fn some_part(self, mut test: impl FnMut(Ty<'p>) -> bool) -> bool {
        if let Data::Intersection(parts) = self.data { parts.iter().copied().any(test) } else { test(self) }
    }

    pub(crate) fn some(self, test: impl FnMut(Ty<'p>) -> bool) -> bool {
        self.members().iter().copied().any(test)
    }

    /// False for `never`.
    pub(crate) fn every(self, test: impl FnMut(Ty<'p>) -> bool) -> bool {
        !self.is(TypeFlags::NEVER) && self.members().iter().copied().all(test)
    }

    pub(crate) fn sort_key(self) -> (u64, u32) {
        (self.order, self.id)
    }

    pub(crate) fn has_member(self, member: Ty<'p>) -> bool {
        self.members().binary_search_by_key(&member.sort_key(), |ty| ty.sort_key()).is_ok()
    }

    pub(crate) fn is_known(self) -> bool {
        !self.is(TypeFlags::NOT_KNOWN)
    }

    /// Whether it is "not known" where the compiler has an error and goes on with `any`.
    pub(crate) fn is_error(self) -> bool {
        self.reason().is_some_and(Reason::is_compiler_error)
    }

    pub(crate) fn reason(self) -> Option<Reason> {
        if let Data::NotKnown(reason) = self.data { Some(reason) } else { None }
    }

    /// The value of a literal or of an enum's member.
    pub(crate) fn value(self) -> Data<'p> {
        if let Data::EnumMember { value, .. } = self.data { value.data } else { self.data }
    }

    /// The class or interface that it is an instance of.
    pub(crate) fn target(self) -> Option<SymbolRef<'p>> {
        if let Data::Reference { target, .. } = self.data { Some(target) } else { None }
    }

    /// The function, class, enum or module that it is the value of.
    pub(crate) fn symbol(self) -> Option<SymbolRef<'p>> {
        if let Data::Declared { symbol, .. } = self.data { Some(symbol) } else { None }
    }

    pub(crate) fn type_args(self) -> &'p [Ty<'p>] {
        if let Data::Reference { args, .. } = self.data { args } else { &[] }
    }

    pub(crate) fn elements(self) -> Option<&'p [Element<'p>]> {
        if let Data::Tuple { elements, .. } = self.data { Some(elements) } else { None }
    }

    /// Whether every member is a single value.
    pub(crate) fn is_literal(self) -> bool {
        self.every(|member| member.is(TypeFlags::UNIT))
    }
}

macro_rules! intrinsics {
    ($($(#[$doc:meta])* $name:ident: $flags:expr, $data:expr;)*) => {
        /// The types that exist from the start.
        pub struct Intrinsics<'p> {
            $($(#[$doc])* pub $name: Ty<'p>,)*
            pub boolean: Ty<'p>,
            /// `{}`
            pub empty_object: Ty<'p>,
            /// Stands for a callback until its parameters can be typed.
            pub(crate) any_function: Ty<'p>,
        }

        impl<'p> Intrinsics<'p> {
            pub(crate) fn new(arena: &'p Bump, ids: &Cell<u32>) -> Self {
                let create = |flags, data| Ty::create(arena, ids, flags, data, ids.get().into());
                let shape = |flags| create(TypeFlags::OBJECT | flags, Data::Shape(Id(arena.alloc(Shape::default()))));
                $(let $name = create($flags, $data);)*
                let mut all = Intrinsics {
                    empty_object: shape(TypeFlags::empty()),
                    any_function: shape(TypeFlags::NON_INFERRABLE),
                    boolean: shape(TypeFlags::empty()),
                    $($name,)*
                };
                all.boolean = create(TypeFlags::UNION, Data::Union(arena.alloc([all.yes, all.no])));
                all
            }
        }
    };
}

intrinsics! {
    any: TypeFlags::ANY, Data::Intrinsic("any");
    /// The declared type of a variable that takes its type from what is assigned to it.
    auto: TypeFlags::ANY | TypeFlags::NON_INFERRABLE, Data::Intrinsic("any");
    /// Stands for every type, when asking whether a conditional type could ever hold.
    wildcard: TypeFlags::ANY, Data::Intrinsic("any");
    circular: TypeFlags::NOT_KNOWN, Data::NotKnown(Reason::Circular);
    too_complex: TypeFlags::NOT_KNOWN, Data::NotKnown(Reason::TooComplex);
    unknown: TypeFlags::UNKNOWN, Data::Intrinsic("unknown");
    never: TypeFlags::NEVER, Data::Intrinsic("never");
    /// The element type of `[]`.
    implicit_never: TypeFlags::NEVER, Data::Intrinsic("never");
    /// Stands for a type that inference has not found yet.
    silent_never: TypeFlags::NEVER | TypeFlags::NON_INFERRABLE, Data::Intrinsic("never");
    /// The type of anything in code that cannot be reached.
    unreachable: TypeFlags::NEVER, Data::Intrinsic("never");
    string: TypeFlags::STRING, Data::Intrinsic("string");
    number: TypeFlags::NUMBER, Data::Intrinsic("number");
    bigint: TypeFlags::BIGINT, Data::Intrinsic("bigint");
    symbol: TypeFlags::SYMBOL, Data::Intrinsic("symbol");
    object: TypeFlags::NON_PRIMITIVE, Data::Intrinsic("object");
    void: TypeFlags::VOID, Data::Intrinsic("void");
    null: TypeFlags::NULL, Data::Intrinsic("null");
    undefined: TypeFlags::UNDEFINED, Data::Intrinsic("undefined");
    /// The `undefined` of an optional chain that was cut short, which later links do not see.
    skipped: TypeFlags::UNDEFINED, Data::Intrinsic("undefined");
    yes: TypeFlags::BOOLEAN_LITERAL, Data::Bool(true);
    no: TypeFlags::BOOLEAN_LITERAL, Data::Bool(false);
    fresh_yes: TypeFlags::BOOLEAN_LITERAL | TypeFlags::FRESH, Data::Bool(true);
    fresh_no: TypeFlags::BOOLEAN_LITERAL | TypeFlags::FRESH, Data::Bool(false);
}
