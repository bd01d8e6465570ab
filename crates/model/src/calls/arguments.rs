//! Holds a call's arguments against one signature.

use crate::checker::Checker;
use crate::expressions::Mode;
use crate::expressions::iteration::Iteration;
use crate::generics::instantiate::Mapper;
use crate::infer::{Inference, Priority};
use crate::members::signature::SignatureRef;
use crate::node::Node;
use crate::relate::Relation;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Element, Slot, Ty, Types};
use jslint_tree::Kind;
use smallvec::SmallVec;

#[derive(Clone, Copy)]
pub(super) enum Argument<'p> {
    Written(Node<'p>),
    /// One element of a tuple that is spread.
    Element(Ty<'p>),
    /// Any number of values, from an iterable of this type.
    Spread(Ty<'p>),
    /// The attributes and the children of a JSX element.
    Attributes(Node<'p>),
}

impl<'p> Checker<'p> {
    /// The compiler's `getEffectiveCallArguments`: `move(...point)` has one argument for each element of the tuple.
    pub(super) fn arguments(&self, call: Node<'p>) -> SmallVec<[Argument<'p>; 6]> {
        let mut all = SmallVec::new();
        all.extend(matches!(call.kind(), Kind::Jsx { .. }).then_some(Argument::Attributes(call)));
        for node in call.invocation().into_iter().flat_map(|(_, args)| args.iter()) {
            let Kind::Spread { argument } = node.kind() else {
                all.push(Argument::Written(node));
                continue;
            };
            let spread = self.unfold(self.check(node.at(argument)));
            match spread.elements() {
                Some(elements) => all.extend(elements.iter().map(|element| match element.slot {
                    Slot::Rest => Argument::Spread(self.array(element.ty)),
                    Slot::Variadic => Argument::Spread(element.ty),
                    _ => Argument::Element(element.ty),
                })),
                None => all.push(Argument::Spread(spread)),
            }
        }
        all
    }

    /// The compiler's `hasCorrectArity`.
    pub(super) fn has_right_arity(&self, signature: SignatureRef<'p>, args: &[Argument<'p>]) -> bool {
        let spread = args.iter().position(|arg| matches!(arg, Argument::Spread(_)));
        let given = spread.unwrap_or(args.len());
        (given >= signature.required || given >= self.min_args(signature))
            && (given + usize::from(spread.is_some()) <= self.param_count(signature)
                || self.takes_any_number(signature))
            && (!signature.has_rest || given >= self.min_args(signature))
    }

    fn argument_type(
        &self,
        argument: Argument<'p>,
        param: Ty<'p>,
        inference: Option<&'p Inference<'p>>,
        mode: Mode,
    ) -> Ty<'p> {
        match argument {
            Argument::Written(node) => self.check_in_context(node, param, inference, mode),
            Argument::Attributes(element) => self.check_attributes(element, param, inference, mode),
            Argument::Element(ty) => ty,
            Argument::Spread(ty) => self.iterated(ty, Iteration::Sync),
        }
    }

    /// The arguments for a rest parameter that is no plain array, as one tuple.
    /// The compiler's `getSpreadArgumentType`.
    fn rest_argument(
        &self,
        args: &[Argument<'p>],
        rest: Ty<'p>,
        inference: Option<&'p Inference<'p>>,
        mode: Mode,
    ) -> Ty<'p> {
        let element = |(at, &argument): (usize, &Argument<'p>)| match argument {
            Argument::Spread(ty) if self.is_array_like(ty) => Element { ty, slot: Slot::Variadic },
            Argument::Spread(ty) => Element { ty: self.iterated(ty, Iteration::Sync), slot: Slot::Rest },
            _ => {
                let context = self.indexed(rest, self.number_literal(at as f64));
                let ty = self.argument_type(argument, context, inference, mode);
                let keeps = self.is_const_param(rest) || context.may_be(TypeFlags::PRIMITIVE | TypeFlags::KEYOF);
                Element {
                    ty: if keeps { self.regular(ty) } else { self.widen_for_context(ty, || Some(context)) },
                    slot: Slot::Required,
                }
            }
        };
        match *args {
            [Argument::Spread(ty)] if ty.is(TypeFlags::DEFERRED) => ty,
            _ => self.tuple(&args.iter().enumerate().map(element).collect::<Vec<_>>()),
        }
    }

    fn receiver_type(&self, call: Node<'p>) -> Ty<'p> {
        let callee = call.invocation().map(|(callee, _)| callee.skip_wrappers());
        callee.and_then(|node| Some(self.link_operand(node, node.object()?).0)).unwrap_or(self.types.void)
    }

    /// Begins with what the call's own context expects it to return.
    pub(super) fn start_inference(&self, call: Node<'p>, signature: SignatureRef<'p>) -> &'p Inference<'p> {
        let inference = self.new_inference(signature);
        if self.program.project.lacks_packages() {
            // What is not installed may be where a type argument would have come from.
            inference.fallback.set(self.not_known(Reason::ImportNotFound));
        } else if call.is_js() {
            inference.fallback.set(self.types.any);
        }
        let returns = self.return_type(signature);
        let context = returns.is(TypeFlags::HAS_VARIABLES).then(|| self.contextual_type(call)).flatten();
        let Some(context) = context.filter(|&expected| expected != self.types.circular) else { return inference };
        let outer = context.is(TypeFlags::HAS_VARIABLES).then(|| self.innermost_context(call)?.inference).flatten();
        // `const names: Set<string> = new Set()`
        if !context.is(TypeFlags::FROM_PATTERN) {
            let so_far = outer.map_or(Mapper::Identity, |inference| {
                Mapper::Tentative(self.copy_inference(inference, self.types.silent_never))
            });
            let expected = self.instantiate(context, so_far);
            // The parameters of a generic function that is expected stand for themselves, and not for their
            // constraints.
            let generic = self.single_call_signature(expected).filter(|signature| !signature.type_params.is_empty());
            let expected = generic.map_or(expected, |signature| {
                self.function_type(self.apply_to_signature(signature, signature.type_params))
            });
            self.infer(inference, expected, returns, Priority::RETURN);
        }
        // `const sizes: Box<"s" | "m"> = box("s")` keeps the literal.
        // `const [first] = memo(() => [1, "a"])` keeps the tuple. The pattern says nothing of the elements.
        let blank = |elements: &[Element<'p>]| {
            self.tuple(
                &elements.iter().map(|&element| Element { ty: self.types.unknown, ..element }).collect::<Vec<_>>(),
            )
        };
        let context = context.elements().filter(|_| context.is(TypeFlags::FROM_PATTERN)).map_or(context, blank);
        let from_context = self.new_inference(signature);
        let outer_context = outer.map_or(Mapper::Identity, |outer| {
            let so_far = Mapper::Tentative(self.copy_inference(outer, self.types.unknown));
            outer
                .from_context
                .get()
                .map_or(so_far, |known| Mapper::Or(self.alloc([Mapper::Tentative(known), so_far]).0))
        });
        self.infer(from_context, self.instantiate(context, outer_context), returns, Priority::empty());
        inference.from_context.set(from_context.has_candidates().then(|| self.inferred_part(from_context)));
        inference
    }

    /// The compiler's `inferTypeArguments`.
    pub(super) fn infer_from_arguments(
        &self,
        call: Node<'p>,
        signature: SignatureRef<'p>,
        args: &[Argument<'p>],
        inference: &'p Inference<'p>,
        mode: Mode,
    ) -> Types<'p> {
        if let Some(this) = self.this_of(signature).filter(|ty| ty.is(TypeFlags::HAS_VARIABLES)) {
            self.infer(inference, self.receiver_type(call), this, Priority::empty());
        }
        let rest = self.generic_rest(signature);
        let count = if rest.is_some() { args.len().min(self.param_count(signature) - 1) } else { args.len() };
        for (at, &argument) in args[..count].iter().enumerate() {
            if let Some(param) = self.param_at(signature, at).filter(|param| param.is(TypeFlags::HAS_VARIABLES)) {
                self.infer(
                    inference,
                    self.argument_type(argument, param, Some(inference), mode),
                    param,
                    Priority::empty(),
                );
            }
        }
        if let Some(rest) = rest {
            self.infer(
                inference,
                self.rest_argument(&args[count..], rest, Some(inference), mode),
                rest,
                Priority::empty(),
            );
        }
        self.inferred_types(inference)
    }

    /// If the arguments fit, the positions of those that do only because a type is not known.
    /// The compiler's `getSignatureApplicabilityError`.
    pub(super) fn accepts(
        &self,
        call: Node<'p>,
        signature: SignatureRef<'p>,
        args: &[Argument<'p>],
        relation: Relation,
        mode: Mode,
    ) -> Option<Vec<usize>> {
        let mut doubts = Vec::new();
        let mut fits = |found, wanted, position| {
            let verdict = self.surely_related(found, wanted, relation);
            doubts.extend(verdict.is_none().then_some(position));
            verdict != Some(false)
        };
        let this =
            self.this_of(signature).filter(|ty| !ty.is(TypeFlags::VOID) && matches!(call.kind(), Kind::Call { .. }));
        let rest = self.generic_rest(signature);
        let count = if rest.is_some() { args.len().min(self.param_count(signature) - 1) } else { args.len() };
        let holds = this.is_none_or(|this| fits(self.receiver_type(call), this, 0))
            && args[..count].iter().enumerate().all(|(at, &argument)| {
                let param = self.param_at(signature, at).unwrap_or(self.types.any);
                let found = self.argument_type(argument, param, None, mode);
                fits(if mode.contains(Mode::SKIP_CALLBACKS) { self.regular_object(found) } else { found }, param, at)
            })
            && rest.is_none_or(|rest| fits(self.rest_argument(&args[count..], rest, None, mode), rest, count));
        holds.then_some(doubts)
    }
}
