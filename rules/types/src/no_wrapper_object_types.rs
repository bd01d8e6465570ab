use jslint_lint::prelude::*;

const DOCS: &str = r#"
`String`, `Number` and their kin as types, which are the objects and not the primitives.

## Example

Reported:

```ts
export let depth: Number;
```

Accepted:

```ts
export let depth: number;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoWrapperObjectTypes {
    /// Also check the types in JSDoc.
    jsdoc: bool,
}

impl Rule for NoWrapperObjectTypes {
    const META: Meta = Meta::untyped("no-wrapper-object-types", Peer::TypeScript, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::TypeRef];
    const NAMES: &[&str] = &["BigInt", "Boolean", "Number", "Object", "String", "Symbol"];

    fn sees_jsdoc(&self) -> bool {
        self.jsdoc
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::TypeRef { name, .. } = node.plain() else { return };
        if !matches!(name.plain_name(), Some("BigInt" | "Boolean" | "Number" | "Object" | "String" | "Symbol"))
            || name.is_local()
        {
            return;
        }
        let (primitive, is_base) = (name.text().to_lowercase(), node.parent().interfaces().position(node).is_some());
        // Code may rely on what the wider type takes.
        cx.report(name, format!("`{primitive}` is likely meant.")).fix(format!("Write `{primitive}`"), || {
            (Safety::Suggestion, (!is_base).then(|| Rewrite::retype(node, [], &primitive)).flatten())
        });
    }
}
