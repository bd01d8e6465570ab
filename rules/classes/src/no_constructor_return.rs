use jslint_lint::prelude::*;

const DOCS: &str = r#"
A constructor that returns a value, which replaces the new object.

## Example

Reported:

```js
export class Berth { constructor() { return {}; } }
```

Accepted:

```js
export class Berth { constructor(depth) { if (!depth) return; this.depth = depth; } }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoConstructorReturn {}

impl Rule for NoConstructorReturn {
    const META: Meta = Meta::untyped("no-constructor-return", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Return];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if jslint_lint::syntax::returned_value(node)
            .is_some_and(|(_, function)| function.form() == Some(Form::Constructor))
        {
            cx.report(node, "A constructor should return nothing.");
        }
    }
}
