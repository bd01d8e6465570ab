use jslint_lint::prelude::*;

const DOCS: &str = r#"
`\8` or `\9` in a string, which mean just the digit and are errors in strict code.

## Example

Reported:

```cjs
module.exports = "\8";
```

Accepted:

```cjs
module.exports = "8";
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoNonoctalDecimalEscape {}

impl Rule for NoNonoctalDecimalEscape {
    const META: Meta = Meta::untyped("no-nonoctal-decimal-escape", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::String, Tag::Directive];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        for (start, digit) in crate::escapes::in_quotes(node).filter(|(_, rest)| rest.starts_with(['8', '9'])) {
            cx.report(Span::new(start, start + 2), format!("`\\{}` is no escape.", &digit[..1])).suggest(
                "Remove the backslash",
                || {
                    // After `\0`, a digit would make an octal escape.
                    let plain = if cx.text(Span::new(node.span().start, start)).ends_with("\\0") {
                        format!("\\u003{}", &digit[..1])
                    } else {
                        digit[..1].to_owned()
                    };
                    Rewrite::reword(node, [Edit::replace(Span::new(start, start + 2), plain)])
                },
            );
        }
    }
}
