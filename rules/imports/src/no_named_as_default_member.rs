use crate::exported::{default_specifier, readable};
use crate::references::ModuleRef;
use crate::surface::declares;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A member of a default import that has the name of an export of its module, and is likely meant to be that export.

## Example

Reported:

```js sizes.js
export const small = 1;
export default {};
```

```js
import sizes from "./sizes.js";
console.log(sizes.small);
```

Accepted:

```js
import { small } from "./sizes.js";
console.log(small);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoNamedAsDefaultMember {}

impl Rule for NoNamedAsDefaultMember {
    const META: Meta = Meta::untyped("import/no-named-as-default-member", Peer::Plugin, DOCS)
        .needs(Needs::MODULES.union(Needs::SCOPES));
    const NODES: &[Tag] = &[Tag::Import];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((import, specifier)) = ModuleRef::of(node).zip(default_specifier(node)) else { return };
        let Some((file, variable)) = readable(import, cx).zip(specifier.name_node().and_then(Node::variable)) else {
            return;
        };
        for user in variable
            .references()
            .map(|reference| reference.node().holder())
            .filter(|user| !user.is_in_type() && !user.has(Flags::FROM_DOC))
        {
            let names = match user.plain() {
                View::Member { name, .. }
                    if !matches!(user.parent().tag(), Tag::Jsx) || user.parent().children().first() != Some(&user) =>
                {
                    vec![name]
                }
                View::Variable { target, .. } if target.is(Tag::ObjectPattern) => {
                    jslint_lint::syntax::pattern_parts(target).filter_map(|part| part.key?.name()).collect()
                }
                _ => continue,
            };
            for name in names.into_iter().filter(|&name| name != known::DEFAULT && declares(file, name, cx.modules())) {
                cx.report(user, format!("`{}` exports a `{name}` beside its default.", import.text()))
                    .help(format!("Import `{{ {name} }}`."));
            }
        }
    }
}
