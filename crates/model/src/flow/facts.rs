//! What tests can be true of a type's values.

use crate::checker::Checker;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Ty};
use jslint_tree::{Name, known};

bitflags::bitflags! {
    /// Each fact says that some value of the type passes the test.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Facts: u32 {
        /// One bit for each `Typeof` but `Undefined`, for `typeof x === name`.
        const TYPEOF_IS = 0x7F;
        /// The same for `typeof x !== name`.
        const TYPEOF_IS_NOT = 0x7F << 8;
        const EQ_UNDEFINED = 1 << 16;
        const EQ_NULL = 1 << 17;
        const EQ_NULLISH = 1 << 18;
        const NE_UNDEFINED = 1 << 19;
        const NE_NULL = 1 << 20;
        const NE_NULLISH = 1 << 21;
        const TRUTHY = 1 << 22;
        const FALSY = 1 << 23;
        /// These two hold only of the types themselves, not of `any` or `unknown`.
        const IS_UNDEFINED = 1 << 24;
        const IS_NULL = 1 << 25;
        const IS_NULLISH = Self::IS_UNDEFINED.bits() | Self::IS_NULL.bits();
        const PRESENT = Self::NE_UNDEFINED.bits() | Self::NE_NULL.bits() | Self::NE_NULLISH.bits();
    }
}

/// What `typeof` can give.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Typeof {
    String,
    Number,
    BigInt,
    Boolean,
    Symbol,
    Object,
    Function,
    Undefined,
}

impl Typeof {
    pub const ALL: [(Typeof, &str); 8] = [
        (Typeof::String, "string"),
        (Typeof::Number, "number"),
        (Typeof::BigInt, "bigint"),
        (Typeof::Boolean, "boolean"),
        (Typeof::Symbol, "symbol"),
        (Typeof::Object, "object"),
        (Typeof::Function, "function"),
        (Typeof::Undefined, "undefined"),
    ];

    pub fn named(name: Name) -> Option<Typeof> {
        Typeof::ALL.iter().find(|(_, text)| *text == name.as_str()).map(|&(which, _)| which)
    }

    /// That `typeof x` is this.
    pub fn is(self) -> Facts {
        if self == Typeof::Undefined { Facts::EQ_UNDEFINED } else { Facts::from_bits_retain(1 << self as u32) }
    }

    pub fn is_not(self) -> Facts {
        if self == Typeof::Undefined { Facts::NE_UNDEFINED } else { Facts::from_bits_retain(1 << 8 << self as u32) }
    }

    /// That it is this, and so none of the others.
    fn only(self) -> Facts {
        self.is() | (Facts::TYPEOF_IS_NOT - self.is_not())
    }
}

impl<'p> Checker<'p> {
    pub(crate) fn has_facts(&self, ty: Ty<'p>, facts: Facts) -> bool {
        self.facts(ty).intersects(facts)
    }

    pub(crate) fn facts(&self, ty: Ty<'p>) -> Facts {
        if ty.facts.get().is_empty() {
            ty.facts.set(self.find_facts(ty));
        }
        ty.facts.get()
    }

