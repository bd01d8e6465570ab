use jslint_lint::prelude::*;

const DOCS: &str = r#"
An assignment to the name of a function.

## Example

Reported:

```js
function greet() {} greet = null;
```

Accepted:

```js
let greet = function () {}; greet = null;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoFuncAssign {}

impl Rule for NoFuncAssign {
    const META: Meta = Meta::untyped("no-func-assign", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let name = node
            .name_node()
            .filter(|name| name.is(Tag::Binding) && name.variable().and_then(Variable::binding) == Some(*name));
        crate::writes::report_writes(name, "a function", cx);
    }
}
