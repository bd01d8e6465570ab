//! Comparisons of signatures.

use super::Comparison;
use crate::checker::Purpose;
use crate::members::signature::{SignatureKind, SignatureRef};
use crate::node::Node;
use crate::relate::Relation;
use crate::types::Ty;
use crate::types::flags::TypeFlags;
use jslint_tree::Form;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Position {
    Outermost,
    /// The signature of a callback parameter, which is compared in one direction only.
    Callback {
        of_method: bool,
    },
}

impl<'p> Comparison<'_, 'p> {
    /// The compiler's `signaturesRelatedTo`: each overload of the target needs one of the source.
    pub(super) fn signature_lists_related(&mut self, source: Ty<'p>, target: Ty<'p>, kind: SignatureKind) -> bool {
        let checker = self.checker;
        let of = |ty| checker.signatures(ty).of(kind);
        let targets = of(target);
        if targets.is_empty() || source == checker.types.any_function {
            return target != checker.types.any_function;
        }
        match (of(source), targets) {
            (&[source], &[target])
                if source.declaration != target.declaration && self.relation != Relation::Comparable =>
            {
                self.signature_related(source, target, Position::Outermost)
            }
            (sources, _) => {
                // Two instances of one overloaded method pair up in order.
                let is_same = sources.len() == targets.len()
                    && sources.iter().zip(targets).all(|(a, b)| a.declaration == b.declaration);
                targets.iter().enumerate().all(|(at, &target)| {
                    let candidates = if is_same { &sources[at..=at] } else { sources };
                    candidates.iter().any(|&source| {
                        self.signature_related(checker.erased(source), checker.erased(target), Position::Outermost)
                    })
                })
            }
        }
    }

    /// `(...args: any[]) => any` and its like take every function.
    fn is_top(&self, signature: SignatureRef<'p>) -> bool {
        let checker = self.checker;
        let rest =
            checker.rest_param(signature).filter(|_| signature.params.len() == 1 && signature.type_params.is_empty());
        let is_open = |ty: Ty| ty.is(TypeFlags::ANY | TypeFlags::NEVER);
        rest.is_some_and(|rest| is_open(checker.array_element(rest).unwrap_or(rest)))
            && checker.return_type(signature).is(TypeFlags::OPAQUE)
    }

    /// The compiler's `compareSignaturesRelated`.
    fn signature_related(
        &mut self,
        mut source: SignatureRef<'p>,
        target: SignatureRef<'p>,
        position: Position,
    ) -> bool {
        let (checker, is_strict) = (self.checker, self.relation == Relation::StrictSubtype);
        if source == target || (self.is_top(target) && !(is_strict && self.is_top(source))) {
            return true;
        }
        // `const run: () => void = (needed: string) => {}`
        let has_more = match is_strict {
            true => checker.takes_any_number(source) || checker.param_count(source) > checker.param_count(target),
            false => checker.min_args(source) > checker.param_count(target),
        };
        if (has_more && !checker.takes_any_number(target))
            || (!self.is_lenient() && self.is_top(source) && !self.is_top(target))
        {
            return false;
        }
        // `const parse: (text: string) => string = identity`
        if !source.type_params.is_empty() && source.type_params != target.type_params {
            source = checker.instantiate_in_context(source, target, None);
        }
        if let (Some(from), Some(to)) =
            (checker.this_of(source).filter(|ty| !ty.is(TypeFlags::VOID)), checker.this_of(target))
            && !(self.related(from, to) || self.related(to, from))
        {
            return false;
        }
        self.params_related(source, target, position) && self.results_related(source, target, position)
    }

    fn params_related(&mut self, source: SignatureRef<'p>, target: SignatureRef<'p>, position: Position) -> bool {
        let checker = self.checker;
        let is_method = matches!(target.declaration.and_then(Node::form), Some(Form::Method | Form::Constructor))
            || (!checker.options.strict_function_types() && self.is_lenient());
        let has_generic_rest = checker.generic_rest(source).or_else(|| checker.generic_rest(target)).is_some();
        let (source_count, target_count) = (checker.param_count(source), checker.param_count(target));
        let count = if has_generic_rest { source_count.min(target_count) } else { source_count.max(target_count) };
        (0..count).all(|at| {
            // With `...args: T`, the remaining parameters are compared as one tuple.
            let of = |signature| {
                if has_generic_rest && at + 1 == count {
                    Some(checker.rest_from(signature, at))
                } else {
                    checker.param_at(signature, at)
                }
            };
            let (Some(from), Some(to)) = (of(source), of(target)) else { return true };
            if has_generic_rest
                && at + 1 == count
                && [from, to]
                    .iter()
                    .any(|&ty| checker.array_element(ty).is_some_and(|element| element.is(TypeFlags::UNCHECKED)))
            {
                return true;
            }
            // `then(onDone: (value: T) => void)`: this keeps `Promise<T>` covariant, though `then` is a method.
            let callback = |ty| {
                checker
                    .single_call_signature(checker.without(ty, TypeFlags::NULLISH))
                    .filter(|signature| signature.declaration.is_none_or(|declaration| declaration.body().is_none()))
            };
            let callbacks =
                (position == Position::Outermost && from != to).then(|| callback(from).zip(callback(to))).flatten();
            match callbacks.filter(|_| from.may_be(TypeFlags::NULLISH) == to.may_be(TypeFlags::NULLISH)) {
                Some((inner_source, inner_target))
                    if checker.predicate(inner_source).is_none() && checker.predicate(inner_target).is_none() =>
                {
                    self.signature_related(inner_target, inner_source, Position::Callback { of_method: is_method })
                }
                // A method may narrow its parameter: `equals(other: Circle)` overrides `equals(other: Shape)`.
                _ => (is_method && position == Position::Outermost && self.related(from, to)) || self.related(to, from),
            }
        })
    }

    fn results_related(&mut self, source: SignatureRef<'p>, target: SignatureRef<'p>, position: Position) -> bool {
        let checker = self.checker;
        // A return type that is still being inferred counts as `any`, so that the comparison does not spoil it.
        let result = |signature: SignatureRef<'p>| {
            if checker.is_open(signature.address(), Purpose::Return) {
                checker.types.any
            } else {
                checker.return_type(signature)
            }
        };
        let wanted = result(target);
        // `items.forEach((item) => list.push(item))`: the result is ignored.
        if wanted.is(TypeFlags::VOID) || wanted == checker.types.any {
            return true;
        }
        // Only a guard fits `(value: unknown) => value is string`.
        if wanted == checker.types.boolean
            && let Some(to) = checker.predicate(target)
        {
            return checker.predicate(source).is_some_and(|from| {
                (from.asserts, from.param) == (to.asserts, to.param)
                    && from.ty.zip(to.ty).is_none_or(|(from, to)| self.related(from, to))
            });
        }
        let found = result(source);
        (position == Position::Callback { of_method: true } && self.related(wanted, found))
            || self.related(found, wanted)
    }
}
