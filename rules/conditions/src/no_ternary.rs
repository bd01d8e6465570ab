use jslint_lint::prelude::*;

const DOCS: &str = r#"
A conditional expression.

## Example

Reported:

```js
export const label = (isOpen) => (isOpen ? "open" : "closed");
```

Accepted:

```js
export function label(isOpen) { if (isOpen) return "open"; return "closed"; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoTernary {}

impl Rule for NoTernary {
    const META: Meta = Meta::untyped("no-ternary", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Conditional];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        cx.report(node, "The config forbids `? :`.");
    }
}
