use jslint_lint::prelude::*;

const DOCS: &str = r#"
`.bind(…)` on a function that does not use `this`.

## Example

Reported:

```js
export const greet = function () { return "hello"; }.bind(globalThis);
```

Accepted:

```js
export const greet = function () { return this.name; }.bind(globalThis);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoExtraBind {}

impl Rule for NoExtraBind {
    const META: Meta = Meta::untyped("no-extra-bind", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Call];
    const NAMES: &[&str] = &["bind"];

    fn check<'p>(&self, call: Node<'p>, cx: &Context<'p>) {
        let Some((function, "bind", args)) = call.method_parts() else { return };
        let (Some(bound), Some(callee)) =
            (args.only().filter(|it| !it.is(Tag::Spread) && function.is_function_value()), call.callee())
        else {
            return;
        };
        if function.is_arrow() || !function.any_within(&mut |part| part.is(Tag::This) && part.this_owner() == function)
        {
            let is_inert = bound.is_literal() || matches!(bound.tag(), Tag::Ident | Tag::This | Tag::Function);
            cx.report(
                jslint_lint::syntax::name_span(callee.bare()),
                "The function does not use `this`, so binding it does nothing.",
            )
            .fix("Remove `.bind(…)`", || {
                (
                    Safety::Safe,
                    is_inert.then(|| {
                        let removed = [
                            Span::new(function.token_after().span.start, callee.bare().span().end),
                            Span::new(callee.token_after().span.start, call.span().end),
                        ];
                        Rewrite::rebuild(call, [function], removed.map(Edit::delete))
                    }),
                )
            });
        }
    }
}
