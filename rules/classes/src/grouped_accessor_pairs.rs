use crate::accessors::{Accessors, accessors_of};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A getter and its setter that do not stand side by side.

## Example

Reported:

```js
export const berth = { get depth() { return 4; }, name: "", set depth(metres) {} };
```

Accepted:

```js
export const berth = { get depth() { return 4; }, set depth(metres) {}, name: "" };
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct GroupedAccessorPairs {
    /// `anyOrder`, `getBeforeSet` or `setBeforeGet`.
    order: Order,
    /// Also check interfaces and object types.
    #[serde(rename = "enforceForTSTypes")]
    enforce_for_types: bool,
}

impl Rule for GroupedAccessorPairs {
    const META: Meta = Meta::untyped("grouped-accessor-pairs", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Object, Tag::Class, Tag::Interface, Tag::TypeLiteral];

    fn read(array: OptionArray) -> OptionArray {
        array.value("order").object()
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if !self.enforce_for_types && !matches!(node.tag(), Tag::Object | Tag::Class) {
            return;
        }
        for Accessors { getters, setters } in accessors_of(node) {
            let (&[getter], &[setter]) = (&getters[..], &setters[..]) else { continue };
            let is_getter_first = getter.span() < setter.span();
            let (first, second) = if is_getter_first { (getter, setter) } else { (setter, getter) };
            if node.members().skip_while(|&member| member != first).nth(1) != Some(second) {
                cx.report(second.head_span(), format!("{} belongs next to its counterpart.", second.described()));
            } else if self.order == if is_getter_first { Order::SetBeforeGet } else { Order::GetBeforeSet } {
                cx.report(second.head_span(), format!("{} belongs before its counterpart.", second.described()));
            }
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
enum Order {
    #[default]
    #[serde(rename = "anyOrder")]
    Any,
    GetBeforeSet,
    SetBeforeGet,
}
