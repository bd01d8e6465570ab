use jslint_lint::prelude::*;

const DOCS: &str = r#"
`== null` or `!= null`, which also match `undefined`.

## Example

Reported:

```js
export const isUnset = (value) => value == null;
```

Accepted:

```js
export const isUnset = (value) => value === null;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoEqNull {}

impl Rule for NoEqNull {
    const META: Meta = Meta::untyped("no-eq-null", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Binary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Binary { op, left, right } = node.plain() else { return };
        if op.is_loose() && (left.is(Tag::Null) || right.is(Tag::Null)) {
            let strict = format!("{}=", op.text());
            cx.report(node, format!("`{}` does not tell `null` from `undefined`.", op.text())).suggest(
                format!("Write `{strict}`"),
                || {
                    Rewrite::reshape(
                        node,
                        &format!("$0 {strict} $1"),
                        &[left, right],
                        [Edit::replace(node.operator_span(), &strict)],
                    )
                },
            );
        }
    }
}
