use jslint_lint::kinds::is_all;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A minus sign before something that is not a number.

The compiler allows it, and the result is most often `NaN`.

## Example

Reported:

```ts
export const negate = (text: string) => -text;
```

Accepted:

```ts
export const negate = (text: string) => -Number(text);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnsafeUnaryMinus {}

impl Rule for NoUnsafeUnaryMinus {
    const META: Meta =
        Meta::typed("no-unsafe-unary-minus", DOCS).counterparts(&["@typescript-eslint/no-unsafe-unary-minus"]);
    const NODES: &[Tag] = &[Tag::Unary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Unary { op: UnaryOp::Minus, operand } = node.view() else { return };
        let ty = cx.type_of(operand).constrained();
        if ty.some(|member| {
            !is_all(member, TypeFlags::NUMBER_LIKE | TypeFlags::BIGINT_LIKE | TypeFlags::ANY | TypeFlags::NOT_KNOWN)
        }) {
            cx.report(node, format!("This negates `{ty}`, which is not a number."));
        }
    }
}
