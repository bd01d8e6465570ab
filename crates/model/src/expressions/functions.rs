//! Function expressions, and the parameter types that they take from their context.

use crate::checker::{Checker, Purpose};
use crate::expressions::Mode;
use crate::expressions::contextual::ContextUse;
use crate::generics::instantiate::Mapper;
use crate::infer::{Inference, Priority};
use crate::members::signature::{Parameter, SignatureHead, SignatureRef, Signatures};
use crate::members::signature_lists::Likeness;
use crate::node::Node;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Ty, Types};
use jslint_tree::{BinaryOp, Flags, Form, Kind, known};
use smallvec::SmallVec;

impl<'p> Checker<'p> {
    /// Whether a function stands where something may be expected of it.
    pub(crate) fn takes_context(&self, function: Node<'p>) -> bool {
        match function.form() {
            Some(Form::Arrow | Form::Expression) => true,
            Some(Form::Method) => matches!(function.parent().kind(), Kind::Object { .. }),
            _ => false,
        }
    }

    fn has_untyped_params(&self, function: Node<'p>) -> bool {
        let needs_this =
            function.form() != Some(Form::Arrow) && function.this_param().is_none() && function.has(Flags::USES_THIS);
        function.type_params().is_empty()
            && (needs_this || function.params().iter().any(|param| param.annotation().is_none()))
    }

    /// Whether the expression holds a callback whose type depends on what is expected of it.
    /// The compiler's `isContextSensitive`.
    pub(crate) fn is_context_sensitive(&self, node: Node<'p>) -> bool {
        let of = |id| self.is_context_sensitive(node.at(id));
        match node.kind() {
            Kind::Function { body, .. } => {
                let returns = node.head().returns;
                let returns_callback = || match node.at(body).kind() {
                    Kind::Block { .. } => {
                        self.result_expressions(node).flatten().any(|node| self.is_context_sensitive(node))
                    }
                    _ => of(body),
                };
                self.takes_context(node)
                    && (self.has_untyped_params(node)
                        || (node.type_params().is_empty() && returns.is_none() && returns_callback()))
            }
            Kind::Object { .. } | Kind::Array { .. } => {
                let holds_one = || node.items().iter().any(|item| self.is_context_sensitive(item));
                // Each literal around a nested one asks about it again.
                match node.with_parens().parent().kind() {
                    Kind::Property { .. } => self.tables.sensitive_literals.get_or(node, holds_one),
                    _ => holds_one(),
                }
            }
            Kind::Conditional { then: left, otherwise: right, .. }
            | Kind::Binary { op: BinaryOp::Or | BinaryOp::Coalesce, left, right } => of(left) || of(right),
            Kind::Property { value: inner, .. } | Kind::JsxAttribute { value: inner, .. } | Kind::Paren { inner } => {
                of(inner)
            }
            _ => false,
        }
    }

