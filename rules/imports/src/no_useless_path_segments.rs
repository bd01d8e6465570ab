use crate::references::{Forms, ModuleRef, as_relative, is_relative};
use jslint_lint::modules::{join, relative};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A relative path that is longer than it need be.

Node does not look for an index file in an ES module, so dropping `index` is a suggestion.

## Example

Reported:

```js sizes.js
export const small = 1;
```

```js
import { small } from "./deep/../sizes.js";
```

Accepted:

```js
import { small } from "./sizes.js";
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUselessPathSegments {
    /// Check `require("…")` too.
    commonjs: bool,
    /// Report a path that ends in `/index`.
    no_useless_index: bool,
}

impl Rule for NoUselessPathSegments {
    const META: Meta = Meta::untyped("import/no-useless-path-segments", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = Forms::NODES;

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        for reference in (Forms { commonjs: self.commonjs, ..Forms::STATEMENTS })
            .in_node(node)
            .into_iter()
            .filter(|it| is_relative(it.text()))
        {
            if let Some((shorter, safety)) = self.shorter(reference, cx) {
                cx.report(reference.span(), format!("`{shorter}` is a shorter way there."))
                    .fix(format!("Write `{shorter}`"), || (safety, reference.respell(&shorter)));
            }
        }
    }
}

impl NoUselessPathSegments {
    fn shorter(&self, reference: ModuleRef, cx: &Context) -> Option<(String, Safety)> {
        let (written, modules, folder) = (reference.text(), cx.modules(), cx.source.path().parent()?);
        let target = reference.target(modules);
        let leads_there = |path: &str| reference.target_as(path, modules) == target;
        let tidy = without_detours(written);
        if tidy != written && leads_there(&tidy) {
            return Some((tidy, Safety::Safe.only_if(target.is_some())));
        }
        let (parent, last) = written.rsplit_once('/')?;
        if self.no_useless_index
            && last.split('.').next() == Some("index")
            && !last.ends_with(".json")
            && last.matches('.').count() < 2
        {
            let is_ambiguous =
                !matches!(parent, "." | "..") && reference.target_as(parent, modules).is_some() && !leads_there(parent);
            return Some((if is_ambiguous { format!("{parent}/") } else { parent.to_owned() }, Safety::Suggestion));
        }
        let direct = as_relative(&relative(folder, &join(folder, written)));
        let ups = |path: &str| path.split('/').take_while(|&part| part == "..").count();
        (target.is_some() && ups(&direct) < ups(written) && leads_there(&direct)).then_some((direct, Safety::Safe))
    }
}

/// Without `.`, `a/..` and doubled or final slashes.
fn without_detours(path: &str) -> String {
    let mut parts = Vec::new();
    for part in path.split('/').filter(|part| !matches!(*part, "" | ".")) {
        match parts.last() {
            Some(&last) if part == ".." && last != ".." => drop(parts.pop()),
            _ => parts.push(part),
        }
    }
    as_relative(&parts.join("/"))
}
