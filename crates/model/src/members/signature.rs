//! One call or construct signature.

use crate::checker::Checker;
use crate::generics::instantiate::Mapper;
use crate::node::Node;
use crate::store::{Id, cached};
use crate::types::flags::TypeFlags;
use crate::types::{Element, Slot, Ty, Types};
use jslint_tree::{Flags, Form, Kind};
use smallvec::SmallVec;
use std::cell::Cell;

pub type SignatureRef<'p> = Id<'p, SignatureRecord<'p>>;

#[derive(Clone, Copy, Default)]
pub struct Signatures<'p> {
    pub calls: &'p [SignatureRef<'p>],
    pub constructs: &'p [SignatureRef<'p>],
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum SignatureKind {
    Call,
    Construct,
}

impl<'p> Signatures<'p> {
    pub(crate) fn of(self, kind: SignatureKind) -> &'p [SignatureRef<'p>] {
        match kind {
            SignatureKind::Call => self.calls,
            SignatureKind::Construct => self.constructs,
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Parameter<'p> {
    Declared(Node<'p>),
    Known(Ty<'p>),
}

/// Where a signature's types come from.
#[derive(Clone, Copy)]
pub(crate) enum Basis<'p> {
    Declared,
    Instance(SignatureRef<'p>, Mapper<'p>),
    /// Its own parameters, and the results of all these.
    Union(&'p [SignatureRef<'p>]),
    /// The parameters of another, and this result.
    Returning(Option<SignatureRef<'p>>, Ty<'p>),
}

#[derive(Clone, Copy)]
pub struct SignatureHead<'p> {
    pub declaration: Option<Node<'p>>,
    pub type_params: &'p [Ty<'p>],
    pub(crate) this: Option<Parameter<'p>>,
    pub(crate) params: &'p [Parameter<'p>],
    /// Before rest tuples and trailing `void` are counted.
    pub(crate) required: usize,
    pub has_rest: bool,
    pub(crate) basis: Basis<'p>,
}

pub struct SignatureRecord<'p> {
    head: SignatureHead<'p>,
    param_types: &'p [Cell<Option<Ty<'p>>>],
    pub(crate) returns: Cell<Option<Ty<'p>>>,
    pub(super) predicate: Cell<Option<Option<Predicate<'p>>>>,
}

impl<'p> std::ops::Deref for SignatureRecord<'p> {
    type Target = SignatureHead<'p>;

    fn deref(&self) -> &SignatureHead<'p> {
        &self.head
    }
}

/// `x is T`, `asserts x is T` or `asserts x`.
#[derive(Clone, Copy)]
pub struct Predicate<'p> {
    pub asserts: bool,
    /// The parameter's position; `None` for `this`.
    pub param: Option<usize>,
    pub ty: Option<Ty<'p>>,
}

impl<'p> SignatureRef<'p> {
    pub(crate) fn head(self) -> SignatureHead<'p> {
        self.0.head
    }

    /// The number of parameters that are not the rest parameter.
    pub(crate) fn fixed(self) -> usize {
        self.params.len() - usize::from(self.has_rest)
    }

    /// The declaration of the parameter that takes the argument at a position.
    pub(crate) fn param_node(self, position: usize) -> Option<Node<'p>> {
        match self.params.get(position).or(self.params.last().filter(|_| self.has_rest))? {
            Parameter::Declared(node) => Some(*node),
            Parameter::Known(_) => None,
        }
    }
}

