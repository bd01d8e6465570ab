use jslint_lint::prelude::*;

const DOCS: &str = r#"
A label on a `break` or `continue` that would go to the same place without it.

## Example

Reported:

```js
rows: for (const row of [1, 2]) { if (row) break rows; }
```

Accepted:

```js
for (const row of [1, 2]) { if (row) break; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoExtraLabel {}

impl Rule for NoExtraLabel {
    const META: Meta = Meta::untyped("no-extra-label", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Break, Tag::Continue];

    fn check<'p>(&self, jump: Node<'p>, cx: &Context<'p>) {
        let Some(label) = crate::labels::label_of(jump) else { return };
        let is_own = |outer: Node| matches!(outer.view(), View::Labeled { label: own, .. } if own == label);
        let nearest = jump.ancestors().find(|outer| outer.is_loop() || outer.is(Tag::Switch) || is_own(*outer));
        if let (Some(_), Some(span)) =
            (nearest.filter(|it| !it.is(Tag::Labeled) && is_own(it.parent())), jump.label_span())
        {
            cx.report(span, format!("The label `{label}` is not needed here.")).fix("Remove the label", || {
                (
                    Safety::Safe,
                    Rewrite::rebuild(jump, [], [Edit::delete(Span::new(jump.first_token().span.end, span.end))]),
                )
            });
        }
    }
}
