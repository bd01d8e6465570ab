use crate::convention::Convention;
use crate::subject::Subject;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A name that is not written as the project's conventions say.

Each convention has typescript-eslint's keys: `selector`, `modifiers`, `types` and `filter` choose the names, and
`format`, `custom`, `prefix`, `suffix`, `leadingUnderscore` and `trailingUnderscore` say how they look. The one that
describes a name most closely decides. They may follow the level directly, as in ESLint. A regular expression cannot
look ahead or behind.

## Example

Reported:

```ts
export const door_width = 80;
```

Accepted:

```ts
export const doorWidth = 80;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NamingConvention {
    /// The conventions. The defaults want camelCase, PascalCase for types, and allow UPPER_CASE for variables.
    conventions: Vec<Convention>,
}

impl Default for NamingConvention {
    fn default() -> Self {
        Self { conventions: serde_json::from_str(DEFAULTS).unwrap_or_default() }
    }
}

impl Rule for NamingConvention {
    const META: Meta = Meta::typed("naming-convention", DOCS)
        .needs(Needs::SCOPES)
        .counterparts(&["@typescript-eslint/naming-convention"]);
    const NODES: &[Tag] = &[Tag::Binding, Tag::Key];

    fn read(array: OptionArray) -> OptionArray {
        array.list("conventions")
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(subject) = Subject::of(node) else { return };
        // Of two that are as close, the first decides.
        let closest = self
            .conventions
            .iter()
            .rev()
            .filter_map(|convention| Some((convention.closeness(&subject, cx)?, convention)))
            .max_by_key(|&(closeness, _)| closeness);
        if let Some(Err(wanted)) = closest.map(|(_, convention)| convention.fault(&subject)) {
            cx.report(node, format!("The name `{}` should {wanted}.", excerpt(subject.name)));
        }
    }
}

const DEFAULTS: &str = r#"[
    { "selector": "default", "format": ["camelCase"], "leadingUnderscore": "allow", "trailingUnderscore": "allow" },
    { "selector": "import", "format": ["camelCase", "PascalCase"] },
    { "selector": "variable", "format": ["camelCase", "UPPER_CASE"],
      "leadingUnderscore": "allow", "trailingUnderscore": "allow" },
    { "selector": "typeLike", "format": ["PascalCase"] }
]"#;
