use jslint_lint::prelude::*;

const DOCS: &str = r#"
Two keys of one name in an object. The later one replaces the earlier.

## Example

Reported:

```js
export const berth = { depth: 1, depth: 2 };
```

Accepted:

```js
export const berth = { depth: 1, width: 2 };
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoDupeKeys {}

impl Rule for NoDupeKeys {
    const META: Meta = Meta::untyped("no-dupe-keys", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Object];

    fn check<'p>(&self, object: Node<'p>, cx: &Context<'p>) {
        if object.items().len() < 2 || object.has(Flags::TARGET) {
            return;
        }
        let mut seen = jslint_lint::members::Taken::default();
        for member in object.members() {
            let sets_prototype = |name| {
                name == "__proto__"
                    && member.is(Tag::Property)
                    && !member.has(Flags::SHORTHAND)
                    && !member.has_computed_key()
            };
            if let Some(name) = member.static_name().filter(|&name| !sets_prototype(name) && !seen.add(name, member)) {
                cx.report(member.key_span(), format!("The object has a key `{name}` already."));
            }
        }
    }
}
