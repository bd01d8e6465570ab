use jslint_lint::promises::is_thenable;
use jslint_lint::syntax::operands;
use jslint_lint::{Context, Meta, Preset, Rewrite, Rule, Safety};
use jslint_model::{Node, TypeFlags};
use jslint_tree::{BinaryOp, Kind, Tag, UnaryOp};
use schemars::JsonSchema;
use serde::Deserialize;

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
    const META: Meta = Meta::new("no-meaningless-void-operator", Preset::All, DOCS)
        .type_checked(Preset::StrictTypeChecked)
        .fix(Safety::Safe)
        .counterparts(&["@typescript-eslint/no-meaningless-void-operator"]);
    const NODES: &[Tag] = &[Tag::Unary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Kind::Unary { op: UnaryOp::Void, operand } = node.kind() else { return };
        let (value, ty) = (node.at(operand), cx.type_of(node.at(operand)));
        let last = std::iter::successors(Some(value.skip_wrappers()), |&inner| {
            operands(inner).filter(|(op, ..)| *op == BinaryOp::Comma).map(|(.., right)| right.skip_wrappers())
        })
        .last()
        .unwrap_or(value);
        let is_meaningless = match last.kind() {
            Kind::Call { .. } => {
                ty.every(|member| member.is(TypeFlags::VOID_LIKE)) || (self.check_never && ty.is(TypeFlags::NEVER))
            }
            Kind::Assign { .. } => false,
            Kind::Number { value } => value.get() != 0.0,
            _ => ty.is_known() && !is_thenable(ty),
        };
        if is_meaningless {
            cx.report(node.span(), "There is no result here for `void` to discard.").fix("Remove `void`", || {
                // A call that stands alone can end a path or assert, and a bare value may be an error as a statement.
                let is_plain_call = matches!(last.kind(), Kind::Call { .. })
                    && !ty.is(TypeFlags::NEVER)
                    && !cx.candidate_signatures(last).any(|signature| signature.guard().is_some());
                let best =
                    if matches!(node.parent().kind(), Kind::Statement { .. }) { Safety::Safe } else { Safety::Unsafe };
                (
                    best.only_if(is_plain_call && (best == Safety::Safe || ty.is(TypeFlags::UNDEFINED))),
                    Rewrite::unwrap(node, value),
                )
            });
        }
    }
}
