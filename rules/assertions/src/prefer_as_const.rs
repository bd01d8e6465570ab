use jslint_lint::prelude::*;

const DOCS: &str = r#"
A literal type that repeats its value, where `as const` would do.

## Example

Reported:

```ts
export const side = "port" as "port";
```

Accepted:

```ts
export const side = "port" as const;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferAsConst {}

impl Rule for PreferAsConst {
    const META: Meta = Meta::untyped("prefer-as-const", Peer::TypeScript, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Cast, Tag::Variable, Tag::Property];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (value, ty) = match node.plain() {
            View::Cast { expression, ty } => (Some(expression), ty),
            _ => (node.initializer().map(Node::bare), node.written_type().map(Node::bare)),
        };
        let Some((value, ty)) =
            value.zip(ty).filter(|(value, ty)| value.is_literal() && !value.is(Tag::Null) && value.text() == ty.text())
        else {
            return;
        };
        let report = cx.report(ty, "Write `as const` in place of this type.");
        if node.is(Tag::Cast) {
            report.fix("Write `const`", || {
                (Safety::Safe, Rewrite::rebuild(node, [value], [Edit::replace(ty.span(), "const")]))
            });
        } else {
            report.suggest("Write `as const`", || {
                Rewrite::rebuild(
                    node,
                    [value],
                    [
                        Edit::delete(ty.token_before().span.through(ty.wrapped())),
                        Edit::insert(value.span().end, " as const"),
                    ],
                )
            });
        }
    }
}
