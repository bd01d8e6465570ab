use jslint_lint::prelude::*;

const DOCS: &str = r#"
A declaration named `undefined`, `NaN`, `Infinity`, `arguments`, `eval` or `globalThis`.

## Example

Reported:

```js
export function read(undefined) { return undefined; }
```

Accepted:

```js
export function read(fallback) { return fallback; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoShadowRestrictedNames {
    /// Whether `globalThis` counts.
    report_global_this: bool,
}

impl Default for NoShadowRestrictedNames {
    fn default() -> Self {
        NoShadowRestrictedNames { report_global_this: true }
    }
}

impl Rule for NoShadowRestrictedNames {
    const META: Meta = Meta::untyped("no-shadow-restricted-names", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Binding];

    fn check<'p>(&self, binding: Node<'p>, cx: &Context<'p>) {
        let name = binding.text();
        let is_restricted = matches!(name, "undefined" | "NaN" | "Infinity" | "arguments" | "eval")
            || (self.report_global_this && name == "globalThis");
        if !is_restricted {
            return;
        }
        let declaration = binding.parent().root_declaration();
        let is_checked = matches!(
            declaration.tag(),
            Tag::Variable | Tag::Param | Tag::Function | Tag::Class | Tag::ImportSpecifier | Tag::Catch
        );
        let stays_undefined = |it: Variable| {
            it.writes().next().is_none()
                && it.bindings().all(|it| it.parent().is(Tag::Variable) && it.parent().parent().is(Tag::Variables))
        };
        let is_signature = declaration.is(Tag::Param) && declaration.parent().body().is_none();
        if is_checked && !is_signature && !(name == "undefined" && binding.variable().is_some_and(stays_undefined)) {
            cx.report(binding, format!("This hides the built-in `{name}`."));
        }
    }
}
