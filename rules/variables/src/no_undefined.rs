use jslint_lint::prelude::*;

const DOCS: &str = r#"
A use of the name `undefined`.

## Example

Reported:

```js
export const isUnset = (value) => value === undefined;
```

Accepted:

```js
export const isUnset = (value) => typeof value === "undefined";
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUndefined {}

impl Rule for NoUndefined {
    const META: Meta = Meta::untyped("no-undefined", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Ident, Tag::Binding];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.name() == Some(known::UNDEFINED) {
            cx.report(node, "The config forbids the name `undefined`.");
        }
    }
}
