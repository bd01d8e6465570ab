use jslint_lint::prelude::*;

const DOCS: &str = r#"
A label, or a jump to one.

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

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoLabels {
    /// Accept a label on a loop.
    allow_loop: bool,
    /// Accept a label on a `switch`.
    allow_switch: bool,
}

impl Rule for NoLabels {
    const META: Meta = Meta::untyped("no-labels", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Labeled, Tag::Break, Tag::Continue];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let labelled = |outer: Node<'p>| match outer.view() {
            View::Labeled { label, body } if outer == node || crate::labels::label_of(node) == Some(label) => {
                Some(body)
            }
            _ => None,
        };
        if !node.is(Tag::Labeled) && crate::labels::label_of(node).is_none() {
            return;
        }
        let Some(body) = [node].into_iter().chain(node.ancestors()).find_map(labelled) else { return };
        if !((self.allow_loop && body.is_loop()) || (self.allow_switch && body.is(Tag::Switch))) {
            cx.report(node, "The config forbids labels.");
        }
    }
}
