use crate::references::{Forms, as_relative};
use jslint_lint::modules::relative;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A specifier that is an absolute path.

A bundler may take such a path from the project's root, so the fix is a suggestion.

## Example

Reported:

```js
import { small } from "/home/shop/sizes.js";
```

Accepted:

```js
import { small } from "./sizes.js";
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoAbsolutePath {
    /// Check `import` and `export`.
    esmodule: bool,
    /// Check `require("…")`.
    commonjs: bool,
    /// Check the lists of `define` and `require`.
    amd: bool,
    /// Regular expressions for the specifiers to leave alone.
    ignore: Vec<Pattern>,
}

impl Default for NoAbsolutePath {
    fn default() -> Self {
        NoAbsolutePath { esmodule: true, commonjs: true, amd: false, ignore: Vec::new() }
    }
}

impl Rule for NoAbsolutePath {
    const META: Meta = Meta::untyped("import/no-absolute-path", Peer::Plugin, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = Forms::NODES;

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        for reference in
            (Forms { esmodule: self.esmodule, commonjs: self.commonjs, amd: self.amd, ignore: &self.ignore })
                .in_node(node)
                .into_iter()
                .filter(|it| it.text().starts_with('/'))
        {
            cx.report(reference.span(), "An absolute path holds on one machine alone.").fix("Make it relative", || {
                let path =
                    cx.source.path().parent().map(|folder| as_relative(&relative(folder, reference.text().as_ref())));
                (Safety::Suggestion, path.and_then(|path| reference.respell(&path)))
            });
        }
    }
}
