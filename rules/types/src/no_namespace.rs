use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `namespace`, where a module would do.

## Example

Reported:

```ts
export namespace Harbour { export const depth = 4; }
```

Accepted:

```ts
export const depth = 4;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoNamespace {
    /// Accept one under `declare`.
    allow_declarations: bool,
    /// Accept one in a `.d.ts` file.
    allow_definition_files: bool,
}

impl Default for NoNamespace {
    fn default() -> Self {
        NoNamespace { allow_declarations: false, allow_definition_files: true }
    }
}

impl Rule for NoNamespace {
    const META: Meta = Meta::untyped("no-namespace", Peer::TypeScript, DOCS);
    const NODES: &[Tag] = &[Tag::Namespace];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let is_dotted_part = node.parent().is(Tag::Namespace) && node.span().end == node.parent().span().end;
        let is_declared = || [node].into_iter().chain(node.ancestors()).any(|it| it.has(Flags::DECLARE));
        let is_allowed =
            (self.allow_definition_files && cx.source.is_declarations()) || (self.allow_declarations && is_declared());
        if node.name_node().is_some_and(|name| name.is(Tag::Binding)) && !is_dotted_part && !is_allowed {
            cx.report(node, "Use a module in place of a namespace.");
        }
    }
}
