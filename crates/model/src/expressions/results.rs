//! What a function's body returns.

use crate::checker::Checker;
use crate::expressions::Mode;
use crate::expressions::contextual::ContextUse;
use crate::expressions::iteration::Exchange;
use crate::members::signature::Predicate;
use crate::node::Node;
use crate::types::flags::TypeFlags;
use crate::types::{Ty, Types};
use jslint_tree::{Flags, Form, Kind, known};

impl<'p> Checker<'p> {
    /// The value of each `return`, or an arrow function's expression.
    pub(crate) fn result_expressions(&self, function: Node<'p>) -> impl Iterator<Item = Option<Node<'p>>> + use<'p> {
        let concise = function.body().filter(|body| !matches!(body.kind(), Kind::Block { .. }));
        let results = function.file.flow.function(function.id).map_or(&[][..], |flow| &flow.results);
        let returned = results.iter().filter_map(move |&id| match function.at(id).kind() {
            Kind::Return { value, .. } => Some(function.get(value)),
            _ => None,
        });
        concise.map(Some).into_iter().chain(returned)
    }

    pub(crate) fn can_fall_off_end(&self, function: Node<'p>) -> bool {
        function.body().is_some_and(|body| matches!(body.kind(), Kind::Block { .. }))
            && function.file.flow.function(function.id).is_some_and(|flow| self.is_reachable(function, flow.end))
    }

    /// The compiler's `getReturnTypeFromBody`.
    pub(crate) fn inferred_return(&self, function: Node<'p>, mode: Mode) -> Ty<'p> {
        if function.body().is_none() {
            return self.types.any;
        }
        let is_async = function.has(Flags::ASYNC);
        let (mut types, mut returns_nothing) = (Types::new(), self.can_fall_off_end(function));
        let mut recurses = false;
        for value in self.result_expressions(function) {
            match value {
                None => returns_nothing = true,
                Some(value) if is_self_call(value, function) => recurses = true,
                Some(value) if is_async => types.push(self.unwrap_awaited(self.awaited(self.check_as(value, mode)))),
                Some(value) => types.push(self.check_as(value, mode)),
            }
        }
        let expected = || {
            Some(self.with_context_so_far(
                self.return_type(self.contextual_signature(function)?),
                function,
                ContextUse::Value,
            ))
        };
        let result = if !types.is_empty() {
            types.extend((returns_nothing && !function.is_constructor_function()).then_some(self.types.undefined));
            self.widen_result(self.subtype_union(&types), || {
                if function.has(Flags::GENERATOR) {
                    self.generator_exchange(function, expected()?, Exchange::Returns)
                } else if is_async {
                    self.promised(expected()?)
                } else {
                    expected()
                }
            })
        } else if !returns_nothing && (recurses || self.takes_context(function)) {
            self.types.never
        } else if self
            .tables
            .contextualized
            .get(&function)
            .flatten()
            .is_some_and(|signature| self.return_type(signature).may_be(TypeFlags::UNDEFINED))
        {
            self.types.undefined
        } else {
            self.types.void
        };
        if function.has(Flags::GENERATOR) {
            return self.generator_type(function, result, mode);
        }
        if is_async { self.global_type(known::PROMISE, &[result]) } else { result }
    }

    /// One literal widens; a union of them stays.
    pub(super) fn widen_result(&self, ty: Ty<'p>, context: impl FnOnce() -> Option<Ty<'p>>) -> Ty<'p> {
        self.widen(if ty.is(TypeFlags::UNIT) { self.widen_for_context(ty, context) } else { ty })
    }

    /// `x => typeof x === "string"` is a guard, if it says as much when it is false as when it is true.
    /// The compiler's `getTypePredicateFromBody`.
    pub(crate) fn inferred_predicate(&self, function: Node<'p>) -> Option<Predicate<'p>> {
        let mut results = self.result_expressions(function);
        let (Some(Some(test)), None) = (results.next(), results.next()) else { return None };
        let is_plain = !function.has(Flags::ASYNC | Flags::GENERATOR)
            && !matches!(function.form(), Some(Form::Getter | Form::Constructor));
        if !is_plain
            || function.params().is_empty()
            || self.can_fall_off_end(function)
            || self.regular(self.check_apart(test)) != self.types.boolean
        {
            return None;
        }
        function.params().iter().enumerate().find_map(|(position, param)| {
            let binding = param.name_node().filter(|name| {
                name.local_symbol().is_some_and(|symbol| !symbol.is_assigned()) && !param.has(Flags::REST)
            })?;
            let declared = Some(self.type_of_variable(param)).filter(|&ty| ty != self.types.boolean)?;
            let when_true = self.narrowed_by_result(binding, declared, declared, test, true);
            let is_exact = when_true != declared
                && self
                    .reduced(self.narrowed_by_result(binding, declared, when_true, test, false))
                    .is(TypeFlags::NEVER);
            is_exact.then_some(Predicate { asserts: false, param: Some(position), ty: Some(when_true) })
        })
    }
}

/// Returning the function's own result adds nothing to it.
fn is_self_call(value: Node, function: Node) -> bool {
    let mut value = value.skip_parens();
    if let Kind::Await { argument } = value.kind() {
        value = value.at(argument).skip_parens();
    }
    let Kind::Call { callee, .. } = value.kind() else { return false };
    value.at(callee).local_declaration().is_some_and(|node| {
        node.id == function.id
            || (node.has(Flags::CONST) && node.initializer().is_some_and(|value| value.id == function.id))
    })
}
