//! Promises that cannot reject, as far as their own code shows.

use jslint_lint::calls::method_call;
use jslint_lint::constants::constant_of;
use jslint_lint::constants::is_global_path;
use jslint_lint::prelude::*;
use jslint_lint::promises::is_thenable;
use jslint_lint::syntax::function_value;

/// How many functions are followed, each of which waits for the next.
const MAX_DEPTH: u32 = 3;

/// The argument of `catch`, or the second of `then`. After a spread, no argument's position is known.
pub(super) fn rejection_handler<'p>(call: Node<'p>, cx: &Context<'p>) -> Option<Node<'p>> {
    let position = match method_call(call, cx)?.1 {
        "catch" => return call.invocation()?.1.get(0),
        "then" => 1,
        _ => return None,
    };
    call.invocation()?.1.iter().take_while(|argument| !argument.is(Tag::Spread)).nth(position)
}

pub(super) fn cannot_reject<'p>(promise: Node<'p>, cx: &Context<'p>) -> bool {
    Proof { cx, depth: 0 }.settles_well(promise)
}

/// A plain call that throws is a bug like any other, and no more likely in an async function. So only what is waited
/// for, returned or thrown counts.
#[derive(Clone, Copy)]
struct Proof<'a, 'p> {
    cx: &'a Context<'p>,
    depth: u32,
}

impl<'p> Proof<'_, 'p> {
    fn settles_well(self, value: Node<'p>) -> bool {
        let (value, cx) = (value.skip_wrappers(), self.cx);
        let ty = cx.type_of(value);
        if ty.is_known() && !ty.may_be(TypeFlags::OPAQUE) && !is_thenable(ty) {
            return true;
        }
        let Some((callee, args)) = value.invocation().filter(|_| self.depth < MAX_DEPTH) else { return false };
        let deeper = Proof { depth: self.depth + 1, ..self };
        let is_guarded =
            |function: Node<'p>| function_value(constant_of(function)).is_some_and(|it| deeper.is_guarded(it));
        match method_call(value, cx) {
            _ if rejection_handler(value, cx).is_some() => args.iter().all(is_guarded),
            Some((before, "then" | "finally")) => self.settles_well(before) && args.iter().all(is_guarded),
            _ if is_global_path(callee, "Promise.allSettled") => true,
            // `new Promise((resolve) => setTimeout(resolve, 10))` has nothing to reject with.
            _ if is_global_path(callee, "Promise") => {
                args.get(0).is_some_and(|start| start.params().len() == 1 && is_guarded(start))
            }
            _ => only(cx.candidate_signatures(value)).and_then(|signature| signature.declaration()).is_some_and(
                |function| function.has(Flags::ASYNC) && deeper.is_guarded(function) && has_guard(function),
            ),
        }
    }

    fn is_guarded(self, function: Node<'p>) -> bool {
        function.body().is_some_and(|body| match body.view() {
            View::Block { .. } => !self.may_fail(body),
            _ => !self.may_fail(body) && self.settles_well(body),
        })
    }

    fn may_fail(self, node: Node<'p>) -> bool {
        let own = match node.view() {
            View::Function { .. } | View::Class { .. } => return false,
            View::Try { block, handler: Some(handler), finalizer } => {
                return self.returns_promise(block)
                    || finalizer.into_iter().chain([handler]).any(|part| self.may_fail(part));
            }
            View::Throw { .. } | View::Yield { .. } => true,
            View::ForOf { .. } | View::Variables { .. } => node.has(Flags::ASYNC),
            View::Await { argument: value } | View::Return { value: Some(value) } => !self.is_awaited_or_well(value),
            _ => false,
        };
        let mut inner = false;
        node.for_each_child(|child| inner = inner || self.may_fail(child));
        own || inner
    }

    /// What a returned `await` waits for is judged there.
    fn is_awaited_or_well(self, value: Node<'p>) -> bool {
        value.skip_wrappers().is(Tag::Await) || self.settles_well(value)
    }

    /// A promise that is returned without `await` leaves a `try` before it fails.
    fn returns_promise(self, block: Node<'p>) -> bool {
        block.any_within(&mut |part| {
            matches!(part.view(), View::Return { value: Some(value) } if part.enclosing_function() == block.enclosing_function()
                && !self.is_awaited_or_well(value))
        })
    }
}

/// Whether a function shows that its author has thought of failure. An empty one may be there to be filled or overridden.
fn has_guard(function: Node) -> bool {
    function.any_within(&mut |part| matches!(part.tag(), Tag::Catch | Tag::Await))
}
