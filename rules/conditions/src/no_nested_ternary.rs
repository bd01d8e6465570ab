use jslint_lint::prelude::*;

const DOCS: &str = r#"
A conditional expression in a branch of another.

## Example

Reported:

```js
export const sign = (a) => (a < 0 ? -1 : a > 0 ? 1 : 0);
```

Accepted:

```js
export const sign = (a) => (a < 0 ? -1 : Number(a > 0));
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoNestedTernary {}

impl Rule for NoNestedTernary {
    const META: Meta = Meta::untyped("no-nested-ternary", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Conditional];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if matches!(node.plain(), View::Conditional { then, otherwise, .. } if then.is(Tag::Conditional) || otherwise.is(Tag::Conditional))
        {
            cx.report(node, "This conditional has another in a branch.");
        }
    }
}
