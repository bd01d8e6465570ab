use jslint_lint::prelude::*;

const DOCS: &str = r#"
A negated condition with two branches, which reads better the other way round.

## Example

Reported:

```js
export const label = (isOpen) => (!isOpen ? "closed" : "open");
```

Accepted:

```js
export const label = (isOpen) => (isOpen ? "open" : "closed");
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoNegatedCondition {}

impl Rule for NoNegatedCondition {
    const META: Meta = Meta::untyped("no-negated-condition", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::If, Tag::Conditional];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((test, _, Some(otherwise))) = node.branches() else { return };
        let is_negated = test.operand_of(UnaryOp::Not).is_some()
            || matches!(test.binary_op(), Some(BinaryOp::LooseNe | BinaryOp::StrictNe));
        if is_negated && !otherwise.is(Tag::If) {
            cx.report(node, "This condition is negated, and has both branches.").help("Swap them.");
        }
    }
}
