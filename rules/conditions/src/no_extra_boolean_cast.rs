use jslint_lint::prelude::*;

const DOCS: &str = r#"
`!!` or `Boolean()` on a value that is turned into a boolean anyway.

## Example

Reported:

```js
if (!!process.env.DEBUG) console.log("debug");
```

Accepted:

```js
if (process.env.DEBUG) console.log("debug");
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoExtraBooleanCast {
    /// Also report one in a branch, a last operand or a side of `&&` and `||` there.
    enforce_for_inner_expressions: bool,
    /// Also report one in a side of `&&` and `||` there.
    enforce_for_logical_operands: bool,
}

impl Rule for NoExtraBooleanCast {
    const META: Meta = Meta::untyped("no-extra-boolean-cast", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Unary, Tag::Call];
    const NAMES: &[&str] = &["Boolean"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (value, is_call) = match node.plain() {
            View::Call { callee, args, .. } if cx.is_global_name(callee, "Boolean") => {
                (args.only().filter(|it| !it.is(Tag::Spread)), true)
            }
            _ if let Some(value) = node.operand_of(UnaryOp::Not).and_then(|inner| inner.operand_of(UnaryOp::Not)) => {
                (Some(value), false)
            }
            _ => return,
        };
        if !self.is_tested(node, cx) {
            return;
        }
        let what = if is_call { "`Boolean()`" } else { "`!!`" };
        cx.report(node, format!("{what} changes nothing where only truth counts.")).fix(
            format!("Remove {what}"),
            || {
                let rewrite = match (value, node.holder().operand_of(UnaryOp::Not)) {
                    (Some(value), _) => Rewrite::unwrap(node, value),
                    _ if node.call_parts().is_some_and(|(_, args)| !args.is_empty()) => None,
                    (None, Some(_)) => Rewrite::with_template(node.holder(), "true", &[]),
                    (None, None) => Rewrite::with_template(node, "false", &[]),
                };
                (Safety::Safe, rewrite)
            },
        );
    }
}

impl NoExtraBooleanCast {
    fn is_tested(&self, value: Node, cx: &Context) -> bool {
        let (holder, is_inner) = (value.holder(), self.enforce_for_inner_expressions);
        let passes_on = match holder.plain() {
            _ if value.is_condition() => return true,
            View::Unary { op, .. } => return op == UnaryOp::Not,
            View::Call { callee, args, .. } | View::New { callee, args, .. } => {
                return args.first() == Some(value) && cx.is_global_name(callee, "Boolean");
            }
            View::Binary { op: BinaryOp::And | BinaryOp::Or, .. } => is_inner || self.enforce_for_logical_operands,
            View::Binary { op: BinaryOp::Coalesce | BinaryOp::Comma, right, .. } => is_inner && right == value,
            View::Conditional { .. } => is_inner,
            _ => false,
        };
        passes_on && self.is_tested(holder, cx)
    }
}
