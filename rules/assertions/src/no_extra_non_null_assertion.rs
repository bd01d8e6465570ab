use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `!` that another `!`, or a `?.`, makes needless.

## Example

Reported:

```ts
export const size = (name?: string) => name!!.length;
```

Accepted:

```ts
export const size = (name?: string) => name!.length;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoExtraNonNullAssertion {}

impl Rule for NoExtraNonNullAssertion {
    const META: Meta = Meta::untyped("no-extra-non-null-assertion", Peer::TypeScript, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::NonNull];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let holder = node.holder();
        let is_before_optional =
            holder.has(Flags::OPTIONAL) && holder.object().or(holder.callee()).map(Node::bare) == Some(node);
        if let (true, View::NonNull { expression }) = (holder.is(Tag::NonNull) || is_before_optional, node.view()) {
            cx.report(node, "This `!` adds nothing.")
                .fix("Remove it", || (Safety::Safe, crate::bangs::without_bang(node, expression)));
        }
    }
}
