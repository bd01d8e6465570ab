use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `continue` statement.

## Example

Reported:

```js
for (const row of [1, 2]) { if (row > 1) continue; console.log(row); }
```

Accepted:

```js
for (const row of [1, 2]) { if (row <= 1) console.log(row); }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoContinue {}

impl Rule for NoContinue {
    const META: Meta = Meta::untyped("no-continue", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Continue];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        cx.report(node, "The config forbids `continue`.");
    }
}
