use crate::glob::Glob;
use crate::references::{Forms, ModuleRef, package_of};
use crate::settings::{Group, Settings};
use jslint_lint::modules::{FileId, join};
use jslint_lint::options::OneOrMany;
use jslint_lint::prelude::*;
use serde_json::Value;
use std::sync::Arc;

const DOCS: &str = r#"
An import of an installed package that package.json does not list.

## Example

Reported:

```json package.json
{ "dependencies": { "pad": "1.0.0" } }
```

```js node_modules/trim/index.js
export default 1;
```

```js
import trim from "trim";
```

Accepted:

```js
import pad from "pad";
```
"#;

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
enum Allowed {
    Everywhere(bool),
    In(Vec<Glob>),
}

impl Default for Allowed {
    fn default() -> Allowed {
        Allowed::Everywhere(true)
    }
}

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoExtraneousDependencies {
    /// Whether these may be imported, or the files that may.
    dev_dependencies: Allowed,
    /// The same for these.
    optional_dependencies: Allowed,
    /// The same for these.
    peer_dependencies: Allowed,
    /// The same for these.
    bundled_dependencies: Allowed,
    /// The folders whose package.json counts, in place of the nearest.
    package_dir: Option<OneOrMany<String>>,
    /// Check the imports of the group `internal` too.
    include_internal: bool,
    /// Check imports of types too.
    include_types: bool,
    /// Packages that need not be listed.
    whitelist: Vec<String>,
}

impl Rule for NoExtraneousDependencies {
    const META: Meta = Meta::untyped("import/no-extraneous-dependencies", Peer::Plugin, DOCS).needs(Needs::MODULES);
    const NODES: &[Tag] = Forms::NODES;

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        for reference in
            Forms::WITH_REQUIRE.in_node(node).into_iter().filter(|it| self.include_types || !it.is_type_only())
        {
            let group = Settings::of(cx).group_of(reference, cx.modules());
            let is_checked =
                group == Some(Group::External) || (self.include_internal && group == Some(Group::Internal));
            let own = cx
                .modules()
                .package_around(cx.source.path())
                .filter(|(_, manifest)| manifest["name"] == package_of(reference.text()));
            match (reference.target(cx.modules()), own) {
                _ if !is_checked => {}
                (Some(file), _) => self.check_package(reference, file, cx),
                (None, Some((_, manifest))) if manifest["exports"].is_null() => {
                    cx.report(
                        reference.node,
                        "A package can import itself by name only if its package.json has `exports`.",
                    );
                }
                (None, _) => {}
            }
        }
    }
}

impl NoExtraneousDependencies {
    fn manifests(&self, cx: &Context) -> Vec<Arc<Value>> {
        let modules = cx.modules();
        match self.package_dir.as_ref().map(OneOrMany::as_slice).filter(|folders| !folders.is_empty()) {
            Some(folders) => folders
                .iter()
                .filter_map(|folder| modules.manifest_in(&join(&modules.current_folder(), folder)))
                .collect(),
            None => modules.package_around(cx.source.path()).map(|(_, manifest)| manifest).into_iter().collect(),
        }
    }

    fn check_package(&self, reference: ModuleRef, file: FileId, cx: &Context) {
        let (modules, manifests, written) = (cx.modules(), self.manifests(cx), package_of(reference.text()));
        // An alias, or a package of types, has another name than the specifier.
        let real = modules
            .path(file)
            .ancestors()
            .find_map(|folder| Some(modules.manifest_in(folder)?["name"].as_str()?.to_owned()));
        let names = || std::iter::once(written).chain(real.as_deref());
        let lists = |key: &str| {
            let has = |list: &Value, name: &str| {
                list.get(name).is_some() || list.as_array().is_some_and(|all| all.iter().any(|it| it == name))
            };
            manifests.iter().any(|manifest| names().any(|name| has(&manifest[key], name)))
        };
        let allows = |allowed: &Allowed| match allowed {
            Allowed::Everywhere(is_allowed) => *is_allowed,
            Allowed::In(globs) => globs.iter().any(|glob| glob.fits_file(cx.source.path(), &modules.current_folder())),
        };
        let kinds = [
            ("devDependencies", &self.dev_dependencies),
            ("optionalDependencies", &self.optional_dependencies),
            ("peerDependencies", &self.peer_dependencies),
            ("bundleDependencies", &self.bundled_dependencies),
            ("bundledDependencies", &self.bundled_dependencies),
        ];
        let is_own = manifests.iter().any(|manifest| manifest["name"] == written && !manifest["exports"].is_null());
        let is_accepted = manifests.is_empty()
            || is_own
            || lists("dependencies")
            || names().any(|name| self.whitelist.iter().any(|it| it == name));
        if !is_accepted && !kinds.iter().any(|(key, allowed)| lists(key) && allows(allowed)) {
            let elsewhere = kinds
                .iter()
                .find(|(key, _)| lists(key))
                .map_or(String::new(), |(key, _)| format!(", only among its `{key}`"));
            cx.report(
                reference.node,
                format!("`{written}` is not among the `dependencies` of package.json{elsewhere}."),
            );
        }
    }
}
