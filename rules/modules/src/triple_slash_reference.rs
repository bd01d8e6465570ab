use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `/// <reference>` comment, where an import would do.

## Example

Reported:

```ts
/// <reference path="./berths.ts" />
```

Accepted:

```ts
import "./berths.js";
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct TripleSlashReference {
    /// `always` accepts a reference to a `lib`, and `never` reports it.
    lib: Permission,
    /// The same, for a `path`.
    path: Permission,
    /// The same, for `types`. `prefer-import` reports one to a package that the file imports.
    types: Permission,
}

impl Default for TripleSlashReference {
    fn default() -> Self {
        TripleSlashReference { lib: Permission::Always, path: Permission::Never, types: Permission::PreferImport }
    }
}

impl Rule for TripleSlashReference {
    const META: Meta = Meta::untyped("triple-slash-reference", Peer::TypeScript, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        let start = file.statements().next().map_or(file.span().end, |first| first.span().start);
        for &comment in cx.source.comments_in(Span::new(0, start)) {
            let Some((kind, target)) = reference_in(cx.text(comment)) else { continue };
            let imports_it = |it: Node| matches!(it.view(), View::Import { source, .. } | View::ImportEquals { source, .. } if source.as_str() == target);
            let permission = match kind {
                "lib" => self.lib,
                "path" => self.path,
                "types" => self.types,
                _ => continue,
            };
            if permission == Permission::Never
                || (permission == Permission::PreferImport && file.statements().any(imports_it))
            {
                cx.report(comment, format!("Import `{target}` in place of this reference."));
            }
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Permission {
    #[default]
    Always,
    Never,
    PreferImport,
}

fn reference_in(comment: &str) -> Option<(&str, &str)> {
    let (kind, rest) = comment.strip_prefix("///")?.trim_start().strip_prefix("<reference")?.split_once('=')?;
    Some((kind.trim(), rest.split(['"', '\'']).nth(1)?))
}
