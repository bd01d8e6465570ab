use jslint_lint::prelude::*;

const DOCS: &str = r#"
A use of a global that the config forbids.

## Example

With:

```yaml
globals: [event]
```

Reported:

```js
export const onClick = () => event.target;
```

Accepted:

```js
export const onClick = (event) => event.target;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoRestrictedGlobals {
    /// Each is a name, or `{ name, message }`.
    globals: Vec<Restriction>,
    /// Also report it as a member of `globalThis`, `self` or `window`.
    check_global_object: bool,
    /// More names for the global object.
    global_objects: Vec<String>,
}

impl Rule for NoRestrictedGlobals {
    const META: Meta = Meta::untyped("no-restricted-globals", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::File];

    fn read(array: OptionArray) -> OptionArray {
        array.list("globals")
    }

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for used in cx.source.unresolved().map(Reference::node).filter(|it| !it.is_in_type()) {
            self.report(used.span(), used.text(), cx);
            let is_object = ["globalThis", "self", "window"].contains(&used.text())
                || self.global_objects.iter().any(|it| it == used.text());
            if self.check_global_object && is_object && cx.is_global_name(used, used.text()) {
                let outwards = std::iter::successors(Some(used), |&inner| {
                    Some(inner.holder()).filter(|it| it.accessed_object() == Some(inner))
                });
                if let Some(access) = outwards.skip(1).find(|it| it.static_name() != Some(used.text())) {
                    self.report(jslint_lint::syntax::name_span(access), access.static_name().unwrap_or_default(), cx);
                }
            }
        }
    }
}

#[derive(Clone, Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
enum Restriction {
    Name(String),
    Described { name: String, message: Option<String> },
}
impl NoRestrictedGlobals {
    fn report(&self, place: Span, used: &str, cx: &Context) {
        let advice = self.globals.iter().rev().find_map(|restriction| match restriction {
            Restriction::Name(name) => (name == used).then_some(None),
            Restriction::Described { name, message } => (name == used).then_some(message.as_deref()),
        });
        if let Some(advice) = advice {
            cx.report(place, jslint_lint::forbidden(&format!("the global `{used}`"), advice));
        }
    }
}
