use jslint_lint::prelude::*;

const DOCS: &str = r#"
Two literals on one line that `+` joins.

## Example

Reported:

```js
export const text = "one " + "two";
```

Accepted:

```js
export const text = "one two";
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUselessConcat {}

impl Rule for NoUselessConcat {
    const META: Meta = Meta::untyped("no-useless-concat", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Binary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Binary { op: BinaryOp::Add, mut left, mut right } = node.plain() else { return };
        while let View::Binary { op: BinaryOp::Add, right: last, .. } = left.plain() {
            left = last;
        }
        while let View::Binary { op: BinaryOp::Add, left: first, .. } = right.plain() {
            right = first;
        }
        if left.is_text() && right.is_text() && !cx.source.has_line_break_in(left.span().until(right)) {
            cx.report(node.operator_span(), "These two literals could be one.");
        }
    }
}
