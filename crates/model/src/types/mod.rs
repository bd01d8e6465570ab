//! What a type is.

mod construct;
mod intersection;
pub(crate) mod tuple;
mod union;
mod widen;

use crate::members::signature::Signatures;
use crate::prelude::*;
use crate::store::Id;
use bumpalo::Bump;
use jslint_tree::Number;

pub type Ty<'p> = Id<'p, Type<'p>>;
pub(crate) type Types<'p> = SmallVec<[Ty<'p>; 8]>;

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct TypeFlags: u64 {
        /// Also set on "not known", which behaves as `any` and spreads like it.
        const ANY = 1;
        const NOT_KNOWN = 1 << 1;
        const UNKNOWN = 1 << 2;
        const NEVER = 1 << 3;
        const STRING = 1 << 4;
        const NUMBER = 1 << 5;
        const BIGINT = 1 << 6;
        const SYMBOL = 1 << 7;
        const STRING_LITERAL = 1 << 8;
        const NUMBER_LITERAL = 1 << 9;
        const BIGINT_LITERAL = 1 << 10;
        const BOOLEAN_LITERAL = 1 << 11;
        const UNIQUE_SYMBOL = 1 << 12;
        /// A member of an enum, together with the flag of its value if that is constant.
        const ENUM = 1 << 13;
        const COMPUTED_ENUM = 1 << 14;
        const VOID = 1 << 15;
        const UNDEFINED = 1 << 16;
        const NULL = 1 << 17;
        /// The `object` keyword.
        const NON_PRIMITIVE = 1 << 18;
        const OBJECT = 1 << 19;
        const UNION = 1 << 20;
        const INTERSECTION = 1 << 21;
        const PARAM = 1 << 22;
        const KEYOF = 1 << 23;
        const INDEXED = 1 << 24;
        const CONDITIONAL = 1 << 25;
        const NO_INFER = 1 << 26;
        const TEMPLATE = 1 << 27;
        const STRING_MAPPING = 1 << 28;

        /// A literal straight from an expression, which widens where it is stored.
        const FRESH = 1 << 32;
        const OBJECT_LITERAL = 1 << 33;
        const ARRAY_LITERAL = 1 << 34;
        /// Implied by a destructuring pattern.
        const FROM_PATTERN = 1 << 35;
        const HAS_VARIABLES = 1 << 36;
        const NEEDS_WIDENING = 1 << 37;
        /// Holds a placeholder for a callback that has not been checked yet.
        const NON_INFERRABLE = 1 << 38;
        const PROPAGATED = Self::HAS_VARIABLES.bits() | Self::NEEDS_WIDENING.bits() | Self::NON_INFERRABLE.bits();

        const ANY_OR_UNKNOWN = Self::ANY.bits() | Self::UNKNOWN.bits();
        const NULLISH = Self::NULL.bits() | Self::UNDEFINED.bits();
        const VOID_LIKE = Self::VOID.bits() | Self::UNDEFINED.bits();
        const LITERAL = Self::STRING_LITERAL.bits() | Self::NUMBER_LITERAL.bits() | Self::BIGINT_LITERAL.bits()
            | Self::BOOLEAN_LITERAL.bits();
        const UNIT = Self::LITERAL.bits() | Self::UNIQUE_SYMBOL.bits() | Self::NULLISH.bits() | Self::ENUM.bits();
        const PATTERN = Self::TEMPLATE.bits() | Self::STRING_MAPPING.bits();
        const STRING_LIKE = Self::STRING.bits() | Self::STRING_LITERAL.bits() | Self::PATTERN.bits();
        const NUMBER_LIKE = Self::NUMBER.bits() | Self::NUMBER_LITERAL.bits() | Self::COMPUTED_ENUM.bits();
        const BIGINT_LIKE = Self::BIGINT.bits() | Self::BIGINT_LITERAL.bits();
        const SYMBOL_LIKE = Self::SYMBOL.bits() | Self::UNIQUE_SYMBOL.bits();
        const PRIMITIVE = Self::STRING_LIKE.bits() | Self::NUMBER_LIKE.bits() | Self::BIGINT_LIKE.bits()
            | Self::SYMBOL_LIKE.bits() | Self::BOOLEAN_LITERAL.bits() | Self::VOID.bits() | Self::NULLISH.bits();
        const COMPOSITE = Self::UNION.bits() | Self::INTERSECTION.bits();
        const VARIABLE = Self::PARAM.bits() | Self::INDEXED.bits();
        /// Stands for some type that is not settled yet.
        const DEFERRED = Self::VARIABLE.bits() | Self::CONDITIONAL.bits() | Self::NO_INFER.bits();
        const INSTANTIABLE = Self::DEFERRED.bits() | Self::KEYOF.bits() | Self::PATTERN.bits();
        const STRUCTURED = Self::OBJECT.bits() | Self::COMPOSITE.bits();
    }
}

