use jslint_lint::prelude::*;

const DOCS: &str = r#"
`Function` as a type, which can be called with anything and gives `any`.

## Example

Reported:

```ts
export let onClose: Function;
```

Accepted:

```ts
export let onClose: () => void;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUnsafeFunctionType {
    /// Also check the types in JSDoc.
    jsdoc: bool,
}

impl Rule for NoUnsafeFunctionType {
    const META: Meta = Meta::untyped("no-unsafe-function-type", Peer::TypeScript, DOCS);
    const NODES: &[Tag] = &[Tag::TypeRef];
    const NAMES: &[&str] = &["Function"];

    fn sees_jsdoc(&self) -> bool {
        self.jsdoc
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if matches!(node.plain(), View::TypeRef { name, .. } if name.is_free_name("Function")) {
            cx.report(node, "`Function` checks no call. Write the signature.");
        }
    }
}
