use crate::exported::{default_specifier, lacks};
use crate::references::ModuleRef;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A default import from a module that has no default export.

A module that is not written with `export` may have any. Under `useTypes`, the exports are those that the compiler sees.
Without it, a project that sets `esModuleInterop` is reported only for a module with no export at all, as in the plugin.

## Example

Reported:

```js sizes.js
export const small = 1;
```

```js
import small from "./sizes.js";
```

Accepted:

```js
import { small } from "./sizes.js";
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Default {}

impl Rule for Default {
    const META: Meta = Meta::untyped("import/default", Peer::Plugin, DOCS).needs(Needs::MODULES).may_use_types();
    const NODES: &[Tag] = &[Tag::Import];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if let Some((import, specifier)) = ModuleRef::of(node).zip(default_specifier(node))
            && lacks(import, known::DEFAULT, cx)
        {
            cx.report(specifier, format!("`{}` has no default export.", import.text()));
        }
    }
}
