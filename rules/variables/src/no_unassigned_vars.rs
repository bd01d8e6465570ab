use jslint_lint::prelude::*;

const DOCS: &str = r#"
A variable that is read and never given a value.

## Example

Reported:

```js
let depth; console.log(depth);
```

Accepted:

```js
let depth = 1; console.log(depth);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnassignedVars {}

impl Rule for NoUnassignedVars {
    const META: Meta = Meta::untyped("no-unassigned-vars", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Variable];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (statement, View::Variable { target, init: None, .. }) = (node.parent(), node.plain()) else { return };
        if !statement.is(Tag::Variables)
            || statement.has(Flags::CONST)
            || node.is_ambient()
            || target.is_set_by_framework()
        {
            return;
        }
        let Some(variable) = target.variable() else { return };
        if variable.writes().next().is_none() && variable.references().any(Reference::is_read) {
            cx.report(node, format!("`{}` is never assigned, so it is always `undefined`.", variable.name()));
        }
    }
}
