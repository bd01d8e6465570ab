use crate::options::specifier::Specifier;
use jslint_lint::calls::{may_be_object, method_call};
use jslint_lint::promises::is_rejectable;
use jslint_lint::{Code, Context, Meta, Preset, Rewrite, Rule, Safety};
use jslint_model::{Node, Type};
use jslint_tree::{BinaryOp, Flags, Kind, Tag, UnaryOp, known};
use schemars::JsonSchema;
use serde::Deserialize;

const DOCS: &str = r#"
A promise that is neither awaited nor given a rejection handler.

Its work runs out of order, and its failure becomes an unhandled rejection.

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
    const META: Meta = Meta::new("no-floating-promises", Preset::Recommended, DOCS)
        .type_checked(Preset::RecommendedTypeChecked)
        .fix(Safety::Suggestion)
        .counterparts(&["@typescript-eslint/no-floating-promises"]);
    const NODES: &[Tag] = &[Tag::Statement];

    fn check<'p>(&self, statement: Node<'p>, cx: &Context<'p>) {
        let Kind::Statement { expression, .. } = statement.kind() else { return };
        let value = statement.at(expression);
        let callee = value.skip_parens().invocation().map(|(callee, _)| callee.skip_parens());
        if callee.is_some_and(|node| (self.ignore_iife && node.form().is_some()) || self.is_safe_callee(node, cx)) {
            return;
        }
        let Some(floating) = self.floating(value, cx) else { return };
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
        let promise = match value.kind() {
            Kind::Unary { op: UnaryOp::Void, operand } => value.at(operand),
            _ => value,
        };
        let prefixed = |template| Rewrite::replace(value, Code::expression(template, &[Code::of(promise)])?);
        let can_await = !matches!(floating, Floating::Array)
            && statement
                .enclosing_function()
                .map_or(cx.file.is_module && !cx.file.is_commonjs, |node| node.has(Flags::ASYNC));
        cx.report(statement.span(), message)
            .origin(cx.origin_of(value), "the promise comes from here")
            .help(help)
            .fix(Safety::Suggestion, "Add `await`", prefixed("await $0").filter(|_| can_await))
            .fix(Safety::Suggestion, "Add `void`", prefixed("void $0").filter(|_| self.ignore_void));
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
        ty.constraint_or_self().some(|member| {
            member.is_array_or_tuple() && member.number_index().is_some_and(|element| self.is_promise(element))
        })
    }

    fn floating<'p>(&self, value: Node<'p>, cx: &Context<'p>) -> Option<Floating> {
        let value = value.skip_parens();
        let either = |a, b| self.floating(value.at(a), cx).or_else(|| self.floating(value.at(b), cx));
        match value.kind() {
            Kind::Assign { .. } => return None,
            Kind::Binary { op: BinaryOp::Comma, left, right } => return either(left, right),
            Kind::Unary { op: UnaryOp::Void, operand } if !self.ignore_void => {
                return self.floating(value.at(operand), cx);
            }
            _ if !may_be_object(value) => return None,
            _ => {}
        }
        let ty = cx.type_of(value);
        if self.holds_promises(ty) {
            return Some(Floating::Array);
        }
        if matches!(value.kind(), Kind::Await { .. }) || !self.is_promise(ty) {
            return None;
        }
        let handler = match (value.kind(), method_call(value, cx)) {
            (Kind::Conditional { then: left, otherwise: right, .. } | Kind::Binary { left, right, .. }, _) => {
                return either(left, right);
            }
            (_, Some((promise, "finally"))) => return self.floating(promise, cx),
            (_, Some((_, "catch"))) => value.invocation()?.1.get(0),
            // After a spread, no argument's position is known.
            (_, Some((_, "then"))) => value
                .invocation()?
                .1
                .iter()
                .take_while(|argument| !matches!(argument.kind(), Kind::Spread { .. }))
                .nth(1),
            _ => None,
        };
        match handler.map(|node| cx.type_of(node)) {
            Some(ty) => (ty.is_known() && ty.call_signatures().len() == 0).then_some(Floating::HandlerIsNoFunction),
            None => Some(Floating::Promise),
        }
    }
}
