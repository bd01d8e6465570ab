use jslint_lint::prelude::*;

const DOCS: &str = r#"
An export under a name that the config forbids.

## Example

With:

```yaml
restrictedNamedExports: [then]
```

Reported:

```js
export function then() {}
```

Accepted:

```js
export function next() {}
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoRestrictedExports {
    /// The names to forbid.
    restricted_named_exports: Vec<String>,
    /// A pattern for such names. It leaves `default` alone.
    restricted_named_exports_pattern: Option<Pattern>,
    /// The ways to export a default that are forbidden: `direct`, `named`, `defaultFrom`, `namedFrom` and `namespaceFrom`.
    restrict_default_exports: Defaults,
}

impl Rule for NoRestrictedExports {
    const META: Meta = Meta::untyped("no-restricted-exports", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        let defaults = &self.restrict_default_exports;
        for statement in file.statements() {
            if statement.has(Flags::DEFAULT) {
                if defaults.direct {
                    cx.report(statement.statement_span(), "The config forbids a default export.");
                }
            } else if statement.has(Flags::EXPORT)
                && matches!(statement.tag(), Tag::Variables | Tag::Function | Tag::Class)
            {
                for name in statement.bindings().into_iter().filter(|it| self.is_restricted(it.text())) {
                    cx.report(name, format!("The config forbids an export named `{}`.", name.text()));
                }
            }
            let View::Export { source, specifiers, .. } = statement.view() else { continue };
            for specifier in specifiers.iter() {
                let View::ExportSpecifier { local, exported } = specifier.view() else { continue };
                let is_forbidden_default = match local.name().map(Name::as_str) {
                    _ if !source.is_some() => defaults.named,
                    _ if specifier.span() == statement.span() => defaults.namespace_from,
                    Some("default") => defaults.default_from,
                    _ => defaults.named_from,
                };
                if self.is_restricted(exported.as_str()) || (exported.as_str() == "default" && is_forbidden_default) {
                    cx.report(
                        specifier.outer_name_span().unwrap_or(specifier.span()),
                        format!("The config forbids this export named `{exported}`."),
                    );
                }
            }
        }
    }
}

#[derive(Clone, Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct Defaults {
    direct: bool,
    named: bool,
    default_from: bool,
    named_from: bool,
    namespace_from: bool,
}
impl NoRestrictedExports {
    fn is_restricted(&self, name: &str) -> bool {
        self.restricted_named_exports.iter().any(|it| it == name)
            || (name != "default" && self.restricted_named_exports_pattern.as_ref().is_some_and(|it| it.is_match(name)))
    }
}
