use jslint_lint::prelude::*;

const DOCS: &str = r#"
`import { default as name }`, where `import name` says the same.

## Example

Reported:

```js
import { default as path } from "node:path";
```

Accepted:

```js
import path from "node:path";
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoNamedDefault {}

impl Rule for NoNamedDefault {
    const META: Meta = Meta::untyped("import/no-named-default", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::ImportSpecifier];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if let View::ImportSpecifier { imported: known::DEFAULT, local } = node.view()
            && node.has(Flags::BRACED)
            && !node.has(Flags::TYPE_ONLY)
        {
            cx.report(local, format!("Import `{}` without braces.", local.text()));
        }
    }
}
