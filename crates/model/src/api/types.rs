//! What a type is made of.

use super::handle;
use crate::expressions::iteration::Iteration;
use crate::flow::facts::Facts;
use crate::node::Node;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Data, Ty};
use jslint_tree::Name;
use std::any::TypeId;
use std::fmt;

handle! {
    /// A type. Two handles are equal if they are the very same type. It prints in TypeScript's syntax, shortened.
    Type(Ty<'p>)
}

/// The one value of a literal, an enum's member or a unique symbol.
#[derive(Clone, Copy)]
pub enum Value<'p> {
    String(Name),
    Number(f64),
    BigInt(Name),
    Bool(bool),
    /// With its declaration.
    EnumMember(Node<'p>),
    /// With its declaration.
    UniqueSymbol(Node<'p>),
}

#[derive(Clone, Copy)]
pub struct TupleElement<'p> {
    pub ty: Type<'p>,
    /// It stands for any number of elements.
    pub is_rest: bool,
}

/// Kinds.
impl<'p> Type<'p> {
    pub(super) fn with(self, other: Ty<'p>) -> Type<'p> {
        Type::new(self.checker, other)
    }

    /// Whether the type as a whole is of one of these kinds. A union is only a `UNION`.
    #[inline]
    pub fn is(self, kinds: TypeFlags) -> bool {
        self.inner.is(kinds)
    }

    /// Whether it, or any member of it as a union or an intersection, is of one of these kinds.
    #[inline]
    pub fn may_be(self, kinds: TypeFlags) -> bool {
        self.inner.may_be(kinds)
    }

    /// Answers a question about this type once, for all the files that meet it. The type of the first argument, such as
    /// a function, names the question, and `variant` tells several of its kind apart.
    pub fn once<Question: 'static>(self, _: Question, variant: u32, work_out: impl FnOnce() -> bool) -> bool {
        self.checker.tables.rules_answers.get_or((self.inner, TypeId::of::<Question>(), variant), work_out)
    }

    /// False if jslint could not work it out. `any` and `unknown` are known.
    pub fn is_known(self) -> bool {
        self.inner.is_known()
    }

    /// Like `is_known`, and also of its type arguments and elements.
    pub fn is_wholly_known(self) -> bool {
        !self.checker.holds_unknown_type(self.inner)
    }

    /// For an instance of a generic class or interface; else none.
    pub fn type_args(self) -> impl ExactSizeIterator<Item = Type<'p>> + Clone {
        self.checker.unfold(self.inner).type_args().iter().map(move |&arg| self.with(arg))
    }

    pub fn why_not_known(self) -> Option<Reason> {
        self.inner.reason()
    }

    /// Whether a type parameter occurs in it, at any depth.
    pub fn mentions_type_parameter(self) -> bool {
        self.inner.is(TypeFlags::HAS_VARIABLES)
    }

    pub fn value(self) -> Option<Value<'p>> {
        Some(match self.inner.data {
            Data::String(text) => Value::String(text),
            Data::Number(number) => Value::Number(number.get()),
            Data::BigInt(digits) => Value::BigInt(digits),
            Data::Bool(truth) => Value::Bool(truth),
            Data::EnumMember { declaration, .. } => Value::EnumMember(declaration),
            Data::UniqueSymbol(declaration) => Value::UniqueSymbol(declaration),
            _ => return None,
        })
    }

    /// The kinds of value that it holds, sorted, as `jslint types --json` prints them. `None` if it is opaque.
    pub fn value_kinds(self) -> Option<Vec<String>> {
        self.checker.value_kinds(self.inner)
    }

    pub fn can_be_truthy(self) -> bool {
        self.checker.has_facts(self.inner, Facts::TRUTHY)
    }

    pub fn can_be_falsy(self) -> bool {
        self.checker.has_facts(self.inner, Facts::FALSY)
    }

    /// Whether a string, a number or a boolean fits an object type, as `''` fits `{ length: number }`.
    pub fn admits_primitive(self) -> bool {
        let types = &self.checker.types;
        let fits = |member: Type<'p>| {
            [types.string, types.number, types.boolean]
                .into_iter()
                .any(|primitive| self.checker.surely_assignable(primitive, member.inner) != Some(false))
        };
        self.some(|member| !member.is(TypeFlags::PRIMITIVE) && fits(member))
    }

    /// Whether the type or its constraint lists `undefined`. False if it is opaque.
    pub fn can_be_undefined(self) -> bool {
        self.checker.has_facts(self.inner, Facts::IS_UNDEFINED)
    }

    /// Whether the type or its constraint lists `null`. False if it is opaque.
    pub fn can_be_null(self) -> bool {
        self.checker.has_facts(self.inner, Facts::IS_NULL)
    }

    pub fn can_be_nullish(self) -> bool {
        self.checker.can_be_nullish(self.inner)
    }
}

