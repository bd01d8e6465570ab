use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `for` loop whose counter moves away from its limit.

## Example

Reported:

```js
for (let row = 0; row < 10; row--) console.log(row);
```

Accepted:

```js
for (let row = 0; row < 10; row++) console.log(row);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ForDirection {}

impl Rule for ForDirection {
    const META: Meta = Meta::untyped("for-direction", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::For];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::For { test: Some(test), update: Some(update), .. } = node.plain() else { return };
        let View::Binary { op, left, right } = test.plain() else { return };
        if !op.is_ordering() {
            return;
        }
        let is_less = matches!(op, BinaryOp::Less | BinaryOp::LessEq);
        for (counter, has_to_rise) in [(left, is_less), (right, !is_less)] {
            let steps = update.operands_of(BinaryOp::Comma).into_iter().filter_map(|part| step_of(part, counter));
            if only(steps).flatten().is_some_and(|step| step != 0.0 && (step > 0.0) != has_to_rise) {
                cx.report(
                    Span::new(
                        node.span().start,
                        node.loop_body().map_or(node.span().end, |body| body.token_before().span.end),
                    ),
                    format!("`{}` moves away from its limit, so the loop does not end by its test.", counter.text()),
                );
            }
        }
    }
}

/// `None` if the update leaves the counter alone, and `Some(None)` if its size is not known.
fn step_of(update: Node, counter: Node) -> Option<Option<f64>> {
    let name = counter.plain_name()?;
    let size = |value| match Constant::of(value)? {
        Constant::Bool(value) => Some(f64::from(value)),
        _ => jslint_lint::constants::constant_number(value).filter(|size| !size.is_nan()),
    };
    match update.plain() {
        View::Update { op, operand } if operand.is_name(name) => {
            Some(Some(if op == UpdateOp::Increment { 1.0 } else { -1.0 }))
        }
        View::Assign { op, target, value, .. } if target.is_name(name) => Some(match op {
            Some(BinaryOp::Add) => size(value),
            Some(BinaryOp::Subtract) => size(value).map(|size| -size),
            _ => None,
        }),
        _ => None,
    }
}
