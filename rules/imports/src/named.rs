use crate::exported::{lacks, readable, report_missing, specifiers};
use crate::references::{ModuleRef, required};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
An import of a name that the module does not export.

A module that is not written with `export` may have any. Under `useTypes`, the exports are those that the compiler sees,
in CommonJS too.

## Example

Reported:

```js sizes.js
export const small = 1;
```

```js
import { smal } from "./sizes.js";
```

Accepted:

```js
import { small } from "./sizes.js";
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Named {
    /// Check `const { name } = require("…")` too.
    commonjs: bool,
}

impl Rule for Named {
    const META: Meta = Meta::untyped("import/named", Peer::Plugin, DOCS).needs(Needs::MODULES).may_use_types();
    const NODES: &[Tag] = &[Tag::Import, Tag::Export, Tag::Variable];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (reference, names): (_, Vec<_>) = match node.plain() {
            View::Variable { target, init: Some(init), .. }
                if self.commonjs && target.is(Tag::ObjectPattern) && required(init).is_some() =>
            {
                let key_of = |element: Node<'p>| match element.view() {
                    View::Element { key, target, .. } if !element.has(Flags::REST) => {
                        Some((element, key.unwrap_or(target).name()?))
                    }
                    _ => None,
                };
                (ModuleRef::of(init), target.items().iter().filter_map(key_of).collect())
            }
            View::Variable { .. } => return,
            _ => {
                let is_named = |&(specifier, name): &(Node, Name)| {
                    name != known::STAR && (specifier.has(Flags::BRACED) || node.is(Tag::Export))
                };
                (ModuleRef::of(node), specifiers(node).filter(is_named).collect())
            }
        };
        let Some(reference) = reference.filter(|reference| !(reference.is_marked_type() && node.is(Tag::Import)))
        else {
            return;
        };
        for (place, name) in
            names.into_iter().filter(|&(place, name)| !place.has(Flags::TYPE_ONLY) && lacks(reference, name, cx))
        {
            report_missing(place.span(), reference.text(), readable(reference, cx), name, cx);
        }
    }
}
