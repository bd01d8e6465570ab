use jslint_lint::prelude::*;
use jslint_lint::selector::Selector;

const DOCS: &str = r#"
Code that fits one of the selectors in the options.

Selectors are ESLint's, with the node names of ESTree and of typescript-eslint. To go by types, or to give a fix,
write a [custom rule](../custom-rules.md).

## Example

With these options:

```yaml options
ForInStatement, { selector: "CallExpression[callee.name='alert']", message: Use a dialog. }
```

Reported:

```js
export const warn = (text) => alert(text);
```

Accepted:

```js
export const warn = (text, dialog) => dialog.show(text);
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct NoRestrictedSyntax {
    /// Each is a selector, or `{ selector, message }`.
    #[schemars(with = "Vec<WrittenRestriction>", default = "Vec::<WrittenRestriction>::new")]
    restrictions: Vec<Restriction>,
}

#[derive(Deserialize)]
#[serde(try_from = "WrittenRestriction")]
struct Restriction {
    selector: Selector,
    message: String,
}

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(untagged, deny_unknown_fields, expecting = "expected a selector, or { selector, message }")]
enum WrittenRestriction {
    Selector(String),
    Described { selector: String, message: Option<String> },
}

impl TryFrom<WrittenRestriction> for Restriction {
    type Error = String;

    fn try_from(written: WrittenRestriction) -> Result<Restriction, String> {
        let (text, message) = match written {
            WrittenRestriction::Selector(selector) => (selector, None),
            WrittenRestriction::Described { selector, message } => (selector, message),
        };
        let selector = Selector::new(&text).map_err(|cause| format!("{cause} `{text}`"))?;
        Ok(Restriction { selector, message: message.unwrap_or_else(|| format!("The config forbids `{text}`.")) })
    }
}

impl Rule for NoRestrictedSyntax {
    const META: Meta = Meta::untyped("no-restricted-syntax", Peer::Eslint, DOCS).needs(Needs::TOKENS);
    const NODES: &[Tag] = &[Tag::File];

    fn read(array: OptionArray) -> OptionArray {
        array.list("restrictions")
    }

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for Restriction { selector, message } in &self.restrictions {
            for found in selector.find_in(cx.estree()) {
                cx.report(cx.estree().nodes[found].span, message);
            }
        }
    }
}
