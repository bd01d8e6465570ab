use jslint_lint::prelude::*;

const DOCS: &str = r#"
A comparison of something with itself.

## Example

Reported:

```js
export const isNotANumber = (value) => value !== value;
```

Accepted:

```js
export const isNotANumber = (value) => Number.isNaN(value);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoSelfCompare {}

impl Rule for NoSelfCompare {
    const META: Meta = Meta::untyped("no-self-compare", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Binary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Binary { op, left, right } = node.plain() else { return };
        if (op.is_equality() || op.is_ordering()) && jslint_lint::label::is_same_code(left, right) {
            cx.report(node, "Both sides of this comparison are the same.");
        }
    }
}
