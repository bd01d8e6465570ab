use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `!` on the left of `in` or `instanceof`, which negates the operand and not the test.

## Example

Reported:

```js
export const lacks = (key, table) => !key in table;
```

Accepted:

```js
export const lacks = (key, table) => !(key in table);
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUnsafeNegation {
    /// Also report it before `<`, `<=`, `>` and `>=`.
    enforce_for_ordering_relations: bool,
}

impl Rule for NoUnsafeNegation {
    const META: Meta = Meta::untyped("no-unsafe-negation", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Binary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Binary { op, left, right } = node.view() else { return };
        let is_checked = matches!(op, BinaryOp::In | BinaryOp::Instanceof)
            || (self.enforce_for_ordering_relations && op.is_ordering());
        if let (true, View::Unary { op: UnaryOp::Not, operand }) = (is_checked, left.view()) {
            cx.report(left, format!("`!` applies to the left side alone, before `{}`.", op.text()))
                .suggest("Negate the whole test", || {
                    Rewrite::with_template(node, &format!("!($0 {} $1)", op.text()), &[operand, right])
                })
                .suggest("Put the left side in parentheses", || {
                    Rewrite::of_spelling([Edit::insert(left.span().start, "("), Edit::insert(left.span().end, ")")])
                });
        }
    }
}