    /// The compiler's `getTypeFacts`.
    fn find_facts(&self, ty: Ty<'p>) -> Facts {
        let ty = if ty.is(TypeFlags::INSTANTIABLE | TypeFlags::INTERSECTION) {
            self.base_constraint(ty).unwrap_or(self.types.unknown)
        } else {
            ty
        };
        let anything = Facts::all() - Facts::IS_NULLISH;
        let primitives = [
            (TypeFlags::STRING_LIKE, Typeof::String),
            (TypeFlags::NUMBER_LIKE, Typeof::Number),
            (TypeFlags::BIGINT_LIKE, Typeof::BigInt),
            (TypeFlags::BOOLEAN_LITERAL, Typeof::Boolean),
            (TypeFlags::SYMBOL_LIKE, Typeof::Symbol),
        ];
        if let Some((_, which)) = primitives.into_iter().find(|&(flags, _)| ty.is(flags)) {
            let truth = match ty.value() {
                Data::String(text) => Some(text != known::EMPTY),
                Data::Number(value) => Some(value.get() != 0.0),
                Data::BigInt(digits) => Some(digits.as_str() != "0"),
                Data::Bool(value) => Some(value),
                _ => ty.is(TypeFlags::SYMBOL_LIKE).then_some(true),
            };
            let truth = truth.map_or(Facts::TRUTHY | Facts::FALSY, |it| if it { Facts::TRUTHY } else { Facts::FALSY });
            return which.only() | Facts::PRESENT | truth;
        }
        let nullish = Facts::EQ_NULLISH | Facts::FALSY;
        match ty.data {
            Data::Union(members) => members.iter().fold(Facts::empty(), |all, &member| all | self.facts(member)),
            Data::Intersection(parts) => {
                // A brand on a primitive says nothing about the value.
                let counted = || {
                    parts
                        .iter()
                        .filter(|part| !(ty.may_be(TypeFlags::PRIMITIVE) && part.is(TypeFlags::OBJECT)))
                        .map(|&part| self.facts(part))
                };
                // `Point & (() => void)` is a function, if just one part is.
                let from_any = Typeof::Function.is() | Typeof::Object.is_not();
                (counted().fold(Facts::empty(), |all, it| all | it) & from_any)
                    | (counted().fold(Facts::all(), |all, it| all & it) - from_any)
            }
            _ if ty.is(TypeFlags::NEVER) => Facts::empty(),
            _ if ty.is(TypeFlags::VOID_LIKE) => {
                let is_undefined = if ty.is(TypeFlags::UNDEFINED) { Facts::IS_UNDEFINED } else { Facts::empty() };
                Facts::TYPEOF_IS_NOT | nullish | Facts::EQ_UNDEFINED | Facts::NE_NULL | is_undefined
            }
            _ if ty.is(TypeFlags::NULL) => {
                Typeof::Object.only() | nullish | Facts::EQ_NULL | Facts::NE_UNDEFINED | Facts::IS_NULL
            }
            // `{}` holds `0` and `""` too.
            _ if self.is_empty_anonymous(ty) => anything - Facts::EQ_UNDEFINED - Facts::EQ_NULL - Facts::EQ_NULLISH,
            _ if ty.is(TypeFlags::OBJECT | TypeFlags::NON_PRIMITIVE) => {
                let is_function = ty.is(TypeFlags::OBJECT) && self.is_function_object(ty);
                let which = if is_function { Typeof::Function } else { Typeof::Object };
                which.only() | Facts::PRESENT | Facts::TRUTHY
            }
            _ => anything,
        }
    }

    /// The members that have one of the facts.
    pub(crate) fn with_facts(&self, ty: Ty<'p>, facts: Facts) -> Ty<'p> {
        self.filter(ty, |member| self.has_facts(member, facts))
    }

    /// Like `with_facts`, and also takes `unknown` and generics apart.
    /// The compiler's `getAdjustedTypeWithFacts`.
    pub(crate) fn narrowed_to_facts(&self, ty: Ty<'p>, facts: Facts) -> Ty<'p> {
        if ty.is(TypeFlags::UNCHECKED) {
            return ty;
        }
        let kept = self.with_facts(if ty.is(TypeFlags::UNKNOWN) { self.unknown_union() } else { ty }, facts);
        if !kept.may_be(TypeFlags::INSTANTIABLE) {
            return if ty.is(TypeFlags::UNKNOWN) && kept == self.unknown_union() { ty } else { kept };
        }
        let (removed, other) = match facts {
            Facts::NE_UNDEFINED => (Facts::EQ_UNDEFINED, Some((Facts::EQ_NULL, self.types.null))),
            Facts::NE_NULL => (Facts::EQ_NULL, Some((Facts::EQ_UNDEFINED, self.types.undefined))),
            Facts::NE_NULLISH | Facts::TRUTHY => (Facts::EQ_NULLISH, None),
            _ => return kept,
        };
        // After `value !== null`, a `T` is `T & ({} | undefined)`.
        self.map(kept, |member| {
            if !member.may_be(TypeFlags::INSTANTIABLE) || !self.has_facts(member, removed) {
                return member;
            }
            let left = other
                .filter(|&(fact, ty)| self.has_facts(member, fact) && !kept.has_member(ty))
                .map_or(self.types.never, |it| it.1);
            self.intersection(&[member, self.union(&[self.types.empty_object, left])])
        })
    }

    pub(crate) fn non_nullish(&self, ty: Ty<'p>) -> Ty<'p> {
        if ty.may_be(TypeFlags::NULLISH | TypeFlags::VOID | TypeFlags::UNKNOWN | TypeFlags::INSTANTIABLE) {
            self.narrowed_to_facts(ty, Facts::NE_NULLISH)
        } else {
            ty
        }
    }
}
