use jslint_lint::prelude::*;

const DOCS: &str = r#"
`delete` on a variable, which does nothing, and is an error in strict code.

## Example

Reported:

```cjs
var berth = {}; delete berth;
```

Accepted:

```cjs
var berth = {}; delete berth.depth;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoDeleteVar {}

impl Rule for NoDeleteVar {
    const META: Meta = Meta::untyped("no-delete-var", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Unary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.operand_of(UnaryOp::Delete).is_some_and(|operand| operand.is(Tag::Ident)) {
            cx.report(node, "`delete` removes properties, and not variables.");
        }
    }
}
