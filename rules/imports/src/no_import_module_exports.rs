use crate::glob::Glob;
use jslint_lint::modules::{ImportStyle, join, slashed};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
An `import` in a file that exports through `module.exports` or `exports`.

The `main` of package.json may do that.

## Example

Reported:

```js
import path from "node:path";
module.exports = path.sep;
```

Accepted:

```js
import path from "node:path";
export default path.sep;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoImportModuleExports {
    /// Patterns for the files that may do it too.
    exceptions: Vec<Glob>,
}

impl Rule for NoImportModuleExports {
    const META: Meta = Meta::untyped("import/no-import-module-exports", Peer::Plugin, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        let is_export = |used: &Reference| {
            matches!(used.name().as_str(), "module" | "exports")
                && used.node().holder().accessed_object() == Some(used.node())
        };
        if !cx.source.unresolved().any(|used| is_export(&used))
            || is_main(cx)
            || self.exceptions.iter().any(|glob| glob.is_match(&slashed(cx.source.path())))
        {
            return;
        }
        for import in file.statements().filter(|statement| statement.is(Tag::Import)) {
            cx.report(import, "This file exports as CommonJS does, and so cannot have an `import`.");
        }
    }
}

fn is_main(cx: &Context) -> bool {
    cx.modules().package_around(cx.source.path()).is_some_and(|(folder, manifest)| {
        let main = slashed(&join(folder, manifest["main"].as_str().unwrap_or("index.js")));
        let specifier = crate::references::as_relative(&jslint_lint::modules::relative(
            cx.source.path().parent().unwrap_or(folder),
            main.as_ref(),
        ));
        cx.modules().locate(cx.source.id(), Name::new(&specifier), ImportStyle::Require) == Some(cx.source.id())
    })
}
