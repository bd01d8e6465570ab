use jslint_lint::prelude::*;

const DOCS: &str = r#"
`delete` with a computed key, where a `Map` or a `Set` would serve better.

## Example

Reported:

```ts
export const drop = (table: Record<string, number>, key: string) => delete table[key];
```

Accepted:

```ts
export const drop = (table: Map<string, number>, key: string) => table.delete(key);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoDynamicDelete {}

impl Rule for NoDynamicDelete {
    const META: Meta = Meta::untyped("no-dynamic-delete", Peer::TypeScript, DOCS);
    const NODES: &[Tag] = &[Tag::Unary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(View::Index { index, .. }) =
            node.operand_of(UnaryOp::Delete).filter(|it| !it.has(Flags::IN_CHAIN)).map(Node::plain)
        else {
            return;
        };
        if !index.is_quoted() && !index.operand_of(UnaryOp::Minus).unwrap_or(index).is(Tag::Number) {
            cx.report(index, "This deletes a key that is computed.");
        }
    }
}
