use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `with` statement.

## Example

Reported:

```cjs
with (Math) console.log(PI);
```

Accepted:

```cjs
console.log(Math.PI);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoWith {}

impl Rule for NoWith {
    const META: Meta = Meta::untyped("no-with", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::With];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        cx.report(node, "`with` hides which object a name belongs to, and is an error in strict code.");
    }
}
