use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `!` at the end of an optional chain, which is there to give `undefined`.

## Example

Reported:

```ts
export const size = (name?: string) => name?.length!;
```

Accepted:

```ts
export const size = (name?: string) => name?.length;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoNonNullAssertedOptionalChain {}

impl Rule for NoNonNullAssertedOptionalChain {
    const META: Meta =
        Meta::untyped("no-non-null-asserted-optional-chain", Peer::TypeScript, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::NonNull];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::NonNull { expression } = node.view() else { return };
        let next = node
            .ancestors()
            .find(|it| !it.is(Tag::NonNull))
            .filter(|it| it.object().or(it.callee()).is_some_and(|it| it.span().contains(node.span())));
        if expression.bare().has(Flags::IN_CHAIN)
            && (expression.is(Tag::Paren) || (next.is_none() && !node.parent().is(Tag::NonNull)))
        {
            cx.report(
                if expression.is(Tag::Paren) { expression.bare() } else { node },
                "This chain may give `undefined`, which the `!` denies.",
            )
            .suggest("Remove the `!`", || crate::bangs::without_bang(node, expression));
        }
    }
}
