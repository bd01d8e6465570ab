use crate::accessors::{Accessors, accessors_of};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A setter with no getter of its name.

## Example

Reported:

```js
export const berth = { set depth(metres) { this.metres = metres; } };
```

Accepted:

```js
export const berth = { get depth() { return this.metres; }, set depth(metres) { this.metres = metres; } };
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct AccessorPairs {
    /// Report a setter with no getter.
    set_without_get: bool,
    /// Report a getter with no setter.
    get_without_set: bool,
    /// Also check classes.
    enforce_for_class_members: bool,
    /// Also check interfaces and object types.
    #[serde(rename = "enforceForTSTypes")]
    enforce_for_types: bool,
}

impl Default for AccessorPairs {
    fn default() -> Self {
        AccessorPairs {
            set_without_get: true,
            get_without_set: false,
            enforce_for_class_members: true,
            enforce_for_types: false,
        }
    }
}

impl Rule for AccessorPairs {
    const META: Meta = Meta::untyped("accessor-pairs", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Object, Tag::Class, Tag::Interface, Tag::TypeLiteral];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let is_checked = match node.tag() {
            Tag::Object => true,
            Tag::Class => self.enforce_for_class_members,
            _ => self.enforce_for_types,
        };
        if !is_checked {
            return;
        }
        for Accessors { getters, setters } in accessors_of(node) {
            for setter in setters.iter().filter(|_| self.set_without_get && getters.is_empty()) {
                cx.report(setter.head_span(), format!("{} has no getter.", setter.described()));
            }
            for getter in getters.iter().filter(|_| self.get_without_set && setters.is_empty()) {
                cx.report(getter.head_span(), format!("{} has no setter.", getter.described()));
            }
        }
        let has = |key| node.members().any(|member| member.static_name() == Some(key) && !member.has_computed_key());
        if node.is(Tag::Object)
            && jslint_lint::roles::is_descriptor(node, cx)
            && has("set") != has("get")
            && (if has("set") { self.set_without_get } else { self.get_without_set })
        {
            cx.report(node, "This descriptor has only one of `get` and `set`.");
        }
    }
}
