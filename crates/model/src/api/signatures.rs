//! How functions are called.

use super::handle;
use crate::api::types::Type;
use crate::checker::Checker;
use crate::members::signature::SignatureRef;
use crate::node::Node;
use crate::types::Types;

handle! {
    /// One way to call or construct something.
    Signature(SignatureRef<'p>)
}

/// `x is T`, `asserts x is T` or `asserts x`.
#[derive(Clone, Copy)]
pub struct Guard<'p> {
    pub asserts: bool,
    /// The parameter's position; `None` for `this`.
    pub param: Option<usize>,
    pub ty: Option<Type<'p>>,
}

impl<'p> Type<'p> {
    pub fn call_signatures(self) -> impl ExactSizeIterator<Item = Signature<'p>> + Clone {
        Signature::all(self.checker, self.checker.call_signatures(self.inner))
    }

    /// The signature of a type that is one function and nothing else.
    pub fn single_call_signature(self) -> Option<Signature<'p>> {
        Some(Signature::new(self.checker, self.checker.single_call_signature(self.inner)?))
    }

    /// Whether it can be called or constructed.
    pub fn is_callable(self) -> bool {
        self.checker.is_callable(self.inner)
    }

    pub fn is_constructor(self) -> bool {
        !self.checker.construct_signatures(self.inner).is_empty()
    }
}

impl<'p> Signature<'p> {
    pub(super) fn all(
        checker: &'p Checker<'p>,
        signatures: &'p [SignatureRef<'p>],
    ) -> impl ExactSizeIterator<Item = Self> + Clone {
        signatures.iter().map(move |&signature| Signature::new(checker, signature))
    }

    pub fn declaration(self) -> Option<Node<'p>> {
        self.inner.declaration
    }

    pub fn is_generic(self) -> bool {
        !self.inner.type_params.is_empty()
    }

    pub fn has_rest(self) -> bool {
        self.inner.has_rest
    }

    pub fn type_params(self) -> impl ExactSizeIterator<Item = Type<'p>> + Clone {
        self.inner.type_params.iter().map(move |&param| Type::new(self.checker, param))
    }
    /// With type arguments for all its type parameters. `None` if their number is another.
    pub fn applied(self, args: &[Type<'p>]) -> Option<Signature<'p>> {
        let args: Types = args.iter().map(|arg| arg.inner).collect();
        (args.len() == self.inner.type_params.len())
            .then(|| Signature::new(self.checker, self.checker.apply_to_signature(self.inner, &args)))
    }

    /// The type that the argument at a position must have.
    pub fn param_type(self, position: usize) -> Option<Type<'p>> {
        Some(Type::new(self.checker, self.checker.param_at(self.inner, position)?))
    }

    /// The parameters from a position on, as one tuple or array.
    pub fn rest_type(self, position: usize) -> Type<'p> {
        Type::new(self.checker, self.checker.rest_from(self.inner, position))
    }

    /// The type of each parameter. A rest parameter's is its array.
    pub fn declared_params(self) -> impl Iterator<Item = Type<'p>> {
        let fixed = self.inner.params.len() - usize::from(self.inner.has_rest);
        let rest = self.checker.rest_param(self.inner).map(|ty| Type::new(self.checker, ty));
        (0..fixed).filter_map(move |position| self.param_type(position)).chain(rest)
    }

    pub fn this_type(self) -> Option<Type<'p>> {
        Some(Type::new(self.checker, self.checker.this_of(self.inner)?))
    }

    /// The declaration of the parameter that takes the argument at a position.
    pub fn param_node(self, position: usize) -> Option<Node<'p>> {
        self.inner.param_node(position)
    }

    pub fn min_args(self) -> usize {
        self.checker.min_args(self.inner)
    }

    /// `None` if it takes any number.
    pub fn max_args(self) -> Option<usize> {
        (!self.checker.takes_any_number(self.inner)).then(|| self.checker.param_count(self.inner))
    }

    pub fn return_type(self) -> Type<'p> {
        Type::new(self.checker, self.checker.return_type(self.inner))
    }

    pub fn guard(self) -> Option<Guard<'p>> {
        let predicate = self.checker.predicate(self.inner)?;
        Some(Guard {
            asserts: predicate.asserts,
            param: predicate.param,
            ty: predicate.ty.map(|ty| Type::new(self.checker, ty)),
        })
    }
}

impl<'p> Type<'p> {
    /// Whether it is a generic function, returns one, or has one as a type argument.
    pub fn has_generic_signature(self) -> bool {
        const DEPTH: u32 = 3;
        fn within(ty: Type, depth: u32) -> bool {
            let inner = |ty| depth > 0 && within(ty, depth - 1);
            ty.call_signatures().any(|signature| signature.is_generic() || inner(signature.return_type()))
                || ty.type_args().any(inner)
        }
        within(self, DEPTH)
    }
}
