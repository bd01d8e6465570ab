use jslint_lint::prelude::*;

const DOCS: &str = r#"
`hasOwnProperty`, `isPrototypeOf` or `propertyIsEnumerable`, called on an object that may lack them.

Under `useTypes`, a method that a type declares under such a name is left alone.

## Example

Reported:

```js
export const has = (table) => table.hasOwnProperty("depth");
```

Accepted:

```js
export const has = (table) => Object.hasOwn(table, "depth");
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoPrototypeBuiltins {}

impl Rule for NoPrototypeBuiltins {
    const META: Meta = Meta::untyped("no-prototype-builtins", Peer::Eslint, DOCS)
        .needs(Needs::SCOPES)
        .fix(Safety::Suggestion)
        .may_use_types();
    const NODES: &[Tag] = &[Tag::Call];
    const NAMES: &[&str] = &["hasOwnProperty", "isPrototypeOf", "propertyIsEnumerable"];

    fn check<'p>(&self, call: Node<'p>, cx: &Context<'p>) {
        let (Some((object, name @ ("hasOwnProperty" | "isPrototypeOf" | "propertyIsEnumerable"), args)), Some(callee)) =
            (call.method_parts(), call.callee())
        else {
            return;
        };
        cx.report(
            jslint_lint::syntax::name_span(callee.bare()),
            format!("The object may lack `{name}`, or have its own."),
        )
        .excused_if(|| jslint_lint::with_types::is_own_method(callee, cx))
        .suggest("Call it from `Object.prototype`", || {
            let parts: Vec<_> = [object].into_iter().chain(args.iter()).collect();
            let holes: Vec<_> = (0..parts.len()).map(|position| format!("${position}")).collect();
            let is_plain = !callee.bare().has(Flags::IN_CHAIN)
                && !call.has(Flags::IN_CHAIN)
                && call.scope().look_up(known::OBJECT).is_none();
            is_plain.then(|| {
                Rewrite::with_template(call, &format!("Object.prototype.{name}.call({})", holes.join(", ")), &parts)
            })?
        });
    }
}
