use jslint_lint::prelude::*;

const DOCS: &str = r#"
An octal escape in a string, which is an error in strict code.

## Example

Reported:

```cjs
module.exports = "\251";
```

Accepted:

```cjs
module.exports = "\xA9";
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoOctalEscape {}

impl Rule for NoOctalEscape {
    const META: Meta = Meta::untyped("no-octal-escape", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::String, Tag::Directive];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if crate::escapes::in_quotes(node)
            .any(|(_, rest)| matches!(rest.as_bytes(), [b'1'..=b'7', ..] | [b'0', b'0'..=b'9', ..]))
        {
            cx.report(node, "This string has an octal escape. Use `\\x` or `\\u`.");
        }
    }
}
