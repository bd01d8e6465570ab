use jslint_lint::prelude::*;

const DOCS: &str = r#"
`new` as a statement, whose object is thrown away.

## Example

Reported:

```js
new Map();
```

Accepted:

```js
export const berths = new Map();
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoNew {}

impl Rule for NoNew {
    const META: Meta = Meta::untyped("no-new", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::New];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.holder().is(Tag::Statement) {
            cx.report(node.holder(), "Nothing keeps the new object.");
        }
    }
}
