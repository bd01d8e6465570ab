//! What a signature returns, and what it guards.

use crate::checker::{Checker, Purpose};
use crate::expressions::Mode;
use crate::members::signature::{Basis, Predicate, SignatureRef};
use crate::node::Node;
use crate::store::cached;
use crate::types::{Ty, Types};
use jslint_tree::{Flags, Form, Kind, known};

impl<'p> Checker<'p> {
    pub(crate) fn return_type(&self, signature: SignatureRef<'p>) -> Ty<'p> {
        if let Some(ty) = signature.returns.get() {
            return ty;
        }
        let ty = match signature.basis {
            Basis::Returning(_, ty) => ty,
            Basis::Instance(original, mapper) => self.instantiate(self.return_type(original), mapper),
            Basis::Union(all) => {
                self.subtype_union(&all.iter().map(|&signature| self.return_type(signature)).collect::<Types>())
            }
            Basis::Declared => return self.declared_return(signature),
        };
        if ty == self.types.circular { ty } else { cached(&signature.returns, || ty) }
    }

    fn declared_return(&self, signature: SignatureRef<'p>) -> Ty<'p> {
        let Some(function) = signature.declaration else { return self.types.any };
        if function.annotation().is_none() && !self.ensure_context(function) {
            return self.types.circular;
        }
        if let Some(ty) = signature.returns.get() {
            return ty;
        }
        let is_outermost = !self.is_open(signature.address(), Purpose::Return);
        let compute = || {
            self.written_return(function)
                .unwrap_or_else(|| self.outside_loops(|| self.inferred_return(function, Mode::empty())))
        };
        let ty = self.resolving(signature.address(), Purpose::Return, compute).unwrap_or(self.types.circular);
        if is_outermost { cached(&signature.returns, || ty) } else { ty }
    }

    /// The return type that annotations give a function.
    pub(crate) fn written_return(&self, function: Node<'p>) -> Option<Ty<'p>> {
        if function.form() == Some(Form::Constructor) {
            return Some(self.declared_type(self.symbol_of(function.parent())));
        }
        match function.annotation() {
            Some(written) => Some(self.written_type(written)),
            None => Some(self.return_type(self.tagged_signature(function)?)),
        }
    }

    /// The signature that a `@type` gives a function, on itself or on the declaration that it is the value of.
    pub(crate) fn tagged_signature(&self, function: Node<'p>) -> Option<SignatureRef<'p>> {
        let holder = function.parent();
        let on_holder = || holder.annotation().filter(|_| function.is_js() && holder.initializer() == Some(function));
        self.single_call_signature(self.written_type(function.whole_type().or_else(on_holder)?))
    }

    pub(crate) fn predicate(&self, signature: SignatureRef<'p>) -> Option<Predicate<'p>> {
        cached(&signature.predicate, || match signature.basis {
            Basis::Returning(..) => None,
            Basis::Instance(original, mapper) => self
                .predicate(original)
                .map(|predicate| Predicate { ty: predicate.ty.map(|ty| self.instantiate(ty, mapper)), ..predicate }),
            Basis::Union(all) => {
                let all: Vec<_> = all.iter().map(|&signature| self.predicate(signature)).collect::<Option<_>>()?;
                let types: Types = all
                    .iter()
                    .map(|predicate| predicate.ty.filter(|_| predicate.param == all[0].param && !predicate.asserts))
                    .collect::<Option<_>>()?;
                Some(Predicate { ty: Some(self.union(&types)), ..all[0] })
            }
            Basis::Declared => {
                let function = signature.declaration?;
                let Some(written) = function.annotation() else {
                    return match self.tagged_signature(function) {
                        Some(tagged) => self.predicate(tagged),
                        None => self
                            .unless_open(signature.address(), Purpose::Default, || self.inferred_predicate(function))?,
                    };
                };
                let Kind::Predicate { param, ty } = written.kind() else { return None };
                let position = || function.params().iter().position(|node| node.name() == Some(param));
                let param = if param == known::THIS { None } else { Some(position()?) };
                Some(Predicate {
                    asserts: written.has(Flags::ASSERTS),
                    param,
                    ty: written.get(ty).map(|ty| self.written_type(ty)),
                })
            }
        })
    }
}