pub struct Type<'p> {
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
    pub(crate) properties: Cell<Option<&'p [Prop<'p>]>>,
    pub(crate) found: crate::members::found::Found<'p>,
    pub(crate) signatures: Cell<Option<&'p Signatures<'p>>>,
    pub(crate) indexes: Cell<Option<&'p [IndexInfo<'p>]>>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Data<'p> {
    Intrinsic(&'static str),
    /// With the reason.
    NotKnown(&'static str),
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
        target: Sym<'p>,
        args: &'p [Ty<'p>],
        this: Option<Ty<'p>>,
    },
    Tuple {
        elements: &'p [Element<'p>],
        readonly: bool,
    },
    /// An array or tuple in an alias that holds the alias itself, so that its elements have to wait.
    Recursive {
        node: Node<'p>,
        args: &'p [Ty<'p>],
    },
    /// An object type or function type as written, or the value of a function, class, enum or module.
    /// `args` stand for the type parameters around its declaration.
    Declared {
        symbol: Sym<'p>,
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
    This(Sym<'p>),
    /// A stand-in for measuring variance, with its constraint.
    Marker(u8, Option<Ty<'p>>),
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
    pub(crate) properties: &'p [Prop<'p>],
    pub(crate) indexes: &'p [IndexInfo<'p>],
    pub(crate) calls: &'p [Sig<'p>],
    pub(crate) constructs: &'p [Sig<'p>],
}

