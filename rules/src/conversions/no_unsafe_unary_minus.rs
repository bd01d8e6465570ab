use jslint_lint::kinds::is_all;
use jslint_lint::{Context, Meta, Preset, Rule};
use jslint_model::{Node, TypeFlags};
use jslint_tree::{Kind, Tag, UnaryOp};
use schemars::JsonSchema;
use serde::Deserialize;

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
    const META: Meta = Meta::new("no-unsafe-unary-minus", Preset::All, DOCS)
        .type_checked(Preset::RecommendedTypeChecked)
        .counterparts(&["@typescript-eslint/no-unsafe-unary-minus"]);
    const NODES: &[Tag] = &[Tag::Unary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Kind::Unary { op: UnaryOp::Minus, operand } = node.kind() else { return };
        let ty = cx.type_of(node.at(operand)).constrained();
        if ty.some(|member| {
            !is_all(member, TypeFlags::NUMBER_LIKE | TypeFlags::BIGINT_LIKE | TypeFlags::ANY | TypeFlags::NOT_KNOWN)
        }) {
            cx.report(node.span(), format!("This negates `{ty}`, which is not a number."));
        }
    }
}
