use jslint_lint::prelude::*;

const DOCS: &str = r#"
`${…}` in a plain string, where a template is likely meant.

## Example

Reported:

```js
export const greet = (name) => "Hello, ${name}";
```

Accepted:

```js
export const greet = (name) => `Hello, ${name}`;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoTemplateCurlyInString {}

impl Rule for NoTemplateCurlyInString {
    const META: Meta = Meta::untyped("no-template-curly-in-string", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::String, Tag::Directive];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let has_hole = |text: &str| {
            text.match_indices("${").any(|(start, _)| text[start + 2..].find('}').is_some_and(|length| length > 0))
        };
        if node.text().contains('{')
            && (node.is_quoted() || node.is(Tag::Directive))
            && has_hole(node.text_value().unwrap_or(node.text()))
        {
            cx.report(node, "`${…}` does nothing outside a template.");
        }
    }
}
