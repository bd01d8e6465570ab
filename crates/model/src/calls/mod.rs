//! Calls: which signature is meant, and what it returns.

pub(crate) mod arguments;
pub(crate) mod overloads;

use crate::checker::Checker;
use crate::members::signature::SignatureRef;
use crate::node::Node;
use crate::types::Ty;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use jslint_summary::Language;
use jslint_tree::{Flags, Form, Kind, known};

enum Callee<'p> {
    Signatures(&'p [SignatureRef<'p>]),
    /// Nothing describes the call but this type, which is also its result.
    Untyped(Ty<'p>),
}

impl<'p> Checker<'p> {
    /// What a call calls, and whether an optional chain may skip it. The first half of the compiler's `resolveCall`.
    fn callee(&self, call: Node<'p>) -> (Callee<'p>, bool) {
        let Some((callee, _)) = call.invocation() else {
            return (self.jsx_signatures(call).map_or_else(Callee::Untyped, Callee::Signatures), false);
        };
        let (ty, may_skip) = self.link_operand(call, callee);
        let ty = self.assume_present(ty);
        let apparent = self.apparent(ty);
        let signatures = match (call.kind(), callee.kind()) {
            _ if apparent.is(TypeFlags::UNCHECKED) || apparent == self.types.silent_never => {
                return (Callee::Untyped(apparent), may_skip);
            }
            // `super(name)`
            (_, Kind::Super) => callee
                .this_container()
                .map(|container| self.slice(&self.base_constructors(self.symbol_of(container.parent()))))
                .unwrap_or_default(),
            (Kind::New { .. }, _) if !self.construct_signatures(apparent).is_empty() => {
                self.construct_signatures(apparent)
            }
            _ => self.call_signatures(apparent),
        };
        let callee = match signatures.is_empty() {
            // `handler()`, where `handler: Function`.
            true if self.is_function_object(apparent) && !self.is_callable(apparent) => Callee::Untyped(self.types.any),
            true => Callee::Untyped(self.not_known(Reason::NotCallable)),
            false => Callee::Signatures(self.in_trial_order(signatures)),
        };
        (callee, may_skip)
    }

    /// The signature that a call, `new` or tagged template uses, with its type arguments applied.
    pub(crate) fn resolved_signature(&self, call: Node<'p>) -> SignatureRef<'p> {
        if let Some(known) = self.tables.calls.get(&call) {
            return known;
        }
        let resolve = || match self.callee(call).0 {
            Callee::Untyped(ty) => self.untyped_signature(ty),
            Callee::Signatures(candidates) => self.open_calls.with(call, || self.choose_overload(call, candidates)),
        };
        let (signature, is_final) = self.watching_loops(|| match self.open_calls.count(|&open| open == call) {
            0 => self.with_fresh_questions(resolve),
            // A callback's body asks about the call that it is an argument of.
            1 => resolve(),
            _ => self.untyped_signature(self.types.circular),
        });
        if is_final && signature != self.untyped_signature(self.types.circular) {
            return self.tables.calls.get_or(call, || signature);
        }
        self.tables.calls.get(&call).unwrap_or(signature)
    }

    pub(crate) fn check_call(&self, call: Node<'p>) -> Ty<'p> {
        let (ty, may_skip) = self.call_result(call);
        self.link_result(call, ty, may_skip)
    }

    /// What the call returns, and whether an optional chain may skip it.
    pub(crate) fn call_result(&self, call: Node<'p>) -> (Ty<'p>, bool) {
        if let Some(specifier) = self.required_specifier(call) {
            let module = self.required(call, specifier);
            return (
                module.map_or_else(|| self.not_known(Reason::ImportNotFound), |symbol| self.type_of_symbol(symbol)),
                false,
            );
        }
        let Some((callee_node, _)) = call.invocation().filter(|(callee, _)| callee.kind() != Kind::Super) else {
            return (self.types.void, false);
        };
        match self.callee(call) {
            (Callee::Untyped(ty), _) => (ty, false),
            (Callee::Signatures(candidates), may_skip) => (self.result_among(call, callee_node, candidates), may_skip),
        }
    }

    fn result_among(&self, call: Node<'p>, callee_node: Node<'p>, candidates: &[SignatureRef<'p>]) -> Ty<'p> {
        let is_new = matches!(call.kind(), Kind::New { .. });
        let function = candidates[0]
            .declaration
            .filter(|declaration| matches!(declaration.form(), Some(Form::Declaration | Form::Expression)));
        // `new make()`, where `make` is a plain function.
        if is_new && self.construct_signatures(self.assume_present(self.check(callee_node))).is_empty() {
            return self.types.any;
        }
        // Where every candidate returns the same, the arguments need no look.
        let first = self.return_type(candidates[0]);
        let is_same = |&signature: &SignatureRef<'p>| {
            self.return_type(signature) == first
                && (signature.type_params.is_empty() || !first.is(TypeFlags::HAS_VARIABLES))
        };
        let ty = if candidates.iter().all(is_same) { first } else { self.return_type(self.resolved_signature(call)) };
        // `Point(1, 2)`, where `function Point(x, y) { this.x = x; }`.
        if let Some(constructor) =
            function.filter(|&node| !is_new && ty.is(TypeFlags::VOID) && node.is_constructor_function())
        {
            return self.apply_type_args(self.symbol_of(constructor), &[], Language::JavaScript);
        }
        // `const key = Symbol()`
        if ty.is(TypeFlags::SYMBOL)
            && (callee_node.is_global(known::SYMBOL) || self.well_known_symbol(callee_node).is_some())
        {
            let holder = call.with_parens().parent();
            if holder.has(Flags::CONST) || (holder.has(Flags::READONLY) && holder.has(Flags::STATIC)) {
                return self.unique_symbol(holder);
            }
        }
        ty
    }

    /// The signatures that a call could use.
    pub(crate) fn candidate_signatures(&self, call: Node<'p>) -> &'p [SignatureRef<'p>] {
        if let (Callee::Signatures(signatures), _) = self.callee(call) { signatures } else { &[] }
    }
}
