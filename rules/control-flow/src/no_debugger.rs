use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `debugger` statement.

## Example

Reported:

```js
debugger;
```

Accepted:

```js
console.log("here");
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoDebugger {}

impl Rule for NoDebugger {
    const META: Meta = Meta::untyped("no-debugger", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Debugger];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        cx.report(node, "`debugger` stops the program wherever developer tools are open.");
    }
}
