use jslint_lint::prelude::*;

const DOCS: &str = r##"
A `javascript:` URL, which is a form of `eval`.

## Example

Reported:

```js
export const link = "javascript:void(0)";
```

Accepted:

```js
export const link = "#top";
```
"##;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoScriptUrl {}

impl Rule for NoScriptUrl {
    const META: Meta = Meta::untyped("no-script-url", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::String];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let is_script = |text: &str| text.get(..11).is_some_and(|start| start.eq_ignore_ascii_case("javascript:"));
        if node.text_value().is_some_and(is_script) && !node.is_template_text() {
            cx.report(node, "A `javascript:` URL runs text as code.");
        }
    }
}
