use jslint_lint::prelude::*;
use jslint_lint::promises::is_thenable;
use jslint_lint::syntax::operands;

const DOCS: &str = r#"
`void` before something that has no result to discard.

`void 0`, an assignment and a promise are accepted.

## Example

Reported:

```ts
declare function log(): void;
void log();
```

Accepted:

```ts
declare function count(): number;
void count();
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoMeaninglessVoidOperator {
    /// Also report a call that never returns.
    check_never: bool,
}

impl Rule for NoMeaninglessVoidOperator {
    const META: Meta = Meta::typed("no-meaningless-void-operator", DOCS)
        .fix(Safety::Safe)
        .counterparts(&["@typescript-eslint/no-meaningless-void-operator"]);
    const NODES: &[Tag] = &[Tag::Unary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Unary { op: UnaryOp::Void, operand: value } = node.view() else { return };
        let ty = cx.type_of(value);
        let last = std::iter::successors(Some(value.skip_wrappers()), |&inner| {
            operands(inner).filter(|(op, ..)| *op == BinaryOp::Comma).map(|(.., right)| right.skip_wrappers())
        })
        .last()
        .unwrap_or(value);
        let is_meaningless = match last.view() {
            View::Call { .. } => {
                ty.every(|member| member.is(TypeFlags::VOID_LIKE)) || (self.check_never && ty.is(TypeFlags::NEVER))
            }
            View::Assign { .. } => false,
            View::Number { value } => value.get() != 0.0,
            _ => ty.is_known() && !is_thenable(ty),
        };
        if is_meaningless {
            cx.report(node, "There is no result here for `void` to discard.").fix("Remove `void`", || {
                // A call that stands alone can end a path or assert, and a bare value may be an error as a statement.
                let is_plain_call = last.is(Tag::Call)
                    && !ty.is(TypeFlags::NEVER)
                    && !cx.candidate_signatures(last).any(|signature| signature.guard().is_some());
                let best = if node.parent().is(Tag::Statement) { Safety::Safe } else { Safety::Unsafe };
                (
                    best.only_if(is_plain_call && (best == Safety::Safe || ty.is(TypeFlags::UNDEFINED))),
                    Rewrite::unwrap(node, value),
                )
            });
        }
    }
}
