use crate::references::Forms;
use crate::settings::Settings;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
An import of one of Node's own modules, in code that has to run elsewhere.

## Example

Reported:

```js
import path from "node:path";
```

Accepted:

```js
import { join } from "./paths.js";
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoNodejsModules {
    /// The modules that may be imported, as they are spelt.
    allow: Vec<String>,
}

impl Rule for NoNodejsModules {
    const META: Meta = Meta::untyped("import/no-nodejs-modules", Peer::Plugin, DOCS);
    const NODES: &[Tag] = Forms::NODES;

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        for specifier in Forms::WITH_REQUIRE.in_node(node).into_iter().map(|reference| reference.text()) {
            if Settings::of(cx).is_builtin(specifier) && !self.allow.iter().any(|allowed| allowed == specifier) {
                cx.report(node, format!("`{specifier}` is there in Node alone."));
            }
        }
    }
}
