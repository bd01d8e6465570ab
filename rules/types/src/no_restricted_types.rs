use jslint_lint::prelude::*;
use std::collections::BTreeMap;

const DOCS: &str = r#"
A type that the config forbids.

## Example

With:

```yaml
types: { Date: true }
```

Reported:

```ts
export let arrival: Date;
```

Accepted:

```ts
export let arrival: string;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoRestrictedTypes {
    /// Each type, with `true`, a message, or `{ message, fixWith, suggest }`.
    types: BTreeMap<String, Option<Restriction>>,
    /// Also check the types in JSDoc.
    jsdoc: bool,
}

impl Rule for NoRestrictedTypes {
    const META: Meta = Meta::untyped("no-restricted-types", Peer::TypeScript, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Keyword, Tag::Null, Tag::TypeRef, Tag::TupleType, Tag::TypeLiteral];

    fn sees_jsdoc(&self) -> bool {
        self.jsdoc
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let name = match node.view() {
            View::TypeRef { name, args } if !args.is_empty() => Some(name),
            _ => None,
        };
        if self.types.is_empty() || !node.items().is_empty() || !jslint_lint::is_type(node) {
            return;
        }
        let squeezed = |text: &str| text.replace(char::is_whitespace, "");
        for written in name.into_iter().chain([node]) {
            let (message, fix, suggestions) = match self
                .types
                .iter()
                .find(|(ty, _)| squeezed(ty) == squeezed(written.text()))
                .and_then(|it| it.1.as_ref())
            {
                None | Some(Restriction::Whether(false)) => continue,
                Some(Restriction::Whether(true)) => (None, None, &[][..]),
                Some(Restriction::Message(message)) => (Some(message.as_str()), None, &[][..]),
                Some(Restriction::Detailed { message, fix_with, suggest }) => {
                    (message.as_deref(), fix_with.as_ref(), &suggest[..])
                }
            };
            let write = |text: &String| Rewrite::rebuild(node, [], [Edit::replace(written.span(), text)]);
            let report = cx
                .report(written, jslint_lint::forbidden(&format!("the type `{}`", excerpt(written.text())), message))
                .fix("Write the config's type", || (Safety::Safe, fix.map(write)));
            suggestions.iter().fold(report, |report, text| report.suggest(format!("Write `{text}`"), || write(text)));
        }
    }
}

#[derive(Clone, Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
enum Restriction {
    Whether(bool),
    Message(String),
    Detailed {
        message: Option<String>,
        #[serde(rename = "fixWith")]
        fix_with: Option<String>,
        #[serde(default)]
        suggest: Vec<String>,
    },
}
