use jslint_lint::prelude::*;

const DOCS: &str = r#"
`.call` or `.apply` with the `this` that a plain call would have.

## Example

Reported:

```js
console.log.call(console, "hello");
```

Accepted:

```js
console.log("hello");
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUselessCall {}

impl Rule for NoUselessCall {
    const META: Meta = Meta::untyped("no-useless-call", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Call];
    const NAMES: &[&str] = &["call", "apply"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((function, method @ ("call" | "apply"), args)) = node.method_parts() else { return };
        let is_spelt_out = method == "call" || (args.len() == 2 && args.last().is_some_and(|list| list.is(Tag::Array)));
        if is_spelt_out && args.first().is_some_and(|this| crate::receivers::is_usual_this(function, this)) {
            cx.report(node, format!("`.{method}` does nothing here that a plain call would not."));
        }
    }
}
