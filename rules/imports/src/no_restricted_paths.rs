use crate::glob::Glob;
use crate::references::Forms;
use jslint_lint::modules::join;
use jslint_lint::options::OneOrMany;
use jslint_lint::prelude::*;
use std::path::Path;

const DOCS: &str = r#"
An import of a file that the options keep out of the importing folder.

## Example

Reported:

```yaml
zones: [{ target: "**/example.js", from: "**/server/**" }]
```

```js server/keys.js
export default 1;
```

```js
import keys from "./server/keys.js";
```

Accepted:

```js
import sizes from "./sizes.js";
```
"#;

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Zone {
    /// The files that import.
    target: OneOrMany<Glob>,
    /// What they may not import.
    from: OneOrMany<Glob>,
    /// What they may, of that. A path starts from `from`.
    #[serde(default)]
    except: Vec<Glob>,
    message: Option<String>,
}

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoRestrictedPaths {
    /// Each has folders or patterns for `target` and `from`.
    zones: Vec<Zone>,
    /// What the paths start from. By default that is the current folder.
    base_path: Option<String>,
}

impl Rule for NoRestrictedPaths {
    const META: Meta = Meta::untyped("import/no-restricted-paths", Peer::Plugin, DOCS).needs(Needs::MODULES);
    const NODES: &[Tag] = Forms::NODES;

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        for reference in Forms::WITH_REQUIRE.in_node(node) {
            let Some(file) = reference.target(cx.modules()).map(|file| cx.modules().path(file)) else { continue };
            let base = join(&cx.modules().current_folder(), self.base_path.as_deref().unwrap_or("."));
            for zone in self
                .zones
                .iter()
                .filter(|zone| zone.target.as_slice().iter().any(|target| holds(target, &base, cx.source.path())))
            {
                let is_excepted = |from: &Glob| {
                    let folder = if from.has_wildcard() { base.clone() } else { join(&base, from.text()) };
                    zone.except.iter().any(|except| holds(except, &folder, file))
                };
                let mut holding = zone.from.as_slice().iter().filter(|from| holds(from, &base, file)).peekable();
                if let Some(mistake) = zone.mistake().filter(|_| holding.peek().is_some()) {
                    cx.report(reference.span(), format!("The zone for this import cannot be applied: {mistake}."));
                } else if holding.any(|from| !is_excepted(from)) {
                    cx.report(
                        reference.span(),
                        jslint_lint::forbidden(
                            &format!("`{}` in this file", reference.text()),
                            zone.message.as_deref(),
                        ),
                    );
                }
            }
        }
    }
}

impl Zone {
    fn mistake(&self) -> Option<&'static str> {
        let from = self.from.as_slice();
        if from.iter().any(Glob::has_wildcard) && !from.iter().chain(&self.except).all(Glob::has_wildcard) {
            return Some("`from` and `except` have to be all patterns or all paths");
        }
        self.except
            .iter()
            .any(|except| except.text().starts_with(".."))
            .then_some("a path in `except` has to lie inside `from`")
    }
}

fn holds(place: &Glob, base: &Path, file: &Path) -> bool {
    if place.has_wildcard() { place.fits_file(file, base) } else { file.starts_with(join(base, place.text())) }
}
