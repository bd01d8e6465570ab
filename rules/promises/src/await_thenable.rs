use jslint_lint::calls::method_call;
use jslint_lint::prelude::*;
use jslint_lint::promises::is_thenable;

const DOCS: &str = r#"
`await` on a value that is no promise.

It often means that a call was forgotten, or that a type is wrong. The rule also covers `for await`, `await using`,
and the arguments of `Promise.all`, `allSettled`, `race` and `any`. Under `recommended`, it is an error to await a
function, a list or a call with no result, and a warning to await any other plain value.

## Example

Reported:

```js
const load = async () => 1;
export const value = await load;
```

Accepted:

```js
const load = async () => 1;
export const value = await load();
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct AwaitThenable {
    /// Accept other values beside promises in the argument of `Promise.all` and its kin.
    allow_mixed_promise_arrays: bool,
}

impl Rule for AwaitThenable {
    const META: Meta = Meta::typed("await-thenable", DOCS)
        .fix(Safety::Suggestion)
        .counterparts(&["@typescript-eslint/await-thenable"]);
    const NODES: &[Tag] = &[Tag::Await, Tag::ForOf, Tag::Variable, Tag::Call];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        match node.view() {
            View::Await { argument: value } if is_never_thenable(cx.type_of(value)) => {
                let ty = cx.type_of(value);
                // A function that is not called, a list, or a call with no result was meant to be waited for.
                let waits_in_vain = ty.some(|it| it.is_callable() || it.is_array_or_tuple() || it.is(TypeFlags::VOID));
                cx.report(node, format!("`{}` is no promise, but `{}`.", excerpt(value.text()), ty))
                    .minor_if(!waits_in_vain)
                    .origin(cx.origin_of(value), "its type comes from here")
                    .suggest("Remove the `await`", || Rewrite::unwrap(node, value));
            }
            View::ForOf { left, right, .. }
                if node.has(Flags::ASYNC) && lacks_method(right, "__@asyncIterator", cx) =>
            {
                let head = Span::new(node.span().start, left.span().start);
                let keyword = cx.source.find_token(head, " await");
                cx.report(head, format!("`{}` is not async iterable.", excerpt(right.text())))
                    .suggest("Use a plain `for`", || {
                        Rewrite::drop_modifier(node, Flags::ASYNC, keyword.map(Edit::delete))
                    });
            }
            View::Variable { init: Some(init), .. }
                if node.has(Flags::ASYNC) && lacks_method(init, "__@asyncDispose", cx) =>
            {
                let keyword =
                    cx.source.find_token(node.parent().span(), "await ").filter(|_| node.parent().items().len() == 1);
                cx.report(init, "This value is not async disposable.").suggest("Use a plain `using`", || {
                    Rewrite::drop_modifier(node.parent(), Flags::ASYNC, keyword.map(Edit::delete))
                        .and(Rewrite::drop_modifier(node, Flags::ASYNC, []))
                });
            }
            View::Call { callee, args, .. }
                if matches!(callee.name().map(Name::as_str), Some("all" | "allSettled" | "race" | "any")) =>
            {
                let is_promise_class = |(object, _)| {
                    cx.type_of(object)
                        .constrained()
                        .some(|member| member.extends_global(Name::new("PromiseConstructor")))
                };
                if let Some(argument) = args.get(0).filter(|_| method_call(node, cx).is_some_and(is_promise_class)) {
                    self.check_aggregated(argument.skip_parens(), cx);
                }
            }
            _ => {}
        }
    }
}

fn is_never_thenable(ty: Type) -> bool {
    let ty = ty.constrained();
    !ty.is(TypeFlags::OPAQUE) && !is_thenable(ty) && !ty.some(Type::has_unknown_base)
}

fn lacks_method<'p>(value: Node<'p>, name: &str, cx: &Context<'p>) -> bool {
    let ty = cx.type_of(value);
    !ty.is(TypeFlags::ANY | TypeFlags::NOT_KNOWN)
        && !ty.some(|member| member.property(Name::new(name)).is_some() || member.has_unknown_base())
}

impl AwaitThenable {
    fn check_aggregated<'p>(&self, argument: Node<'p>, cx: &Context<'p>) {
        let yielded = |node: Node<'p>| cx.type_of(node).constrained().filter_map(|member| member.iterated());
        let is_plain = |item: Node<'p>| match item.view() {
            View::Hole => false,
            View::Spread { argument } => yielded(argument).is_some_and(|ty| self.has_plain_values(ty)),
            _ => is_never_thenable(cx.type_of(item)),
        };
        let plain: Vec<_> = match argument.view() {
            View::Array { .. } => argument.items().iter().filter(|&item| is_plain(item)).collect(),
            _ => yielded(argument).filter(|&ty| self.has_plain_values(ty)).map(|_| argument).into_iter().collect(),
        };
        if !self.allow_mixed_promise_arrays || plain.len() >= argument.items().len() {
            plain.iter().for_each(|&node| {
                drop(cx.report(node, "This gives values that are no promises to a function that waits for promises."))
            });
        }
    }

    fn has_plain_values(&self, values: Type) -> bool {
        let is_plain = |member| is_never_thenable(member);
        if self.allow_mixed_promise_arrays { values.every(is_plain) } else { values.some(is_plain) }
    }
}
