use jslint_lint::prelude::*;

const DOCS: &str = r#"
`__proto__` as a property.

## Example

Reported:

```js
export const base = process.__proto__;
```

Accepted:

```js
export const base = Object.getPrototypeOf(process);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoProto {}

impl Rule for NoProto {
    const META: Meta = Meta::untyped("no-proto", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Member, Tag::Index];
    const NAMES: &[&str] = &["__proto__"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.static_name() == Some("__proto__") {
            cx.report(node, "`__proto__` is deprecated. Use `Object.getPrototypeOf` or `Object.setPrototypeOf`.");
        }
    }
}
