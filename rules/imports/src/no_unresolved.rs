use crate::references::{Forms, ModuleRef, is_relative};
use crate::settings::{Settings, looks_like_package};
use jslint_lint::modules::{FileId, ignores_case, join, slashed};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
An import that leads to no file.

Modules are found as the compiler finds them, with `paths`, `exports` and `declare module`, and then as a bundler does:
styles, images, JSON, and specifiers with a query such as `?raw`. In a project that has no package installed, the run says
that once, and imports of packages are no findings.

## Example

Reported:

```js
import "./nowhere.js";
```

Accepted:

```js
import "node:path";
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUnresolved {
    /// Check `import` and `export`.
    esmodule: bool,
    /// Check `require("…")`.
    commonjs: bool,
    /// Check the lists of `define` and `require`.
    amd: bool,
    /// Regular expressions for the specifiers to leave alone.
    ignore: Vec<Pattern>,
    /// On a file system that ignores case, report a path whose capitals differ from the file's.
    case_sensitive: bool,
    /// The same. jslint always compares the whole of what is written.
    case_sensitive_strict: bool,
    /// Check `import type` too.
    include_types: bool,
}

impl Default for NoUnresolved {
    fn default() -> Self {
        NoUnresolved {
            esmodule: true,
            commonjs: false,
            amd: false,
            ignore: Vec::new(),
            case_sensitive: true,
            case_sensitive_strict: false,
            include_types: false,
        }
    }
}

impl Rule for NoUnresolved {
    const META: Meta = Meta::untyped("import/no-unresolved", Peer::Plugin, DOCS);
    const NODES: &[Tag] = Forms::NODES;

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (own, modules) = (cx.source.id(), cx.modules());
        for reference in
            (Forms { esmodule: self.esmodule, commonjs: self.commonjs, amd: self.amd, ignore: &self.ignore })
                .in_node(node)
        {
            let specifier = reference.text();
            if (reference.is_marked_type()
                && !(self.include_types || (!node.is(Tag::Import) && is_relative(specifier))))
                || Settings::of(cx).is_builtin(specifier)
            {
                continue;
            }
            match reference.target(modules) {
                Some(file)
                    if (self.case_sensitive || self.case_sensitive_strict) && has_other_case(reference, file, cx) =>
                {
                    cx.report(
                        reference.span(),
                        format!("`{specifier}` has other capitals than its file, which fails on other systems."),
                    );
                }
                Some(_) => {}
                None if looks_like_package(specifier) && modules.lacks_packages(own) => {
                    cx.note_missing_package(reference.specifier)
                }
                None if !is_relative(specifier) && modules.is_ambient(own, specifier) => {}
                None => drop(cx.report(reference.span(), format!("`{specifier}` was not found."))),
            }
        }
    }
}

fn has_other_case(reference: ModuleRef, file: FileId, cx: &Context) -> bool {
    let Some(folder) = cx.source.path().parent().filter(|_| is_relative(reference.text())) else { return false };
    let (written, real) =
        (slashed(&join(folder, reference.text()).with_extension("")), slashed(cx.modules().path(file)));
    !real.starts_with(&written) && real.to_lowercase().starts_with(&written.to_lowercase()) && ignores_case(folder)
}
