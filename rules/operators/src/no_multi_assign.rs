use jslint_lint::prelude::*;

const DOCS: &str = r#"
An assignment whose value is another assignment.

## Example

Reported:

```js
let width, depth; width = depth = 1;
```

Accepted:

```js
let width, depth; width = 1; depth = 1;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoMultiAssign {
    /// Report it only as the value of a declaration.
    ignore_non_declaration: bool,
}

impl Rule for NoMultiAssign {
    const META: Meta = Meta::untyped("no-multi-assign", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Assign];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let holder = node.holder();
        let is_chained = match holder.plain() {
            View::Variable { .. } => true,
            View::Property { value, .. } => holder.parent().is(Tag::Class) && value == Some(node),
            View::Assign { value, .. } => value == node && !self.ignore_non_declaration && !holder.has(Flags::TARGET),
            _ => false,
        };
        if is_chained {
            cx.report(node, "Give each assignment a statement of its own.");
        }
    }
}
