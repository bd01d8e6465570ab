use jslint_lint::prelude::*;

const DOCS: &str = r#"
A use of a property that the config forbids.

## Example

With:

```yaml
restrictions: [{ property: substr }]
```

Reported:

```js
export const head = (text) => text.substr(0, 1);
```

Accepted:

```js
export const head = (text) => text.slice(0, 1);
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoRestrictedProperties {
    /// Each has an `object`, a `property` or both, and may have `allowObjects`, `allowProperties` and a `message`.
    restrictions: Vec<Restriction>,
}

impl Rule for NoRestrictedProperties {
    const META: Meta = Meta::untyped("no-restricted-properties", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Member, Tag::Index, Tag::Element, Tag::Property];

    fn read(array: OptionArray) -> OptionArray {
        array.list("restrictions")
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (object, place) = match node.tag() {
            Tag::Member | Tag::Index => (node.accessed_object(), node),
            _ if node.is(Tag::Property) && !node.has(Flags::TARGET) => return,
            _ => match node.parent().holder().plain() {
                View::Assign { target, value, .. } if target == node.parent() => (Some(value), node.parent()),
                _ => (node.parent().parent().initializer(), node.parent()),
            },
        };
        let (object, Some(property)) = (object.and_then(Expressions::plain_name), node.static_name()) else { return };
        let covers = |it: &&Restriction| {
            it.object.as_deref().is_none_or(|own| object == Some(own))
                && it.property.as_deref().is_none_or(|own| own == property)
                && !it.allow_objects.iter().any(|own| object == Some(own))
                && !it.allow_properties.iter().any(|own| own == property)
        };
        if let Some(restriction) = self.restrictions.iter().find(covers).filter(|_| !node.is_in_type()) {
            let owner = restriction.object.as_ref().map_or(String::new(), |owner| format!("{owner}."));
            cx.report(place, jslint_lint::forbidden(&format!("`{owner}{property}`"), restriction.message.as_deref()));
        }
    }
}

#[derive(Clone, Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct Restriction {
    object: Option<String>,
    property: Option<String>,
    allow_objects: Vec<String>,
    allow_properties: Vec<String>,
    message: Option<String>,
}
