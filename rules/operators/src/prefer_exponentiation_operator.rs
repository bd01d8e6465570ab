use jslint_lint::prelude::*;

const DOCS: &str = r#"
`Math.pow`, where `**` would do.

## Example

Reported:

```js
export const area = (side) => Math.pow(side, 2);
```

Accepted:

```js
export const area = (side) => side ** 2;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferExponentiationOperator {}

impl Rule for PreferExponentiationOperator {
    const META: Meta = Meta::untyped("prefer-exponentiation-operator", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Call];
    const NAMES: &[&str] = &["pow"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((_, args)) =
            node.call_parts().filter(|&(callee, _)| callee.is_access() && cx.means_global(callee, "Math.pow"))
        else {
            return;
        };
        let operands: Vec<_> = args.iter().collect();
        let is_plain = operands.len() == 2 && !operands.iter().any(|it| it.is(Tag::Spread));
        cx.report(node, "Use `**` in place of `Math.pow`.").fix("Write `**`", || {
            (Safety::Safe, is_plain.then(|| Rewrite::with_template(node, "$0**$1", &operands)).flatten())
        });
    }
}
