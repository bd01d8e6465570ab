//! The types that a type is built from.

use crate::api::signatures::Signature;
use crate::api::symbols::Symbol;
use crate::api::types::Type;
use crate::generics::conditional::ConditionalPart;
use crate::types::{Data, Types};
use smallvec::smallvec;

/// `[key: Key]: Value`
#[derive(Clone, Copy)]
pub struct IndexSignature<'p> {
    pub key: Type<'p>,
    pub value: Type<'p>,
    pub is_readonly: bool,
}

impl<'p> Type<'p> {
    /// Whether it is an instance of a class or an interface.
    pub fn is_instance(self) -> bool {
        self.inner.target().is_some()
    }

    pub fn is_this_type(self) -> bool {
        matches!(self.inner.data, Data::This(_))
    }

    /// Also for a readonly tuple.
    pub fn is_readonly_array(self) -> bool {
        self.checker.is_readonly_array(self.checker.unfold(self.inner))
    }

    /// Whether it is an instance of the class, or of one that extends it.
    pub fn descends_from(self, class: Symbol<'p>) -> bool {
        self.checker.has_base(self.inner, class.inner)
    }

    pub fn construct_signatures(self) -> impl Iterator<Item = Signature<'p>> {
        Signature::all(self.checker, self.checker.construct_signatures(self.inner))
    }

    pub fn index_signatures(self) -> impl Iterator<Item = IndexSignature<'p>> {
        self.checker.index_infos(self.inner).iter().map(move |index| IndexSignature {
            key: self.with(index.key),
            value: self.with(index.value),
            is_readonly: index.readonly,
        })
    }

    /// As it would be once stored in a variable.
    pub fn widened(self) -> Type<'p> {
        self.with(self.checker.widen(self.checker.regular_object(self.inner)))
    }

    /// What a type parameter is written to extend.
    pub fn direct_constraint(self) -> Option<Type<'p>> {
        Some(self.with(self.checker.param_constraint(self.inner)?))
    }

    /// The `Keys` of `{ [K in Keys]: Value }`.
    pub fn mapped_keys(self) -> Option<Type<'p>> {
        matches!(self.inner.data, Data::Mapped { .. }).then(|| self.with(self.checker.mapped_keys(self.inner)))
    }

    /// The `T` of `Readonly<T>` and its like.
    pub fn mapped_model(self) -> Option<Type<'p>> {
        Some(self.with(self.checker.mapped_model(self.inner)?))
    }

    /// The two results of a conditional type that still waits.
    pub fn branches(self) -> [Type<'p>; 2] {
        ConditionalPart::BRANCHES.map(|part| self.with(self.checker.conditional_part(self.inner, part)))
    }

    /// Its members, arguments, elements or operands. The properties of an object type are not among them.
    pub fn components(self) -> impl Iterator<Item = Type<'p>> {
        let (checker, ty) = (self.checker, self.checker.unfold(self.inner));
        let parts = match ty.data {
            Data::Union(parts)
            | Data::Intersection(parts)
            | Data::Template(parts)
            | Data::Reference { args: parts, .. }
            | Data::Declared { args: parts, .. } => Types::from_slice(parts),
            Data::Tuple { elements, .. } => elements.iter().map(|element| element.ty).collect(),
            Data::Keyof(inner) | Data::NoInfer(inner) | Data::StringMapping(_, inner) => smallvec![inner],
            Data::Indexed { object, index } => smallvec![object, index],
            Data::Conditional { .. } => {
                Types::from_slice(&ConditionalPart::ALL.map(|part| checker.conditional_part(ty, part)))
            }
            Data::Mapped { .. } => {
                smallvec![checker.mapped_keys(ty), checker.mapped_template_for(ty, checker.mapped_param(ty))]
            }
            _ => Types::new(),
        };
        parts.into_iter().map(move |part| self.with(part))
    }

    /// The arguments of two instances of one generic type, or the elements of two tuples of one shape, side by side.
    pub fn paired_args(self, other: Type<'p>) -> Vec<(Type<'p>, Type<'p>)> {
        let are_alike = match (self.inner.data, other.inner.data) {
            (Data::Reference { target, .. }, Data::Reference { target: same, .. }) => target == same,
            (Data::Tuple { elements, mutability }, Data::Tuple { elements: others, mutability: same }) => {
                mutability == same
                    && elements.iter().map(|element| element.slot).eq(others.iter().map(|element| element.slot))
            }
            _ => false,
        };
        if are_alike { self.components().zip(other.components()).collect() } else { Vec::new() }
    }
}
