use crate::glob::{Glob, GlobOptions};
use crate::references::{Forms, ModuleRef, package_of};
use crate::settings::{Group, Settings, looks_like_package};
use jslint_lint::prelude::*;
use std::collections::BTreeMap;
use std::path::Path;

const DOCS: &str = r#"
A specifier that has its file's extension, or under `always` lacks it.

An extension stays where the specifier would lead elsewhere without it. Node needs extensions in ES modules, so removing
one is a suggestion.

## Example

Reported:

```js sizes.js
export const small = 1;
```

```js
import { small } from "./sizes.js";
```

Accepted:

```js
import { small } from "./sizes";
```
"#;

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
enum When {
    #[default]
    Never,
    Always,
    IgnorePackages,
}

#[derive(PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Action {
    Enforce,
    Ignore,
}

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
struct Override {
    pattern: Glob,
    #[serde(default)]
    pattern_options: GlobOptions,
    action: Action,
}

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, rename_all = "camelCase")]
pub struct Extensions {
    /// Whether specifiers have an extension.
    when: When,
    /// The same for single extensions, such as `{ json: always }`.
    pattern: BTreeMap<String, When>,
    /// A path into a package needs none.
    ignore_packages: bool,
    /// Check `import type` too.
    check_type_imports: bool,
    /// Specifiers to `ignore`, or to `enforce` the rule on although they look like packages.
    path_group_overrides: Vec<Override>,
    /// Whether the change is the finding's fix, and not only offered.
    fix: bool,
    /// What `pattern` holds may also stand beside the other options.
    #[serde(flatten)]
    by_extension: BTreeMap<String, When>,
}

impl Rule for Extensions {
    const META: Meta = Meta::untyped("import/extensions", Peer::Plugin, DOCS).needs(Needs::MODULES).fix(Safety::Safe);
    const NODES: &[Tag] = Forms::NODES;

    fn read(array: OptionArray) -> OptionArray {
        array.value("when").object()
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        for reference in
            Forms::WITH_REQUIRE.in_node(node).into_iter().filter(|it| self.check_type_imports || !it.is_marked_type())
        {
            let (specifier, settings) = (reference.text(), Settings::of(cx));
            let action = self
                .path_group_overrides
                .iter()
                .find(|it| it.pattern.is_match_with(specifier, &it.pattern_options))
                .map(|it| &it.action);
            let (path, query) = specifier.split_at(specifier.find('?').unwrap_or(specifier.len()));
            let is_whole_package = settings.is_builtin(specifier)
                || (package_of(path) == path && !path.starts_with('.') && !path.starts_with("@/"));
            if action.map_or(!is_whole_package, |action| *action == Action::Enforce) {
                let is_package = settings.group_of(reference, cx.modules()) == Some(Group::External)
                    || (path.starts_with('@') && looks_like_package(path));
                self.check_path(reference, path, query, is_package && action.is_none(), cx);
            }
        }
    }
}

impl Extensions {
    fn check_path(&self, reference: ModuleRef, path: &str, query: &str, is_package: bool, cx: &Context) {
        let (modules, target) = (cx.modules(), reference.target_as(path, cx.modules()));
        let file = target.map_or(Path::new(path), |target| modules.path(target));
        // The compiler takes `a.js` for `a.ts`, and a declaration file does not tell what the code's extension is.
        let is_spelt_out = [".js", ".jsx", ".mjs", ".cjs"].iter().any(|ending| path.ends_with(ending));
        if !is_spelt_out && file.file_stem().is_some_and(|stem| stem.to_string_lossy().ends_with(".d")) {
            return;
        }
        let extension = if is_spelt_out { Path::new(path) } else { file }
            .extension()
            .and_then(|it| it.to_str())
            .unwrap_or_default();
        let when = *self.pattern.get(extension).or(self.by_extension.get(extension)).unwrap_or(&self.when);
        let (message, wanted, safety) = match path
            .strip_suffix(extension)
            .and_then(|rest| rest.strip_suffix('.'))
            .filter(|_| !extension.is_empty())
        {
            Some(stem) if when == When::Never && reference.target_as(stem, modules) == target => {
                let shortest = stem
                    .strip_suffix("/index")
                    .filter(|folder| reference.target_as(folder, modules) == target && target.is_some());
                (
                    format!("This is to stand without `.{extension}`."),
                    Some(shortest.unwrap_or(stem).to_owned()),
                    Safety::Suggestion,
                )
            }
            None if when != When::Never => {
                if is_package
                    && (self.ignore_packages || self.when == When::IgnorePackages || when == When::IgnorePackages)
                {
                    return;
                }
                let spellings =
                    [format!("{path}.{extension}"), format!("{}/index.{extension}", path.trim_end_matches('/'))];
                let wanted = spellings
                    .into_iter()
                    .find(|longer| target.is_some() && reference.target_as(longer, modules) == target);
                // The compiler takes its own extensions only under an option.
                (
                    "This is to have its file's extension.".to_owned(),
                    wanted,
                    Safety::Safe.only_if(!extension.contains("ts")),
                )
            }
            _ => return,
        };
        let (report, rewrite) =
            (cx.report(reference.span(), message), || reference.respell(&format!("{}{query}", wanted.as_ref()?)));
        let title = format!("Write `{}`", wanted.as_deref().unwrap_or_default());
        if self.fix {
            report.fix(title, || (safety, rewrite()))
        } else {
            report.suggest(title, rewrite)
        };
    }
}
