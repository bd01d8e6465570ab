use jslint_lint::prelude::*;

const DOCS: &str = r#"
`++` or `--`.

## Example

Reported:

```js
let row = 0; row++;
```

Accepted:

```js
let row = 0; row += 1;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoPlusplus {
    /// Accept it in the last part of a `for`.
    allow_for_loop_afterthoughts: bool,
}

impl Rule for NoPlusplus {
    const META: Meta = Meta::untyped("no-plusplus", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Update];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let whole = node
            .ancestors()
            .take_while(|it| it.is(Tag::Paren) || it.binary_op() == Some(BinaryOp::Comma))
            .last()
            .unwrap_or(node);
        let is_afterthought = matches!(whole.parent().view(), View::For { update, .. } if update == Some(whole));
        if !(self.allow_for_loop_afterthoughts && is_afterthought) {
            cx.report(node, "The config forbids `++` and `--`.");
        }
    }
}
