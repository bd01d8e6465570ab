use jslint_lint::prelude::*;

const DOCS: &str = r#"
`alert`, `confirm` or `prompt`, which block the page.

## Example

Reported:

```js
alert("Saved");
```

Accepted:

```js
console.log("Saved");
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoAlert {}

impl Rule for NoAlert {
    const META: Meta = Meta::untyped("no-alert", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Call];
    const NAMES: &[&str] = &["alert", "confirm", "prompt"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((callee, _)) = node.call_parts() else { return };
        let Some(name @ ("alert" | "confirm" | "prompt")) = callee.plain_name().or(callee.static_name()) else {
            return;
        };
        let is_global_object = |object: Node| {
            object.is_free_name("window")
                || cx.is_global_name(object, "globalThis")
                || (object.is(Tag::This)
                    && object.enclosing_function().is_none()
                    && cx.source_type() == SourceType::Script)
        };
        if callee.accessed_object().map_or(!callee.is_local(), is_global_object) {
            cx.report(node, format!("`{name}` blocks the page."));
        }
    }
}
