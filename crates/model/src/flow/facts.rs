//! What tests can be true of a type's values.

use crate::prelude::*;

bitflags::bitflags! {
    /// Each fact says that some value of the type passes the test.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Facts: u32 {
        /// One bit for each of `TYPEOF_NAMES` but `undefined`, for `typeof x === name`.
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

pub(crate) const TYPEOF_NAMES: [&str; 8] =
    ["string", "number", "bigint", "boolean", "symbol", "object", "function", "undefined"];
const OBJECT: usize = 5;
const FUNCTION: usize = 6;

impl Facts {
    /// `typeof x === TYPEOF_NAMES[which]`, or its opposite.
    pub(crate) fn of_typeof(which: usize, holds: bool) -> Facts {
        match (which, holds) {
            (7, true) => Facts::EQ_UNDEFINED,
            (7, false) => Facts::NE_UNDEFINED,
            _ => Facts::from_bits_retain(1 << (which + if holds { 0 } else { 8 })),
        }
    }

    fn typed(which: usize) -> Facts {
        Facts::of_typeof(which, true) | (Facts::TYPEOF_IS_NOT - Facts::of_typeof(which, false))
    }
}

impl<'p> Checker<'p> {
    pub fn has_facts(&self, ty: Ty<'p>, facts: Facts) -> bool {
        self.facts(ty).intersects(facts)
    }

    pub(crate) fn facts(&self, ty: Ty<'p>) -> Facts {
        if ty.facts.get().is_empty() {
            ty.facts.set(self.find_facts(ty));
        }
        ty.facts.get()
    }

    fn find_facts(&self, ty: Ty<'p>) -> Facts {
        let ty = if ty.is(T::INSTANTIABLE | T::INTERSECTION) {
            self.base_constraint(ty).unwrap_or(self.t.unknown)
        } else {
            ty
        };
        let anything = Facts::all() - Facts::IS_NULLISH;
        let primitives = [T::STRING_LIKE, T::NUMBER_LIKE, T::BIGINT_LIKE, T::BOOLEAN_LITERAL, T::SYMBOL_LIKE];
        if let Some(which) = primitives.iter().position(|&flags| ty.is(flags)) {
            let truth = match ty.value() {
                Data::String(text) => Some(text != known::EMPTY),
                Data::Number(value) => Some(value.get() != 0.0),
                Data::BigInt(digits) => Some(digits.as_str() != "0"),
                Data::Bool(value) => Some(value),
                _ => ty.is(T::SYMBOL_LIKE).then_some(true),
            };
            let truth = truth.map_or(Facts::TRUTHY | Facts::FALSY, |it| if it { Facts::TRUTHY } else { Facts::FALSY });
            return Facts::typed(which) | Facts::PRESENT | truth;
        }
        let nullish = Facts::EQ_NULLISH | Facts::FALSY;
        match ty.data {
            Data::Union(members) => members.iter().fold(Facts::empty(), |all, &member| all | self.facts(member)),
            Data::Intersection(parts) => {
                // A brand on a primitive says nothing about the value.
                let counted = || {
                    parts
                        .iter()
                        .filter(|part| !(ty.may_be(T::PRIMITIVE) && part.is(T::OBJECT)))
                        .map(|&part| self.facts(part))
                };
                let from_any = Facts::of_typeof(FUNCTION, true) | Facts::of_typeof(OBJECT, false);
                (counted().fold(Facts::empty(), |all, it| all | it) & from_any)
                    | (counted().fold(Facts::all(), |all, it| all & it) - from_any)
            }
            _ if ty.is(T::NEVER) => Facts::empty(),
            _ if ty.is(T::VOID_LIKE) => {
                let is_undefined = if ty.is(T::UNDEFINED) { Facts::IS_UNDEFINED } else { Facts::empty() };
                Facts::TYPEOF_IS_NOT | nullish | Facts::EQ_UNDEFINED | Facts::NE_NULL | is_undefined
            }
            _ if ty.is(T::NULL) => {
                Facts::typed(OBJECT) | nullish | Facts::EQ_NULL | Facts::NE_UNDEFINED | Facts::IS_NULL
            }
            _ if self.is_empty_anonymous(ty) => anything - Facts::EQ_UNDEFINED - Facts::EQ_NULL - Facts::EQ_NULLISH,
            _ if ty.is(T::OBJECT | T::NON_PRIMITIVE) => {
                let is_function = ty.is(T::OBJECT) && self.is_function_object(ty);
                Facts::typed(if is_function { FUNCTION } else { OBJECT }) | Facts::PRESENT | Facts::TRUTHY
            }
            _ => anything,
        }
    }

    /// The members that have one of the facts.
    pub fn with_facts(&self, ty: Ty<'p>, facts: Facts) -> Ty<'p> {
        self.filter(ty, |member| self.has_facts(member, facts))
    }

    /// Like `with_facts`, and also takes `unknown` and generics apart.
    pub(crate) fn narrowed_to_facts(&self, ty: Ty<'p>, facts: Facts) -> Ty<'p> {
        if ty.is(T::ANY) {
            return ty;
        }
        let kept = self.with_facts(if ty.is(T::UNKNOWN) { self.unknown_union() } else { ty }, facts);
        if !kept.may_be(T::INSTANTIABLE) {
            return if ty.is(T::UNKNOWN) && kept == self.unknown_union() { ty } else { kept };
        }
        let (removed, other) = match facts {
            Facts::NE_UNDEFINED => (Facts::EQ_UNDEFINED, Some((Facts::EQ_NULL, self.t.null))),
            Facts::NE_NULL => (Facts::EQ_NULL, Some((Facts::EQ_UNDEFINED, self.t.undefined))),
            Facts::NE_NULLISH | Facts::TRUTHY => (Facts::EQ_NULLISH, None),
            _ => return kept,
        };
        self.map(kept, |member| {
            if !member.may_be(T::INSTANTIABLE) || !self.has_facts(member, removed) {
                return member;
            }
            let left = other
                .filter(|&(fact, ty)| self.has_facts(member, fact) && !kept.has_member(ty))
                .map_or(self.t.never, |it| it.1);
            self.intersection(&[member, self.union(&[self.t.empty_object, left])])
        })
    }

    pub fn non_nullish(&self, ty: Ty<'p>) -> Ty<'p> {
        if ty.may_be(T::NULLISH | T::VOID | T::UNKNOWN | T::INSTANTIABLE) {
            self.narrowed_to_facts(ty, Facts::NE_NULLISH)
        } else {
            ty
        }
    }
}
