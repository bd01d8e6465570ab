use jslint_lint::kinds::is_array;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
`delete` on an element of an array.

It leaves a hole, and the length stays as it was.

## Example

Reported:

```ts
export function dropFirst(rows: string[]) { delete rows[0]; }
```

Accepted:

```ts
export function dropFirst(rows: string[]) { rows.splice(0, 1); }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoArrayDelete {}

impl Rule for NoArrayDelete {
    const META: Meta = Meta::typed("no-array-delete", DOCS)
        .fix(Safety::Suggestion)
        .counterparts(&["@typescript-eslint/no-array-delete"]);
    const NODES: &[Tag] = &[Tag::Unary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Unary { op: UnaryOp::Delete, operand } = node.view() else { return };
        let access = operand.skip_parens();
        let Some(array) = access.object().filter(|&array| is_array(cx.type_of(array))) else { return };
        let splice = match access.view() {
            View::Index { index, .. } => Code::expression("$0.splice($1, 1)", &[Code::of(array), Code::of(index)]),
            _ => None,
        };
        cx.report(node, "This leaves a hole in the array.")
            .suggest("Use `splice`", || splice.and_then(|code| Rewrite::replace(node, code)));
    }
}
