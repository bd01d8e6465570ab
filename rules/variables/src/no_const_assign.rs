use jslint_lint::prelude::*;

const DOCS: &str = r#"
An assignment to a `const` or a `using`, which throws.

## Example

Reported:

```js
const depth = 1; depth = 2;
```

Accepted:

```js
let depth = 1; depth = 2;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoConstAssign {}

impl Rule for NoConstAssign {
    const META: Meta = Meta::untyped("no-const-assign", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Variables];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.has(Flags::CONST | Flags::USING) {
            crate::writes::report_writes(node.bindings(), "a constant", cx);
        }
    }
}
