use jslint_lint::prelude::*;

const DOCS: &str = r#"
The comma operator.

## Example

Reported:

```js
export const last = () => { return console.log("read"), 4; };
```

Accepted:

```js
export const last = () => { console.log("read"); return 4; };
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoSequences {
    /// Accept it in parentheses of its own.
    allow_in_parentheses: bool,
}

impl Default for NoSequences {
    fn default() -> Self {
        NoSequences { allow_in_parentheses: true }
    }
}

impl Rule for NoSequences {
    const META: Meta = Meta::untyped("no-sequences", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Binary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.binary_op() != Some(BinaryOp::Comma)
            || (node.parent().binary_op() == Some(BinaryOp::Comma) && node.parent().is(Tag::Binary))
        {
            return;
        }
        let holder = node.holder();
        let is_in_loop_head = matches!(holder.plain(), View::For { test, .. } if test != Some(node));
        // The body of an arrow function needs one pair anyway.
        let is_meant = node.ancestors().take_while(|it| it.bare() == node).count() > usize::from(holder.is_arrow());
        if !(is_in_loop_head || (self.allow_in_parentheses && is_meant)) {
            let first = std::iter::successors(Some(node), |pair| pair.children().first().copied())
                .take_while(|it| it.is(Tag::Binary) && it.binary_op() == Some(BinaryOp::Comma))
                .last();
            cx.report(first.unwrap_or(node).operator_span(), "The comma operator discards the value before it.");
        }
    }
}
