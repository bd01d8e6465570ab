use jslint_lint::prelude::*;

const DOCS: &str = r#"
`require`, where an `import` would do.

## Example

Reported:

```ts
const path = require("node:path");
```

Accepted:

```ts
import path from "node:path";
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoRequireImports {
    /// Patterns for the modules that may be required.
    allow: Vec<Pattern>,
    /// Accept `import name = require("…")`.
    allow_as_import: bool,
}

impl Rule for NoRequireImports {
    const META: Meta = Meta::untyped("no-require-imports", Peer::TypeScript, DOCS);
    const NODES: &[Tag] = &[Tag::Call, Tag::ImportEquals];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (place, specifier) = match node.plain() {
            View::Call { callee, args, .. } if callee.is_free_name("require") => {
                (node.span(), args.first().and_then(Expressions::text_value))
            }
            View::ImportEquals { source, name, .. } if source.is_some() && !self.allow_as_import => {
                let start = cx.source.find_token(Span::new(name.span().end, node.span().end), "require");
                (start.map_or(node.span(), |start| start.through(node)), Some(source.as_str()))
            }
            _ => return,
        };
        if !specifier.is_some_and(|specifier| self.allow.iter().any(|it| it.is_match(specifier))) {
            cx.report(place, "Use `import` in place of `require`.");
        }
    }
}
