use jslint_lint::prelude::*;

const DOCS: &str = r#"
A label that has the name of a variable in scope.

## Example

Reported:

```js
const rows = [1, 2]; rows: for (const row of rows) { if (row) break rows; }
```

Accepted:

```js
const rows = [1, 2]; search: for (const row of rows) { if (row) break search; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoLabelVar {}

impl Rule for NoLabelVar {
    const META: Meta = Meta::untyped("no-label-var", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Labeled];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Labeled { label, .. } = node.view() else { return };
        if node.scope().look_up(label).is_some() || cx.globals().has(label) {
            cx.report(node, format!("`{label}` is also the name of a variable."));
        }
    }
}
