use jslint_lint::prelude::*;

const DOCS: &str = r#"
A string that a backslash continues on the next line.

## Example

Reported:

```js
export const text = "one \
two";
```

Accepted:

```js
export const text = "one " + "two";
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoMultiStr {}

impl Rule for NoMultiStr {
    const META: Meta = Meta::untyped("no-multi-str", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::String, Tag::Directive];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if crate::escapes::in_quotes(node).any(|(_, rest)| rest.starts_with(['\n', '\r', '\u{2028}', '\u{2029}'])) {
            cx.report(node, "This string goes on in the next line.");
        }
    }
}
