use crate::references::amd_list;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
AMD's `define([…], …)` or `require([…], …)` at the top of a module.

## Example

Reported:

```js
define(["./sizes"], (sizes) => sizes.small);
export {};
```

Accepted:

```js
import { small } from "./sizes.js";
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoAmd {}

impl Rule for NoAmd {
    const META: Meta = Meta::untyped("import/no-amd", Peer::Plugin, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Call];

    fn check<'p>(&self, call: Node<'p>, cx: &Context<'p>) {
        if amd_list(call).is_some() && call.scope().kind() == ScopeKind::Top && cx.source_type() == SourceType::Module {
            cx.report(call, "This is AMD's way to import.").help("Use `import`.");
        }
    }
}
