use jslint_lint::prelude::*;

const DOCS: &str = r#"
The operator `void`.

## Example

Reported:

```js
export const nothing = void 0;
```

Accepted:

```js
export const nothing = undefined;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoVoid {
    /// Accept it as a statement.
    allow_as_statement: bool,
}

impl Rule for NoVoid {
    const META: Meta = Meta::untyped("no-void", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Unary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.operand_of(UnaryOp::Void).is_some() && !(self.allow_as_statement && node.holder().is(Tag::Statement)) {
            cx.report(node, "The config forbids `void`.");
        }
    }
}