impl<'p> Checker<'p> {
    pub(crate) fn new_signature(&self, head: SignatureHead<'p>) -> SignatureRef<'p> {
        let param_types = self.arena.alloc_slice_fill_default(head.params.len());
        self.alloc(SignatureRecord { head, param_types, returns: Cell::new(None), predicate: Cell::new(None) })
    }

    pub(crate) fn plain_signature(&self, returns: Ty<'p>) -> SignatureRef<'p> {
        let basis = Basis::Returning(None, returns);
        self.new_signature(SignatureHead {
            declaration: None,
            type_params: &[],
            this: None,
            params: &[],
            required: 0,
            has_rest: false,
            basis,
        })
    }

    /// The signature of a call about which nothing is known.
    pub(crate) fn untyped_signature(&self, ty: Ty<'p>) -> SignatureRef<'p> {
        self.tables.untyped_signatures.get_or(ty, || {
            let params = self.slice(&[Parameter::Known(self.array(ty))]);
            self.new_signature(SignatureHead { params, has_rest: true, ..self.plain_signature(ty).head() })
        })
    }

    /// The signature that a function's own parameters spell.
    pub(crate) fn signature_of(&self, function: Node<'p>) -> SignatureRef<'p> {
        self.tables.signatures.get_or(function, || {
            let nodes = function.params();
            let mut params: SmallVec<[_; 8]> = nodes.iter().map(Parameter::Declared).collect();
            let mut has_rest = nodes.last().is_some_and(|last| last.has(Flags::REST));
            if !has_rest && function.is_js() && function.has(Flags::USES_ARGUMENTS) {
                params.push(Parameter::Known(self.any_array()));
                has_rest = true;
            }
            let is_needed = |param: Node| !param.has(Flags::OPTIONAL | Flags::REST) && param.initializer().is_none();
            // JavaScript with no `@param` says nothing about what may be left out.
            let is_untyped = function.is_js()
                && !function.has(Flags::FROM_DOC)
                && !matches!(function.with_parens().parent().kind(), Kind::Satisfies { .. })
                && !nodes.iter().any(|param| {
                    param
                        .annotation()
                        .is_some_and(|ty| !param.span().contains(ty.span()) && ty.span().end < function.span().start)
                });
            let required = if is_untyped { 0 } else { nodes.iter().rposition(is_needed).map_or(0, |last| last + 1) };
            let class = (function.form() == Some(Form::Constructor)).then(|| self.symbol_of(function.parent()));
            let type_params =
                class.map_or_else(|| self.slice(&self.type_params_of(function)), |symbol| self.own_type_params(symbol));
            let (this, params) = (function.this_param().map(Parameter::Declared), self.slice(&params));
            self.new_signature(SignatureHead {
                declaration: Some(function),
                type_params,
                this,
                params,
                required,
                has_rest,
                basis: Basis::Declared,
            })
        })
    }

    fn parameter_type(&self, parameter: Parameter<'p>) -> Ty<'p> {
        match parameter {
            Parameter::Known(ty) => ty,
            Parameter::Declared(node) => self.optional_if(self.type_of_variable(node), node.initializer().is_some()),
        }
    }

    /// The type of a parameter as it is listed: a rest parameter's is an array.
    pub(crate) fn listed_param(&self, signature: SignatureRef<'p>, index: usize) -> Ty<'p> {
        if let Some(ty) = signature.param_types[index].get() {
            return ty;
        }
        let ty = match signature.basis {
            Basis::Instance(original, mapper) => self.instantiate(self.listed_param(original, index), mapper),
            Basis::Returning(Some(original), _) => self.listed_param(original, index),
            _ => self.parameter_type(signature.params[index]),
        };
        if ty == self.types.circular { ty } else { cached(&signature.param_types[index], || ty) }
    }

    pub(crate) fn this_of(&self, signature: SignatureRef<'p>) -> Option<Ty<'p>> {
        let this = signature.this?;
        match signature.basis {
            Basis::Instance(original, mapper) => Some(self.instantiate(self.this_of(original)?, mapper)),
            Basis::Returning(Some(original), _) => self.this_of(original),
            _ => Some(self.parameter_type(this)),
        }
    }

    pub(crate) fn rest_param(&self, signature: SignatureRef<'p>) -> Option<Ty<'p>> {
        signature.has_rest.then(|| self.unfold(self.listed_param(signature, signature.fixed())))
    }

    /// The type that the argument at a position must have.
    pub(crate) fn param_at(&self, signature: SignatureRef<'p>, position: usize) -> Option<Ty<'p>> {
        if position < signature.fixed() {
            return Some(self.listed_param(signature, position));
        }
        let (rest, index) = (self.rest_param(signature)?, position - signature.fixed());
        if let Some(element) = self.array_element(rest) {
            return Some(element);
        }
        let is_beyond = rest.elements().is_some_and(|it| it.iter().all(Element::is_fixed) && index >= it.len());
        (!is_beyond).then(|| self.indexed(rest, self.number_literal(index as f64)))
    }

    /// The number of positions, counting a rest as one.
    pub(crate) fn param_count(&self, signature: SignatureRef<'p>) -> usize {
        match self.rest_param(signature).and_then(Ty::elements) {
            Some(elements) => {
                let fixed = elements.iter().take_while(|element| element.is_fixed()).count();
                signature.fixed() + fixed + usize::from(fixed < elements.len())
            }
            None => signature.params.len(),
        }
    }

    pub(crate) fn takes_any_number(&self, signature: SignatureRef<'p>) -> bool {
        self.rest_param(signature)
            .is_some_and(|rest| rest.elements().is_none_or(|it| !it.iter().all(Element::is_fixed)))
    }

    pub(crate) fn min_args(&self, signature: SignatureRef<'p>) -> usize {
        let elements = self.rest_param(signature).and_then(Ty::elements).unwrap_or_default();
        let in_rest = elements.iter().take_while(|element| element.slot == Slot::Required).count();
        let mut least = if in_rest > 0 { signature.fixed() + in_rest } else { signature.required };
        while least > 0
            && self.param_at(signature, least - 1).is_some_and(|ty| ty.some(|member| member.is(TypeFlags::VOID)))
        {
            least -= 1;
        }
        least
    }

    /// The type of the open end of the parameters, where it is no plain array: `...args: T`.
    pub(crate) fn generic_rest(&self, signature: SignatureRef<'p>) -> Option<Ty<'p>> {
        self.open_rest(signature).filter(|&rest| !rest.is(TypeFlags::UNCHECKED) && self.array_element(rest).is_none())
    }

    pub(crate) fn open_rest(&self, signature: SignatureRef<'p>) -> Option<Ty<'p>> {
        let rest = self.rest_param(signature)?;
        match rest.elements() {
            Some(elements) => Some(self.tuple(&elements[elements.iter().position(|element| !element.is_fixed())?..])),
            None if rest.is(TypeFlags::UNCHECKED) => Some(self.array(rest)),
            None => Some(rest),
        }
    }

    /// The parameters from a position on, as one tuple or array.
    pub(crate) fn rest_from(&self, signature: SignatureRef<'p>, position: usize) -> Ty<'p> {
        let (count, least, rest) = (self.param_count(signature), self.min_args(signature), self.open_rest(signature));
        match rest {
            Some(rest) if position + 1 == count => return rest,
            Some(rest) if position >= count => return self.array(self.indexed(rest, self.types.number)),
            _ => {}
        }
        let elements = (position..count).map(|at| match rest {
            Some(rest) if at + 1 == count => Element { ty: rest, slot: Slot::Variadic },
            _ => Element {
                ty: self.param_at(signature, at).unwrap_or(self.types.any),
                slot: if at < least { Slot::Required } else { Slot::Optional },
            },
        });
        self.tuple(&elements.collect::<Vec<_>>())
    }

    pub(crate) fn takes_type_args(&self, signature: SignatureRef<'p>, count: usize) -> bool {
        count == 0 || (count <= signature.type_params.len() && count >= self.required_type_args(signature.type_params))
    }

    /// A signature with its own type parameters replaced.
    pub(crate) fn apply_to_signature(&self, signature: SignatureRef<'p>, args: &[Ty<'p>]) -> SignatureRef<'p> {
        if signature.type_params.is_empty() {
            return signature;
        }
        let is_it = |instance: SignatureRef<'p>| match instance.basis {
            Basis::Instance(generic, Mapper::List(_, listed)) => generic == signature && listed == args,
            Basis::Instance(generic, _) => generic == signature && signature.type_params == args,
            _ => false,
        };
        let create = || {
            let basis = Basis::Instance(signature, Mapper::new(signature.type_params, self.slice(args)));
            self.new_signature(SignatureHead { type_params: &[], basis, ..signature.head() })
        };
        self.tables.signature_instances.get_or((signature, args), is_it, create)
    }

    /// With `any` for each type parameter.
    pub(crate) fn erased(&self, signature: SignatureRef<'p>) -> SignatureRef<'p> {
        self.apply_to_signature(signature, &Types::from_elem(self.types.any, signature.type_params.len()))
    }

    /// With each type parameter's constraint in its place.
    pub(crate) fn base_signature(&self, signature: SignatureRef<'p>) -> SignatureRef<'p> {
        if signature.type_params.is_empty() {
            return signature;
        }
        let erase = Mapper::new(signature.type_params, self.slice(&vec![self.types.any; signature.type_params.len()]));
        let base = |&param: &Ty<'p>| self.instantiate(self.base_constraint(param).unwrap_or(self.types.unknown), erase);
        self.apply_to_signature(signature, &signature.type_params.iter().map(base).collect::<Types>())
    }
}