    pub(super) fn check_function(&self, node: Node<'p>, mode: Mode) -> Ty<'p> {
        if mode.contains(Mode::SKIP_CALLBACKS) && self.is_context_sensitive(node) {
            return self.types.any_function;
        }
        if mode.contains(Mode::CONTEXTUAL) && self.tables.contextualized.get(&node).is_none() {
            self.apply_context(node, mode);
        }
        self.type_of_symbol(self.symbol_of(node))
    }

    /// Gives a function its context, unless it has one. False if that is being worked out further up.
    pub(crate) fn ensure_context(&self, function: Node<'p>) -> bool {
        let is_done = || self.tables.contextualized.get(&function).is_some();
        if !self.takes_context(function) || is_done() {
            return true;
        }
        self.unless_open(function.address(), Purpose::Signatures, || self.apply_context(function, Mode::empty()));
        is_done()
    }

    /// The compiler's `contextuallyCheckFunctionExpressionOrObjectLiteralMethod`. It happens once for each function.
    fn apply_context(&self, function: Node<'p>, mode: Mode) {
        let expected = self.expected_function(function);
        // Finding the context may have resolved the call around it, which settles it.
        if expected == Some(self.types.circular) || self.tables.contextualized.get(&function).is_some() {
            return;
        }
        let context = expected.and_then(|ty| self.signature_for(ty, function));
        self.tables.contextualized.set(function, context);
        let inference = self.innermost_context(function).and_then(|context| context.inference);
        let is_immediate = function.called_by().is_some();
        if self.has_untyped_params(function) && function.whole_type().is_none() && !is_immediate {
            // With no package installed, a callback that nothing gives a type may only have lost it.
            let may_have_lost_context = context.is_none()
                && self.program.project.lacks_packages()
                && !matches!(function.with_parens().parent().kind(), Kind::Variable { .. });
            let lost = may_have_lost_context.then(|| self.not_known(crate::types::reason::Reason::ImportNotFound));
            self.assign_params(function, context, expected.filter(|ty| !ty.is_known()).or(lost), inference);
        }
        let signature = self.signature_of(function);
        if mode.contains(Mode::INFERENTIAL)
            && context.is_some()
            && function.annotation().is_none()
            && signature.returns.get().is_none()
        {
            // The call's type parameters are still open, so the result must be taken now, in their light.
            let needs_result = context.is_some_and(|signature| !self.return_type(signature).is(TypeFlags::VOID))
                && self.written_return(function).is_none();
            let infer = || self.outside_loops(|| self.inferred_return(function, mode - Mode::SKIP_GENERIC_FUNCTIONS));
            if needs_result {
                let result = self.resolving(signature.address(), Purpose::Return, infer);
                signature.returns.set(signature.returns.get().or(result));
            }
        }
    }

    /// The compiler's `assignContextualParameterTypes`.
    fn assign_params(
        &self,
        function: Node<'p>,
        context: Option<SignatureRef<'p>>,
        unknown: Option<Ty<'p>>,
        inference: Option<&'p Inference<'p>>,
    ) {
        let context = context.map(|context| {
            let Some(inference) = inference else { return context };
            // `reduce((sum: number, item) => …)`: a parameter that has a type tells the call about the others.
            for (at, param) in function
                .params()
                .iter()
                .enumerate()
                .filter(|(_, param)| param.annotation().is_some() && !param.has(Flags::REST))
            {
                self.infer(
                    inference,
                    self.type_of_variable(param),
                    self.param_at(context, at).unwrap_or(self.types.any),
                    Priority::empty(),
                );
            }
            let has_open_rest = self.open_rest(context).is_some_and(|rest| rest.is(TypeFlags::PARAM));
            self.instantiate_signature(
                context,
                if has_open_rest { Mapper::Tentative(inference) } else { Mapper::Fixing(inference) },
            )
        });
        if let Some(this) =
            context.filter(|_| function.has(Flags::USES_THIS)).and_then(|signature| self.this_of(signature))
        {
            self.tables.contextual_this.set(function, this);
        }
        for param in function.params().iter().filter(|param| param.annotation().is_none()) {
            let Some(mut ty) = unknown.or_else(|| self.param_from_signature(param, context?)) else { continue };
            // A default that does not fit widens the parameter, if it can.
            if let Some(default) =
                param.initializer().filter(|value| self.literal(value.kind()).is_some()).map(|node| self.check(node))
                && !self.is_assignable(default, ty)
                && self.is_assignable(ty, self.widen_literals(default))
            {
                ty = self.widen_literals(default);
            }
            if !(ty.is(TypeFlags::UNKNOWN) && param.name().is_none()) {
                self.tables
                    .node_types
                    .settle(param, self.optional_if(ty, param.has(Flags::OPTIONAL) && param.initializer().is_none()));
            }
        }
    }

    fn expected_function(&self, function: Node<'p>) -> Option<Ty<'p>> {
        match function.whole_type() {
            Some(whole) => Some(self.written_type(whole)),
            None => self.apparent_context(function, ContextUse::Signature),
        }
    }

    /// The signature that a function is expected to have.
    pub(crate) fn contextual_signature(&self, function: Node<'p>) -> Option<SignatureRef<'p>> {
        let expected = self.takes_context(function).then(|| self.expected_function(function))??;
        // While an overload is being tried, the function has the context that the trial has given it.
        if expected == self.types.circular {
            return self.tables.contextualized.get(&function).flatten();
        }
        self.signature_for(expected, function)
    }

    fn signature_for(&self, expected: Ty<'p>, function: Node<'p>) -> Option<SignatureRef<'p>> {
        let needed = function
            .params()
            .iter()
            .take_while(|param| !param.has(Flags::OPTIONAL | Flags::REST) && param.initializer().is_none())
            .count();
        match expected.is(TypeFlags::UNION) && self.is_idle() {
            true => {
                self.tables.callback_signatures.get_or((expected, needed), || self.signature_taking(expected, needed))
            }
            false => self.signature_taking(expected, needed),
        }
    }

    fn signature_taking(&self, expected: Ty<'p>, needed: usize) -> Option<SignatureRef<'p>> {
        let of_member = |&member: &Ty<'p>| {
            let is_enough = |signature: &SignatureRef<'p>| {
                self.takes_any_number(*signature) || self.param_count(*signature) >= needed
            };
            match &self.call_signatures(member).iter().copied().filter(is_enough).collect::<SmallVec<[_; 2]>>()[..] {
                [] => None,
                [only] => Some(*only),
                overloads => self.either_overload(overloads),
            }
        };
        match &expected.members().iter().filter_map(of_member).collect::<SmallVec<[_; 2]>>()[..] {
            [] => None,
            [only] => Some(*only),
            all => all[1..]
                .iter()
                .all(|&signature| self.same_params(all[0], signature, Likeness::Exact))
                .then(|| self.combine(&all[..1], all)),
        }
    }

    /// A function that stands for several overloads may be given the arguments of any.
    fn either_overload(&self, overloads: &[SignatureRef<'p>]) -> Option<SignatureRef<'p>> {
        let type_params = overloads[0].type_params;
        if overloads.iter().any(|signature| signature.type_params.len() != type_params.len() || signature.has_rest) {
            return None;
        }
        let all: Vec<_> = overloads.iter().map(|&signature| self.apply_to_signature(signature, type_params)).collect();
        let count = all.iter().map(|signature| signature.params.len()).max().unwrap_or(0);
        let at = |position| {
            self.union(
                &all.iter()
                    .map(|&signature| self.param_at(signature, position).unwrap_or(self.types.unknown))
                    .collect::<Types>(),
            )
        };
        let params = self.slice(&(0..count).map(|position| Parameter::Known(at(position))).collect::<Vec<_>>());
        Some(self.new_signature(SignatureHead { params, ..self.combine(&all, &all).head() }))
    }

    /// The compiler's `getContextualThisParameterType`.
    pub(crate) fn contextual_this(&self, function: Node<'p>) -> Option<Ty<'p>> {
        self.ensure_context(function);
        if let Some(this) = self.tables.contextual_this.get(&function) {
            return Some(this);
        }
        if !self.options.no_implicit_this() && !function.is_js() {
            return None;
        }
        let holder = function.with_parens().parent();
        let literal = match holder.kind() {
            Kind::Object { .. } => holder,
            Kind::Property { .. } => holder.parent(),
            // `widget.draw = function () { this.clear(); }`
            Kind::Assign { target, .. } => {
                let object = holder.at(target).object().filter(|object| !object.is_global(known::EXPORTS))?;
                return Some(self.widen(self.check_apart(object)));
            }
            _ => return None,
        };
        let context = self.apparent_context(literal, ContextUse::Value);
        let enclosing = std::iter::successors(Some(literal), |node| {
            matches!(node.parent().kind(), Kind::Property { .. }).then(|| node.parent().parent())
        });
        let expected =
            enclosing.filter_map(|node| self.apparent_context(node, ContextUse::Value)).flat_map(Ty::members);
        // `define({ methods: { run() { this.count; } } })`, where `methods: M & ThisType<Data>`.
        let marked = expected.flat_map(|ty| ty.parts()).find(|&ty| self.is_global_type(ty, known::THIS_TYPE));
        let mapper = self
            .innermost_context(literal)
            .and_then(|context| context.inference)
            .map_or(Mapper::Identity, Mapper::Fixing);
        let marked = marked.and_then(|ty| ty.type_args().first()).map(|&ty| self.instantiate(ty, mapper));
        marked
            .or_else(|| Some(self.widen(context.map_or_else(|| self.check_apart(literal), |ty| self.non_nullish(ty)))))
    }

    /// A generic function that is passed as a callback takes its type arguments from how it will be called.
    /// The compiler's `instantiateTypeWithSingleGenericCallSignature`.
    #[inline(never)]
    pub(super) fn fit_generic_function(&self, node: Node<'p>, ty: Ty<'p>, mode: Mode) -> Ty<'p> {
        let fitted =
            || {
                let Signatures { calls: &[generic], constructs: [] } = self.signatures(ty) else { return None };
                if generic.type_params.is_empty() {
                    return None;
                }
                let context = self.with_context_so_far(self.contextual_type(node)?, node, ContextUse::Value);
                let expected = self
                    .single_call_signature(self.non_nullish(context))
                    .filter(|signature| signature.type_params.is_empty())?;
                if mode.contains(Mode::SKIP_GENERIC_FUNCTIONS) {
                    self.skipped_generic.set(true);
                    return Some(self.types.any_function);
                }
                let inference = self.innermost_context(node)?.inference;
                let handed_on = inference.and_then(|inference| self.hand_on_type_params(generic, expected, inference));
                Some(self.function_type(
                    handed_on.unwrap_or_else(|| self.instantiate_in_context(generic, expected, inference)),
                ))
            };
        ty.is(TypeFlags::OBJECT).then(fitted).flatten().unwrap_or(ty)
    }

    /// `convert((it) => it.title)` as an argument waits until the arguments before it have said what it is given.
    /// The compiler's `isGenericFunctionReturningFunction`.
    #[inline(never)]
    pub(super) fn waits_for_other_arguments(&self, call: Node<'p>) -> bool {
        let returns_function = |&signature: &SignatureRef<'p>| {
            !signature.type_params.is_empty() && {
                let returned = self.return_type(signature);
                matches!(returned.data, Data::Declared { .. } | Data::Shape(_))
                    && !self.call_signatures(returned).is_empty()
            }
        };
        matches!(call.kind(), Kind::Call { type_args, .. } if type_args.is_none())
            && self.tables.calls.get(&call).is_none()
            && self.candidate_signatures(call).iter().any(returns_function)
    }
}
