use crate::graph::{Edges, Graph, WaysBack};
use crate::references::{Forms, as_relative};
use crate::settings::Settings;
use jslint_lint::modules::{FileId, relative};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
An import that leads back to the file that it stands in.

The finding shows the way round. Of several imports that join the same way, the first is reported.

Imports of types do not count, and under `useTypes` neither does one that names only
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
    /// eslint-plugin-import's way to choose a slower search. It changes nothing here.
    #[serde(rename = "disableScc")]
    _disable_scc: bool,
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
            _disable_scc: false,
        }
    }
}

impl Rule for NoCycle {
    const META: Meta = Meta::untyped("import/no-cycle", Peer::Plugin, DOCS).needs(Needs::MODULES);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        let (home, modules, settings) = (cx.source.id(), cx.modules(), Settings::of(cx));
        let edges = Edges {
            has_type_imports: self.include_types,
            has_dynamic_imports: !self.allow_unsafe_dynamic_cyclic_dependency,
            looks_at_names: cx.environment().uses_types,
        };
        let graph = Graph { modules, edges };
        let max_depth = if let Some(Depth::Steps(steps)) = self.max_depth { steps } else { usize::MAX };
        // Unless the options close some ways, each import within a group is a part of a cycle. The graph has no edge for a `require`.
        let trusts_groups =
            max_depth == usize::MAX && !(self.ignore_external || settings.ignores_any() || self.commonjs || self.amd);
        let max_files = if trusts_groups { MAX_SEARCHED } else { usize::MAX };
        let mut ways = WaysBack { graph, home, max_depth, max_files, searched: Default::default() };
        let is_external = |file| self.ignore_external && settings.is_in_external_folder(file, modules);
        let is_open = |file| !is_external(file) && !settings.ignores(file, modules);

        let forms = Forms { esmodule: self.esmodule, commonjs: self.commonjs, amd: self.amd, ignore: &self.ignore };
        let references =
            cx.source.nodes().filter(|node| Forms::NODES.contains(&node.tag())).flat_map(|node| forms.in_node(node));
        for reference in references.filter(|it| !(it.node.is(Tag::Import) && it.node.items().is_empty())) {
            let may_lead_back =
                |&target: &FileId| reference.node.is(Tag::Call) || graph.group_of(target) == graph.group_of(home);
            let Some(target) = graph.target_of(reference).filter(|&it| it != home && is_open(it)).filter(may_lead_back)
            else {
                continue;
            };
            if let Some(way) = ways.from(target, is_open) {
                cx.report(reference.node, format!("This import leads back here: {}.", shown(&way, cx)));
            } else if ways.has_given_up() {
                cx.report(reference.node, "This import leads back here, by a long way.");
                return;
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
