use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `!` just before `=`, `==`, `in` or `instanceof`, where it reads as a negation.

## Example

Reported:

```ts
export const isFour = (depth?: number) => depth! == 4;
```

Accepted:

```ts
export const isFour = (depth?: number) => depth == 4;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoConfusingNonNullAssertion {}

impl Rule for NoConfusingNonNullAssertion {
    const META: Meta = Meta::untyped("no-confusing-non-null-assertion", Peer::TypeScript, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Binary, Tag::Assign];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let left = match node.view() {
            View::Binary {
                op: BinaryOp::LooseEq | BinaryOp::StrictEq | BinaryOp::In | BinaryOp::Instanceof,
                left,
                ..
            }
            | View::Assign { op: None, target: left, .. } => left,
            _ => return,
        };
        if !left.text().ends_with('!') {
            return;
        }
        cx.report(node, format!("`! {}` is easy to misread.", cx.text(node.operator_span())))
            .suggest("Remove the `!`", || {
                if let View::NonNull { expression } = left.view() { Rewrite::unwrap(left, expression) } else { None }
            })
            .suggest("Put the left side in parentheses", || {
                Rewrite::of_spelling([Edit::insert(left.span().start, "("), Edit::insert(left.span().end, ")")])
            });
    }
}
