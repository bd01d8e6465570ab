use jslint_lint::prelude::*;

const DOCS: &str = r#"
`arguments.callee` or `arguments.caller`, which throw in strict code.

## Example

Reported:

```js
export function retry() { setTimeout(arguments.callee); }
```

Accepted:

```js
export function retry() { setTimeout(retry); }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoCaller {}

impl Rule for NoCaller {
    const META: Meta = Meta::untyped("no-caller", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Member];
    const NAMES: &[&str] = &["callee", "caller"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let is_of_arguments =
            node.accessed_object().is_some_and(|it| it.is(Tag::Ident) && it.name() == Some(known::ARGUMENTS));
        if is_of_arguments && matches!(node.static_name(), Some("callee" | "caller")) {
            cx.report(node, format!("`{}` throws in strict code.", node.text()));
        }
    }
}