impl<'p> Ty<'p> {
    fn create(arena: &'p Bump, ids: &Cell<u32>, flags: T, data: Data<'p>, order: u64) -> Ty<'p> {
        let parts = if let Data::Union(parts) | Data::Intersection(parts) = data { parts } else { &[] };
        let ty = Id(&*arena.alloc(Type {
            flags,
            member_flags: parts.iter().fold(flags, |all, part| all | part.member_flags),
            data,
            order,
            id: ids.replace(ids.get() + 1),
            facts: Cell::new(Facts::empty()),
            members: Cell::new(parts),
            properties: Cell::new(None),
            found: Default::default(),
            signatures: Cell::new(None),
            indexes: Cell::new(None),
            reduced: Cell::new(None),
        }));
        if !flags.intersects(T::UNION | T::NEVER) {
            ty.members.set(std::slice::from_ref(arena.alloc(ty)));
        }
        ty
    }

    #[inline]
    pub fn is(self, flags: TypeFlags) -> bool {
        self.flags.intersects(flags)
    }

    /// Whether it, or any member of it as a union or an intersection, has one of the flags.
    #[inline]
    pub fn may_be(self, flags: TypeFlags) -> bool {
        self.member_flags.intersects(flags)
    }

    /// The members of a union; none for `never`; else the type itself.
    #[inline]
    pub fn members(self) -> &'p [Ty<'p>] {
        self.0.members.get()
    }

    /// The members of an intersection, or the type itself.
    pub fn parts(self) -> SmallVec<[Ty<'p>; 4]> {
        if let Data::Intersection(parts) = self.data {
            SmallVec::from_slice(parts)
        } else {
            SmallVec::from_buf_and_len([self; 4], 1)
        }
    }

    pub fn some(self, test: impl FnMut(Ty<'p>) -> bool) -> bool {
        self.members().iter().copied().any(test)
    }

    /// False for `never`.
    pub fn every(self, test: impl FnMut(Ty<'p>) -> bool) -> bool {
        !self.is(T::NEVER) && self.members().iter().copied().all(test)
    }

    pub(crate) fn sort_key(self) -> (u64, u32) {
        (self.order, self.id)
    }

    pub fn has_member(self, member: Ty<'p>) -> bool {
        self.members().binary_search_by_key(&member.sort_key(), |it| it.sort_key()).is_ok()
    }

    pub fn is_known(self) -> bool {
        !self.is(T::NOT_KNOWN)
    }

    /// Whether it is "not known" where the compiler has an error and goes on with `any`.
    pub(crate) fn is_error(self) -> bool {
        matches!(self.data, Data::NotKnown("the property was not found" | "it depends on itself"))
    }

    /// The value of a literal or of an enum's member.
    pub fn value(self) -> Data<'p> {
        if let Data::EnumMember { value, .. } = self.data { value.data } else { self.data }
    }

    /// The class or interface that it is an instance of.
    pub fn target(self) -> Option<Sym<'p>> {
        if let Data::Reference { target, .. } = self.data { Some(target) } else { None }
    }

    /// The function, class, enum or module that it is the value of.
    pub fn symbol(self) -> Option<Sym<'p>> {
        if let Data::Declared { symbol, .. } = self.data { Some(symbol) } else { None }
    }

    pub fn type_args(self) -> &'p [Ty<'p>] {
        if let Data::Reference { args, .. } = self.data { args } else { &[] }
    }

    pub fn elements(self) -> Option<&'p [Element<'p>]> {
        if let Data::Tuple { elements, .. } = self.data { Some(elements) } else { None }
    }

    /// Whether every member is a single value.
    pub(crate) fn is_literal(self) -> bool {
        self.every(|member| member.is(T::UNIT))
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
                let shape = |flags| create(T::OBJECT | flags, Data::Shape(Id(arena.alloc(Shape::default()))));
                $(let $name = create($flags, $data);)*
                let mut all = Intrinsics {
                    empty_object: shape(T::empty()),
                    any_function: shape(T::NON_INFERRABLE),
                    boolean: shape(T::empty()),
                    $($name,)*
                };
                all.boolean = create(T::UNION, Data::Union(arena.alloc([all.yes, all.no])));
                all
            }
        }
    };
}

intrinsics! {
    any: T::ANY, Data::Intrinsic("any");
    /// The declared type of a variable that takes its type from what is assigned to it.
    auto: T::ANY | T::NON_INFERRABLE, Data::Intrinsic("any");
    /// Stands for every type, when asking whether a conditional type could ever hold.
    wildcard: T::ANY, Data::Intrinsic("any");
    circular: T::ANY | T::NOT_KNOWN, Data::NotKnown("it depends on itself");
    too_complex: T::ANY | T::NOT_KNOWN, Data::NotKnown("it is too complex");
    unknown: T::UNKNOWN, Data::Intrinsic("unknown");
    never: T::NEVER, Data::Intrinsic("never");
    /// The element type of `[]`.
    implicit_never: T::NEVER, Data::Intrinsic("never");
    /// Stands for a type that inference has not found yet.
    silent_never: T::NEVER | T::NON_INFERRABLE, Data::Intrinsic("never");
    /// The type of anything in code that cannot be reached.
    unreachable: T::NEVER, Data::Intrinsic("never");
    string: T::STRING, Data::Intrinsic("string");
    number: T::NUMBER, Data::Intrinsic("number");
    bigint: T::BIGINT, Data::Intrinsic("bigint");
    symbol: T::SYMBOL, Data::Intrinsic("symbol");
    object: T::NON_PRIMITIVE, Data::Intrinsic("object");
    void: T::VOID, Data::Intrinsic("void");
    null: T::NULL, Data::Intrinsic("null");
    undefined: T::UNDEFINED, Data::Intrinsic("undefined");
    /// The `undefined` of an optional chain that was cut short, which later links do not see.
    skipped: T::UNDEFINED, Data::Intrinsic("undefined");
    yes: T::BOOLEAN_LITERAL, Data::Bool(true);
    no: T::BOOLEAN_LITERAL, Data::Bool(false);
    fresh_yes: T::BOOLEAN_LITERAL | T::FRESH, Data::Bool(true);
    fresh_no: T::BOOLEAN_LITERAL | T::FRESH, Data::Bool(false);
}