/// Unions and intersections.
impl<'p> Type<'p> {
    /// The members of a union; none for `never`; else the type itself.
    pub fn members(self) -> impl ExactSizeIterator<Item = Type<'p>> + Clone {
        self.inner.members().iter().map(move |&member| self.with(member))
    }

    /// In the order that people expect: as declared, with `null` and `undefined` last.
    pub fn sorted_members(self) -> Vec<Type<'p>> {
        self.checker.sorted_members(self.inner).into_iter().map(|member| self.with(member)).collect()
    }

    /// The parts of an intersection; else the type itself.
    pub fn parts(self) -> impl Iterator<Item = Type<'p>> {
        self.inner.parts().into_iter().map(move |part| self.with(part))
    }

    pub fn some(self, test: impl FnMut(Type<'p>) -> bool) -> bool {
        self.members().any(test)
    }

    /// False for `never`.
    pub fn every(self, test: impl FnMut(Type<'p>) -> bool) -> bool {
        !self.is(TypeFlags::NEVER) && self.members().all(test)
    }

    pub fn filter(self, mut keep: impl FnMut(Type<'p>) -> bool) -> Type<'p> {
        self.with(self.checker.filter(self.inner, |member| keep(self.with(member))))
    }

    /// The union of the answers for those members that have one.
    pub fn filter_map(self, mut change: impl FnMut(Type<'p>) -> Option<Type<'p>>) -> Option<Type<'p>> {
        Some(self.with(self.checker.filter_map(self.inner, |member| Some(change(self.with(member))?.inner))?))
    }
}

/// Types that follow from this one.
impl<'p> Type<'p> {
    pub fn non_nullish(self) -> Type<'p> {
        self.with(self.checker.non_nullish(self.inner))
    }

    pub fn or_undefined(self) -> Type<'p> {
        self.with(self.checker.optional(self.inner))
    }

    /// With a generic's constraint in its place. An unbounded generic is `unknown`.
    pub fn constrained(self) -> Type<'p> {
        self.with(self.checker.base_constraint(self.inner).unwrap_or(self.checker.types.unknown))
    }

    /// Like `constrained`, but an unbounded generic stays.
    pub fn constraint_or_self(self) -> Type<'p> {
        self.with(self.checker.constraint_or_self(self.inner))
    }

    /// With its primitive or its enum in the place of each literal.
    pub fn base_of_literals(self) -> Type<'p> {
        self.with(self.checker.base_of_literals(self.inner))
    }

    /// What `await` gives.
    pub fn awaited(self) -> Type<'p> {
        self.with(self.checker.awaited(self.inner))
    }

    /// What `for…of` gives.
    pub fn iterated(self) -> Option<Type<'p>> {
        Some(self.with(self.checker.try_iterated(self.inner, Iteration::Sync)?))
    }
}

/// Arrays.
impl<'p> Type<'p> {
    pub fn is_array_or_tuple(self) -> bool {
        self.checker.is_array_or_tuple(self.inner)
    }

    /// For an `Array` or a `ReadonlyArray`, and not for a tuple.
    pub fn array_element(self) -> Option<Type<'p>> {
        Some(self.with(self.checker.array_element(self.inner)?))
    }

    pub fn tuple_elements(self) -> Option<impl Iterator<Item = TupleElement<'p>>> {
        let elements = self.checker.unfold(self.inner).elements()?;
        Some(
            elements
                .iter()
                .map(move |element| TupleElement { ty: self.with(element.ty), is_rest: !element.is_fixed() }),
        )
    }

    /// What reading with any number gives, for anything that is indexed as an array is.
    pub fn number_index(self) -> Option<Type<'p>> {
        Some(self.with(self.checker.number_index(self.inner)?))
    }
}

impl fmt::Display for Type<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.checker.display(self.inner))
    }
}
