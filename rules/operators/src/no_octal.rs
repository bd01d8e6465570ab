use jslint_lint::prelude::*;

const DOCS: &str = r#"
A number with a leading zero, which is octal or looks it.

## Example

Reported:

```cjs
module.exports = 071;
```

Accepted:

```cjs
module.exports = 0o71;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoOctal {}

impl Rule for NoOctal {
    const META: Meta = Meta::untyped("no-octal", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Number];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if matches!(node.text().as_bytes(), [b'0', b'0'..=b'9', ..]) {
            cx.report(node, "A leading zero makes a number octal, and is an error in strict code.");
        }
    }
}
