use jslint_lint::prelude::*;

const DOCS: &str = r#"
An assignment to the name of a class.

## Example

Reported:

```js
class Berth {} Berth = null;
```

Accepted:

```js
let Berth = class {}; Berth = null;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoClassAssign {}

impl Rule for NoClassAssign {
    const META: Meta = Meta::untyped("no-class-assign", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Class];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        crate::writes::report_writes(node.name_node(), "a class", cx);
    }
}
