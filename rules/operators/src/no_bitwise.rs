use jslint_lint::prelude::*;

const DOCS: &str = r#"
A bitwise operator, which is often a slip for `&&` or `||`.

## Example

Reported:

```js
export const either = (a, b) => a | b;
```

Accepted:

```js
export const either = (a, b) => a || b;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoBitwise {
    /// The operators to accept.
    allow: Vec<String>,
    /// Accept `value | 0`.
    int32_hint: bool,
}

impl Rule for NoBitwise {
    const META: Meta = Meta::untyped("no-bitwise", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Binary, Tag::Unary, Tag::Assign];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let is_bitwise = |op: BinaryOp| matches!(op.text(), "&" | "|" | "^" | "<<" | ">>" | ">>>");
        let operator = match node.plain() {
            View::Binary { op: BinaryOp::BitOr, right, .. } if self.int32_hint && right.number_value() == Some(0.0) => {
                return;
            }
            View::Binary { op, .. } | View::Assign { op: Some(op), .. } if is_bitwise(op) => {
                cx.text(node.operator_span())
            }
            View::Unary { op: UnaryOp::Complement, .. } => "~",
            _ => return,
        };
        if !self.allow.iter().any(|it| it == operator) {
            cx.report(node, format!("The config forbids `{operator}`."));
        }
    }
}
