use jslint_lint::prelude::*;

const DOCS: &str = r#"
`Symbol()` with no description.

## Example

Reported:

```js
export const key = Symbol();
```

Accepted:

```js
export const key = Symbol("key");
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SymbolDescription {}

impl Rule for SymbolDescription {
    const META: Meta = Meta::untyped("symbol-description", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Call];
    const NAMES: &[&str] = &["Symbol"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.call_parts().is_some_and(|(callee, args)| args.is_empty() && cx.is_global_name(callee, "Symbol")) {
            cx.report(node, "This symbol has no description to show when debugging.");
        }
    }
}
