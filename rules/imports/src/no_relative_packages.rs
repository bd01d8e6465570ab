use crate::references::{Forms, is_relative};
use jslint_lint::modules::{join, relative};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A relative path that leads into another package.

The fix names the package. It is safe where that leads to the same file.

## Example

Reported:

```json theme/package.json
{ "name": "theme" }
```

```js theme/dark.js
export default 1;
```

```js
import dark from "./theme/dark.js";
```

Accepted:

```js
import dark from "theme/dark.js";
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoRelativePackages {
    /// Check `import` and `export`.
    esmodule: bool,
    /// Check `require("…")`.
    commonjs: bool,
    /// Check the lists of `define` and `require`.
    amd: bool,
    /// Regular expressions for the specifiers to leave alone.
    ignore: Vec<Pattern>,
}

impl Default for NoRelativePackages {
    fn default() -> Self {
        NoRelativePackages { esmodule: true, commonjs: false, amd: false, ignore: Vec::new() }
    }
}

impl Rule for NoRelativePackages {
    const META: Meta =
        Meta::untyped("import/no-relative-packages", Peer::Plugin, DOCS).needs(Needs::MODULES).fix(Safety::Safe);
    const NODES: &[Tag] = Forms::NODES;

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let modules = cx.modules();
        let package_of = |file: &'p std::path::Path| {
            file.ancestors()
                .find_map(|folder| Some((folder, modules.manifest_in(folder)?["name"].as_str()?.to_owned())))
        };
        for reference in
            (Forms { esmodule: self.esmodule, commonjs: self.commonjs, amd: self.amd, ignore: &self.ignore })
                .in_node(node)
                .into_iter()
                .filter(|it| is_relative(it.text()))
        {
            let Some(target) = reference.target(modules) else { continue };
            let Some((folder, name)) = package_of(modules.path(target)) else { continue };
            if package_of(cx.source.path()).is_none_or(|(_, own)| own != name) {
                let inside = relative(folder, &join(cx.source.path().parent().unwrap_or(folder), reference.text()));
                let wanted = format!("{name}/{inside}").trim_end_matches(['/', '.']).to_owned();
                cx.report(reference.span(), format!("This path leads into the package `{name}`.")).fix(
                    format!("Import `{wanted}`"),
                    || {
                        (
                            Safety::Safe.only_if(reference.target_as(&wanted, modules) == Some(target)),
                            reference.respell(&wanted),
                        )
                    },
                );
            }
        }
    }
}
