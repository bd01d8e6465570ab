use jslint_lint::prelude::*;

const DOCS: &str = r#"
A comparison with `-0`, which `0` passes too.

## Example

Reported:

```js
export const isNegativeZero = (value) => value === -0;
```

Accepted:

```js
export const isNegativeZero = (value) => Object.is(value, -0);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoCompareNegZero {}

impl Rule for NoCompareNegZero {
    const META: Meta = Meta::untyped("no-compare-neg-zero", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Binary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Binary { op, left, right } = node.plain() else { return };
        let zero_in = |side: Node<'p>| {
            side.operand_of(UnaryOp::Minus).filter(|it| it.number_value() == Some(0.0)).map(|zero| (side, zero))
        };
        let Some((negated, zero)) =
            (op.is_equality() || op.is_ordering()).then(|| zero_in(left).or(zero_in(right))).flatten()
        else {
            return;
        };
        let template = if op.tests_equal() { "Object.is($0, $1)" } else { "!Object.is($0, $1)" };
        cx.report(node, format!("`{}` does not tell `-0` from `0`.", op.text()))
            .suggest("Use `Object.is`", || {
                (op.is_equality() && !op.is_loose()).then(|| Rewrite::with_template(node, template, &[left, right]))?
            })
            .suggest("Compare with `0`", || Rewrite::unwrap(negated, zero));
    }
}
