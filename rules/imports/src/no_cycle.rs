use crate::graph::{Edges, Graph};
use crate::references::{Forms, as_relative};
use crate::settings::Settings;
use jslint_lint::modules::{FileId, relative};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
An import that leads back to the file that it stands in.

The finding shows the way round. Imports of types do not count, and under `useTypes` neither does one that names only
types without saying `type`. No cycle is followed through an installed package.

## Example

Reported:

```js page.js
import { title } from "./example.js";
export const page = () => title;
```

```js
import { page } from "./page.js";
export const title = page.name;
```

Accepted:

```js
export const title = "Shop";
```
"#;

/// The search for a way to show ends after this many files, which keeps the rule linear.
const MAX_SEARCHED: usize = 1000;
const MAX_SHOWN: usize = 8;

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
enum Depth {
    Steps(usize),
    /// `∞`
    Endless(String),
}

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoCycle {
    /// Check `import` and `export`.
    esmodule: bool,
    /// Check `require("…")`.
    commonjs: bool,
    /// Check the lists of `define` and `require`.
    amd: bool,
    /// Regular expressions for the specifiers to leave alone.
    ignore: Vec<Pattern>,
    /// Accept a cycle through more other files than this.
    max_depth: Option<Depth>,
    /// Follow no cycle through the folders of `import/external-module-folders`.
    ignore_external: bool,
    /// Accept a cycle that has an `import(…)` in it.
    allow_unsafe_dynamic_cyclic_dependency: bool,
    /// Count imports of types too.
    include_types: bool,
}

impl Default for NoCycle {
    fn default() -> Self {
        NoCycle {
            esmodule: true,
            commonjs: false,
            amd: false,
            ignore: Vec::new(),
            max_depth: None,
            ignore_external: false,
            allow_unsafe_dynamic_cyclic_dependency: false,
            include_types: false,
        }
    }
}

impl Rule for NoCycle {
    const META: Meta = Meta::untyped("import/no-cycle", Peer::Plugin, DOCS).needs(Needs::MODULES);
    const NODES: &[Tag] = Forms::NODES;

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (own, modules) = (cx.source.id(), cx.modules());
        let edges = Edges {
            has_type_imports: self.include_types,
            has_dynamic_imports: !self.allow_unsafe_dynamic_cyclic_dependency,
            looks_at_names: cx.environment().uses_types,
        };
        let graph = Graph { modules, edges };
        for reference in
            (Forms { esmodule: self.esmodule, commonjs: self.commonjs, amd: self.amd, ignore: &self.ignore })
                .in_node(node)
        {
            let settings = Settings::of(cx);
            let is_open = |file| {
                !(self.ignore_external && settings.is_in_external_folder(file, modules))
                    && !settings.ignores(file, modules)
            };
            let Some(target) = graph.target_of(reference).filter(|&target| target != own && is_open(target)) else {
                continue;
            };
            // The graph has no edge for a `require`, so its groups say nothing of one.
            let is_edge = !node.is(Tag::Call);
            if is_edge
                && (graph.group_of(target) != graph.group_of(own) || (node.is(Tag::Import) && node.items().is_empty()))
            {
                continue;
            }
            let max_depth = if let Some(Depth::Steps(steps)) = self.max_depth { steps } else { usize::MAX };
            let is_certain = is_edge && max_depth == usize::MAX && !self.ignore_external && !settings.ignores_any();
            match graph.way(target, own, max_depth, if is_certain { MAX_SEARCHED } else { usize::MAX }, is_open) {
                Some(way) => drop(cx.report(node, format!("This import leads back here: {}.", shown(&way, cx)))),
                None if is_certain => drop(cx.report(node, "This import leads back here, by a long way.")),
                None => {}
            }
        }
    }
}

fn shown(way: &[FileId], cx: &Context) -> String {
    let folder = cx.source.path().parent().unwrap_or(cx.source.path());
    let name = |&file: &FileId| as_relative(&relative(folder, cx.modules().path(file)));
    let more = (way.len() > MAX_SHOWN).then(|| format!("{} more", way.len() - MAX_SHOWN));
    way.iter().take(MAX_SHOWN).map(name).chain(more).chain([name(&cx.source.id())]).collect::<Vec<_>>().join(" → ")
}
