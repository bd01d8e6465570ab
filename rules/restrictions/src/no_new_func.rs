use jslint_lint::prelude::*;

const DOCS: &str = r#"
`Function(…)`, which runs text as code.

## Example

Reported:

```js
export const add = new Function("a", "b", "return a + b");
```

Accepted:

```js
export const add = (a, b) => a + b;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoNewFunc {}

impl Rule for NoNewFunc {
    const META: Meta = Meta::untyped("no-new-func", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Call, Tag::New];
    const NAMES: &[&str] = &["Function", "call", "apply", "bind"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let through_method = node.method_parts().filter(|it| matches!(it.1, "call" | "apply" | "bind")).map(|it| it.0);
        if through_method.or(node.callee()).is_some_and(|it| cx.is_global_name(it, "Function")) {
            cx.report(node, "`Function` runs text as code.");
        }
    }
}
