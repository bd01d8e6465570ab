use crate::references::Forms;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A module that imports itself.

## Example

Reported:

```js
import "./example.js";
```

Accepted:

```js
import "./setup.js";
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoSelfImport {}

impl Rule for NoSelfImport {
    const META: Meta = Meta::untyped("import/no-self-import", Peer::Plugin, DOCS);
    const NODES: &[Tag] = Forms::NODES;

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        // With a query, a bundler gives the file's text or its address.
        let is_own = |it: &crate::references::ModuleRef| {
            !it.text().contains('?') && it.target(cx.modules()) == Some(cx.source.id())
        };
        if Forms::WITH_REQUIRE.in_node(node).iter().any(is_own) {
            cx.report(node, "This module imports itself.");
        }
    }
}
