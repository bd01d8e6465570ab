//! What `for…of` and `await` take out of a value.

use crate::checker::{Checker, Purpose};
use crate::node::Node;
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Data, Ty, Types};
use jslint_project::Origin;
use jslint_tree::{Flags, Name, known};

/// Built-in interfaces whose first type argument is what they yield.
const ITERATORS: [&str; 14] = [
    "Iterable",
    "Iterator",
    "IterableIterator",
    "IteratorObject",
    "Generator",
    "ArrayIterator",
    "MapIterator",
    "SetIterator",
    "StringIterator",
    "AsyncIterable",
    "AsyncIterator",
    "AsyncIterableIterator",
    "AsyncIteratorObject",
    "AsyncGenerator",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Iteration {
    Sync,
    Async,
}

impl Iteration {
    /// For a `for…of` statement or a generator.
    pub(crate) fn of(node: Node) -> Iteration {
        if node.has(Flags::ASYNC) { Iteration::Async } else { Iteration::Sync }
    }

    pub(super) fn method(self) -> Name {
        if self == Iteration::Async { known::ASYNC_ITERATOR } else { known::ITERATOR }
    }
}

/// What an iterator exchanges, in the order of its type parameters.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Exchange {
    Yields,
    Returns,
    Takes,
}

impl<'p> Checker<'p> {
    /// `None` for all but the built-in iterators.
    fn iterator_arg(&self, ty: Ty<'p>, exchange: Exchange) -> Option<Ty<'p>> {
        if ty.is(TypeFlags::UNCHECKED) {
            return Some(ty);
        }
        let is_built_in = |symbol: SymbolRef| {
            symbol
                .declaration()
                .is_some_and(|declaration| matches!(declaration.file.origin, Origin::Lib | Origin::Embedded))
        };
        ty.target().filter(|&symbol| ITERATORS.contains(&symbol.name.as_str()) && is_built_in(symbol))?;
        ty.type_args().get(exchange as usize).copied()
    }

    pub(crate) fn iterated(&self, ty: Ty<'p>, iteration: Iteration) -> Ty<'p> {
        self.try_iterated(ty, iteration).unwrap_or_else(|| self.not_known(Reason::NotIterable))
    }

    pub(crate) fn try_iterated(&self, ty: Ty<'p>, iteration: Iteration) -> Option<Ty<'p>> {
        let is_async = iteration == Iteration::Async;
        self.try_map(ty, |member| {
            let purpose = if is_async { Purpose::IteratedAsync } else { Purpose::Iterated };
            self.tables.derived.get_or((member, purpose), || {
                let from_async =
                    is_async.then(|| self.iterable_exchange(member, known::ASYNC_ITERATOR, Exchange::Yields)).flatten();
                let value = from_async.or_else(|| self.iterable_exchange(member, known::ITERATOR, Exchange::Yields))?;
                Some(if is_async { self.awaited(value) } else { value })
            })
        })
    }

    /// The compiler's `getIterationTypesOfIterable`.
    pub(super) fn iterable_exchange(&self, iterable: Ty<'p>, method: Name, exchange: Exchange) -> Option<Ty<'p>> {
        if exchange == Exchange::Yields && self.is_array_or_tuple(iterable) {
            return self.number_index(iterable);
        }
        if exchange == Exchange::Yields && iterable.is(TypeFlags::STRING_LIKE) {
            return Some(self.types.string);
        }
        self.iterator_arg(self.apparent(iterable), exchange).or_else(|| {
            self.try_map(self.result_of_method(iterable, method)?, |iterator| {
                self.iterator_exchange(iterator, exchange)
            })
        })
    }

    /// The compiler's `getIterationTypesOfIterator`.
    pub(super) fn iterator_exchange(&self, iterator: Ty<'p>, exchange: Exchange) -> Option<Ty<'p>> {
        self.iterator_arg(iterator, exchange).or_else(|| {
            if exchange == Exchange::Takes {
                return Some(
                    self.param_at(*self.call_signatures(self.type_of_name(iterator, known::NEXT)?).first()?, 0)
                        .unwrap_or(self.types.unknown),
                );
            }
            let step = self.awaited(self.result_of_method(iterator, known::NEXT)?);
            let is_done = if exchange == Exchange::Returns { self.types.yes } else { self.types.no };
            let steps = self.filter(step, |ty| {
                self.is_assignable(is_done, self.type_of_name(ty, known::DONE).unwrap_or(self.types.no))
            });
            match () {
                _ if step.is(TypeFlags::UNCHECKED) => Some(step),
                _ if steps.is(TypeFlags::NEVER) => {
                    Some(if exchange == Exchange::Returns { self.types.void } else { steps })
                }
                _ => self.type_of_name(steps, known::VALUE),
            }
        })
    }

    fn result_of_method(&self, ty: Ty<'p>, name: Name) -> Option<Ty<'p>> {
        let method = self.type_of_name(ty, name)?;
        if method.is(TypeFlags::UNCHECKED) {
            return Some(method);
        }
        let results: Types = self
            .call_signatures(method)
            .iter()
            .filter(|&&signature| self.min_args(signature) == 0)
            .map(|&signature| self.return_type(signature))
            .collect();
        (!results.is_empty()).then(|| self.intersection(&results))
    }

    /// What a promise or another thenable is fulfilled with.
    /// The compiler's `getPromisedTypeOfPromise`.
    pub(crate) fn promised(&self, ty: Ty<'p>) -> Option<Ty<'p>> {
        let ty = self.unfold(ty);
        if self.is_global_type(ty, known::PROMISE) || self.is_global_type(ty, known::PROMISE_LIKE) {
            return ty.type_args().first().copied();
        }
        if ty.is(TypeFlags::UNION) {
            return self.filter_map(ty, |member| self.promised(member));
        }
        let first_params = |ty| {
            let params: Types = self
                .call_signatures(ty)
                .iter()
                .map(|&signature| self.param_at(signature, 0).unwrap_or(self.types.never))
                .collect();
            (!params.is_empty()).then(|| self.subtype_union(&params))
        };
        let then = self.type_of_name(Some(ty).filter(|ty| !ty.is(TypeFlags::PRIMITIVE))?, known::THEN)?;
        let on_fulfilled = self.non_nullish(first_params(then)?);
        if on_fulfilled.is(TypeFlags::UNCHECKED) { Some(on_fulfilled) } else { first_params(on_fulfilled) }
    }

    /// The compiler's `getAwaitedType`.
    pub(crate) fn awaited(&self, ty: Ty<'p>) -> Ty<'p> {
        self.map(ty, |member| {
            if member.is(TypeFlags::PRIMITIVE | TypeFlags::OPAQUE) || self.awaited_operand(member).is_some() {
                return member;
            }
            self.derived(member, Purpose::Awaited, || {
                let may_be_promise = |bound: Ty<'p>| {
                    bound.is(TypeFlags::OPAQUE) || self.is_empty_object(bound) || self.promised(bound).is_some()
                };
                // `await value`, where `value: T`, is `Awaited<T>`.
                if self.is_generic_object(member) && self.base_constraint(member).is_none_or(may_be_promise) {
                    return self.global_type(known::AWAITED, &[member]);
                }
                let inner = || self.promised(member).map_or(member, |value| self.awaited(value));
                self.unless_open(member.address(), Purpose::Awaited, inner).unwrap_or(self.types.circular)
            })
        })
    }

    /// The `T` of an `Awaited<T>` that is still waiting.
    fn awaited_operand(&self, ty: Ty<'p>) -> Option<Ty<'p>> {
        let Data::Conditional { node, args: &[operand] } = ty.data else { return None };
        (node.parent().name() == Some(known::AWAITED)).then_some(operand)
    }

    pub(crate) fn unwrap_awaited(&self, ty: Ty<'p>) -> Ty<'p> {
        self.map(ty, |member| self.awaited_operand(member).unwrap_or(member))
    }
}
