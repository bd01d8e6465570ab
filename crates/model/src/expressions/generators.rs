//! What a generator yields, returns and is sent.

use super::Mode;
use crate::checker::Checker;
use crate::expressions::contextual::ContextUse;
use crate::expressions::iteration::{Exchange, Iteration};
use crate::node::Node;
use crate::types::reason::Reason;
use crate::types::{Ty, Types};
use jslint_tree::{Flags, Kind, known};

impl<'p> Checker<'p> {
    /// One part of the type that a generator is written or expected to return.
    /// The compiler's `getIterationTypeOfGeneratorFunctionReturnType`.
    pub(super) fn generator_exchange(&self, function: Node<'p>, returns: Ty<'p>, exchange: Exchange) -> Option<Ty<'p>> {
        let iteration = Iteration::of(function);
        self.filter_map(returns, |member| {
            self.iterable_exchange(member, iteration.method(), exchange)
                .or_else(|| self.iterator_exchange(member, exchange))
        })
    }

    fn expected_exchange(&self, function: Node<'p>, exchange: Exchange) -> Option<Ty<'p>> {
        self.generator_exchange(function, self.return_context(function)?, exchange)
    }

    /// The compiler's `getContextualTypeForYieldOperand`.
    pub(super) fn yielded_context(&self, expression: Node<'p>) -> Option<Ty<'p>> {
        let function = expression.enclosing_function()?;
        if !expression.has(Flags::GENERATOR) {
            return self.expected_exchange(function, Exchange::Yields);
        }
        let returns = self.return_context(function)?;
        if !returns.is_known() {
            return Some(returns);
        }
        let args = [
            self.generator_exchange(function, returns, Exchange::Yields).unwrap_or(self.types.silent_never),
            self.contextual_type(expression).unwrap_or(self.types.silent_never),
            self.generator_exchange(function, returns, Exchange::Takes).unwrap_or(self.types.unknown),
        ];
        let names = [Some(known::GENERATOR), function.has(Flags::ASYNC).then_some(known::ASYNC_GENERATOR)];
        Some(self.union(&names.into_iter().flatten().map(|name| self.global_type(name, &args)).collect::<Types>()))
    }

    pub(super) fn generator_type(&self, function: Node<'p>, result: Ty<'p>, mode: Mode) -> Ty<'p> {
        let is_async = function.has(Flags::ASYNC);
        let results = function.file.flow.function(function.id).map_or(&[][..], |flow| &flow.results);
        let (mut yielded, mut taken) = (Types::new(), Types::new());
        for node in results.iter().map(|&id| function.at(id)) {
            let Kind::Yield { argument } = node.kind() else { continue };
            let mut ty = node.get(argument).map_or(self.types.undefined, |value| self.check_as(value, mode));
            if node.has(Flags::GENERATOR) {
                taken.extend(self.delegated(function, ty, Exchange::Takes));
                ty = self.iterated(ty, Iteration::of(function));
            }
            yielded.push(if is_async { self.awaited(ty) } else { ty });
        }
        let expected = || {
            Some(self.with_context_so_far(
                self.expected_exchange(function, Exchange::Yields)?,
                function,
                ContextUse::Value,
            ))
        };
        let yielded = self.widen_result(self.subtype_union(&yielded), expected);
        self.global_type(
            if is_async { known::ASYNC_GENERATOR } else { known::GENERATOR },
            &[yielded, result, self.intersection(&taken)],
        )
    }

    /// One part of what `yield*` exchanges with its operand.
    fn delegated(&self, function: Node<'p>, operand: Ty<'p>, exchange: Exchange) -> Option<Ty<'p>> {
        self.try_map(operand, |member| {
            let from_async = function
                .has(Flags::ASYNC)
                .then(|| self.iterable_exchange(member, known::ASYNC_ITERATOR, exchange))
                .flatten();
            from_async.or_else(|| self.iterable_exchange(member, known::ITERATOR, exchange))
        })
    }

    pub(super) fn check_yield(&self, node: Node<'p>) -> Ty<'p> {
        let (Kind::Yield { argument }, Some(function)) = (node.kind(), node.enclosing_function()) else {
            return self.types.any;
        };
        match node.has(Flags::GENERATOR) {
            true => self
                .delegated(function, self.check(node.at(argument)), Exchange::Returns)
                .unwrap_or_else(|| self.not_known(Reason::NotIterable)),
            false => self.expected_exchange(function, Exchange::Takes).unwrap_or(self.types.any),
        }
    }
}
