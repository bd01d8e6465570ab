use crate::harmless::{cannot_reject, rejection_handler};
use crate::libraries::is_left_alone_by_design;
use jslint_lint::calls::{may_be_object, method_call};
use jslint_lint::options::specifier::Specifier;
use jslint_lint::prelude::*;
use jslint_lint::promises::is_rejectable;
use jslint_lint::syntax::can_await;

const DOCS: &str = r#"
A promise that is neither awaited nor given a rejection handler.

Its work runs out of order, and its failure becomes an unhandled rejection. Under `recommended`, a `then` on a stored
promise such as `this.ready` is a warning.

## Example

Reported:

```js
async function save() {}
export async function close() { save(); }
```

Accepted:

```js
async function save() {}
export async function close() { await save(); }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoFloatingPromises {
    /// Accept a promise that is marked with `void`.
    ignore_void: bool,
    /// Accept an async function that is called where it stands.
    #[serde(rename = "ignoreIIFE")]
    ignore_iife: bool,
    /// Accept a promise that cannot reject, and a call that its library means to be left alone.
    allow_harmless: bool,
    /// Also report thenables that are no `Promise`.
    check_thenables: bool,
    /// Types of promise that may float: names, or `{ from, name }` with `from` as `file`, `lib` or `package`.
    allow_for_known_safe_promises: Vec<Specifier>,
    /// Functions whose promises may float, named in the same way.
    allow_for_known_safe_calls: Vec<Specifier>,
}

impl Default for NoFloatingPromises {
    fn default() -> Self {
        Self {
            ignore_void: true,
            ignore_iife: false,
            allow_harmless: false,
            check_thenables: false,
            allow_for_known_safe_promises: Vec::new(),
            allow_for_known_safe_calls: Vec::new(),
        }
    }
}

enum Floating {
    Promise,
    Array,
    HandlerIsNoFunction,
}

impl Rule for NoFloatingPromises {
    const META: Meta = Meta::typed("no-floating-promises", DOCS)
        .fix(Safety::Suggestion)
        .counterparts(&["@typescript-eslint/no-floating-promises"]);
    const NODES: &[Tag] = &[Tag::Statement];

    fn check<'p>(&self, statement: Node<'p>, cx: &Context<'p>) {
        let View::Statement { expression: value, .. } = statement.view() else { return };
        let callee = value.skip_parens().invocation().map(|(callee, _)| callee.skip_parens());
        if callee.is_some_and(|node| (self.ignore_iife && node.form().is_some()) || self.is_safe_callee(node, cx)) {
            return;
        }
        let Some((source, floating)) =
            self.dropped_values(value, cx).into_iter().find_map(|source| Some((source, self.fault_of(source, cx)?)))
        else {
            return;
        };
        let marking = if self.ignore_void { ", or mark it with `void`" } else { "" };
        let (message, help) = match floating {
            Floating::Promise => {
                ("Nothing waits for this promise or handles its failure.", format!("Await it, add `.catch`{marking}."))
            }
            Floating::Array => {
                ("Nothing waits for the promises in this array.", format!("Await `Promise.all` of them{marking}."))
            }
            Floating::HandlerIsNoFunction => {
                ("This promise's rejection handler is not a function, so it is ignored.", "Pass a function.".to_owned())
            }
        };
        let promise = match value.view() {
            View::Unary { op: UnaryOp::Void, operand } => operand,
            _ => value,
        };
        let prefixed = |template| Rewrite::replace(value, Code::expression(template, &[Code::of(promise)])?);
        let can_await = !matches!(floating, Floating::Array) && can_await(statement);
        cx.report(statement, message)
            .minor_if(listens_to_stored_promise(source, cx))
            .origin(cx.origin_of(source), "the promise comes from here")
            .help(help)
            .suggest("Add `await`", || prefixed("await $0").filter(|_| can_await))
            .suggest("Add `void`", || prefixed("void $0").filter(|_| self.ignore_void));
    }
}

impl NoFloatingPromises {
    fn is_safe_callee<'p>(&self, callee: Node<'p>, cx: &Context<'p>) -> bool {
        self.allow_for_known_safe_calls.iter().any(|specifier| {
            callee.name().is_some_and(|name| specifier.matches(name, cx.origin_of(callee)))
                || specifier.matches_type(cx.type_of(callee))
        })
    }

    fn is_promise(&self, ty: Type) -> bool {
        !self.allow_for_known_safe_promises.iter().any(|specifier| specifier.matches_type(ty))
            && (ty.constraint_or_self().some(|member| member.extends_global(known::PROMISE))
                || (self.check_thenables && is_rejectable(ty)))
    }

    fn holds_promises(&self, ty: Type) -> bool {
        ty.constraint_or_self().some(|member| match member.tuple_elements() {
            Some(mut elements) => elements.any(|element| self.is_promise(element.ty)),
            None => member.array_element().is_some_and(|element| self.is_promise(element)),
        })
    }

    /// The expressions whose values a statement may end up dropping.
    fn dropped_values<'p>(&self, value: Node<'p>, cx: &Context<'p>) -> Vec<Node<'p>> {
        let (mut waiting, mut found) = (vec![value], Vec::new());
        while let Some(next) = waiting.pop().map(Node::skip_parens) {
            match next.view() {
                View::Conditional { then: first, otherwise: second, .. } => waiting.extend([second, first]),
                // `false && load()` never gets to its right side.
                View::Binary { op, .. }
                    if op.is_logical() && cx.type_of(next).every(|ty| ty.is(TypeFlags::PRIMITIVE)) => {}
                View::Binary { op, left, right } if op.is_logical() || op == BinaryOp::Comma => {
                    waiting.extend([right, left])
                }
                View::Unary { op: UnaryOp::Void, operand } if !self.ignore_void => waiting.push(operand),
                // What is stored can be waited for later.
                View::Assign { .. } => {}
                _ => found.extend(may_be_object(next).then_some(next)),
            }
        }
        found
    }

    fn fault_of<'p>(&self, value: Node<'p>, cx: &Context<'p>) -> Option<Floating> {
        let ty = cx.type_of(value);
        if self.holds_promises(ty) {
            return Some(Floating::Array);
        }
        if !self.is_promise(ty) || value.is(Tag::Await) {
            return None;
        }
        // `finally` passes a failure on, so what comes before it decides.
        if let Some((before, "finally")) = method_call(value, cx) {
            return self.dropped_values(before, cx).into_iter().find_map(|source| self.fault_of(source, cx));
        }
        match rejection_handler(value, cx).map(|handler| cx.type_of(handler)) {
            Some(handler) if handler.is_known() && handler.call_signatures().len() == 0 => {
                Some(Floating::HandlerIsNoFunction)
            }
            Some(_) => None,
            None if self.allow_harmless && (cannot_reject(value, cx) || is_left_alone_by_design(value, cx)) => None,
            None => Some(Floating::Promise),
        }
    }
}

/// In `this.ready.then(callback)`, the failure of `ready` is the affair of whoever stored it.
fn listens_to_stored_promise<'p>(call: Node<'p>, cx: &Context<'p>) -> bool {
    matches!(method_call(call, cx), Some((promise, "then")) if promise.skip_parens().object().is_some())
}
