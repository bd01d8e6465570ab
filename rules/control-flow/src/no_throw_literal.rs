use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `throw` of something that cannot be an `Error`.

[`only-throw-error`](only-throw-error.md) does the same with types.

## Example

Reported:

```js
throw "No such berth";
```

Accepted:

```js
throw new Error("No such berth");
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoThrowLiteral {}

impl Rule for NoThrowLiteral {
    const META: Meta = Meta::untyped("no-throw-literal", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Throw];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Throw { value } = node.plain() else { return };
        if !jslint_lint::roles::may_be_error(value) || cx.is_global_name(value, "undefined") {
            cx.report(node, "This is no `Error`, so it carries no stack.");
        }
    }
}
