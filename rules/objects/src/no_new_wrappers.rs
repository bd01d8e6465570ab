use jslint_lint::prelude::*;

const DOCS: &str = r#"
`new String`, `new Number` or `new Boolean`, which make objects.

## Example

Reported:

```js
export const isOpen = new Boolean(false);
```

Accepted:

```js
export const isOpen = Boolean(0);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoNewWrappers {}

impl Rule for NoNewWrappers {
    const META: Meta = Meta::untyped("no-new-wrappers", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::New];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if let Some(name) = ["String", "Number", "Boolean"]
            .into_iter()
            .find(|name| node.callee().is_some_and(|callee| cx.is_global_name(callee, name)))
        {
            cx.report(node, format!("`new {name}` makes an object, and not a primitive."));
        }
    }
}
