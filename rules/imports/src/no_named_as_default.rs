use crate::exported::{default_specifier, readable};
use crate::references::ModuleRef;
use crate::surface::{Lookup, is_same_export, look_up};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A default import that has the name of another export of its module.

## Example

Reported:

```js sizes.js
export const small = 1;
export default 2;
```

```js
import small from "./sizes.js";
```

Accepted:

```js
import usual from "./sizes.js";
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoNamedAsDefault {}

impl Rule for NoNamedAsDefault {
    const META: Meta = Meta::untyped("import/no-named-as-default", Peer::Plugin, DOCS).needs(Needs::MODULES);
    const NODES: &[Tag] = &[Tag::Import];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((import, specifier)) = ModuleRef::of(node).zip(default_specifier(node)) else { return };
        let Some((file, name)) = readable(import, cx).zip(specifier.name()) else { return };
        let is_exported = |name| matches!(look_up(file, name, cx.modules()), Lookup::Found(..));
        if is_exported(name) && is_exported(known::DEFAULT) && !is_same_export(file, name, cx.modules()) {
            cx.report(specifier, format!("`{}` exports a `{name}` too, and this is its default.", import.text()))
                .help(format!("Write `{{ {name} }}`, or choose another name."));
        }
    }
}
