use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `!` on the left of `??`, which is there for the very case that it denies.

## Example

Reported:

```ts
export const label = (ship: { name?: string }) => ship.name! ?? "none";
```

Accepted:

```ts
export const label = (ship: { name?: string }) => ship.name ?? "none";
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoNonNullAssertedNullishCoalescing {}

impl Rule for NoNonNullAssertedNullishCoalescing {
    const META: Meta = Meta::untyped("no-non-null-asserted-nullish-coalescing", Peer::TypeScript, DOCS)
        .needs(Needs::SCOPES)
        .fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::NonNull];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::NonNull { expression } = node.view() else { return };
        if !matches!(node.holder().plain(), View::Binary { op: BinaryOp::Coalesce, left, .. } if left == node) {
            return;
        }
        // Before a variable has a value, the compiler needs the `!`.
        let has_value = |variable: Variable| {
            variable.writes().any(|it| it.node().span().end < node.span().end)
                || variable.declaration().is_some_and(|it| it.has(Flags::DEFINITE))
        };
        if expression.bare().variable().is_none_or(has_value) {
            cx.report(node, "`??` handles `null` and `undefined`, which this `!` denies.")
                .suggest("Remove the `!`", || crate::bangs::without_bang(node, expression));
        }
    }
}
