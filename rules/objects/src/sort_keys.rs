use jslint_lint::prelude::*;

const DOCS: &str = r#"
Keys of an object that are not in order.

## Example

Reported:

```js
export const berth = { width: 1, depth: 2 };
```

Accepted:

```js
export const berth = { depth: 2, width: 1 };
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct SortKeys {
    /// `asc` or `desc`.
    order: Order,
    /// Whether capitals come first.
    case_sensitive: bool,
    /// Compare numbers in keys by their value.
    natural: bool,
    /// Accept an object with fewer keys.
    min_keys: usize,
    /// Start afresh after an empty line.
    allow_line_separated_groups: bool,
    /// Start afresh after a computed key.
    ignore_computed_keys: bool,
}

impl Default for SortKeys {
    fn default() -> Self {
        SortKeys {
            order: Order::default(),
            case_sensitive: true,
            natural: false,
            min_keys: 2,
            allow_line_separated_groups: false,
            ignore_computed_keys: false,
        }
    }
}

impl Rule for SortKeys {
    const META: Meta = Meta::untyped("sort-keys", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Object];

    fn read(array: OptionArray) -> OptionArray {
        array.value("order").object()
    }

    fn check<'p>(&self, object: Node<'p>, cx: &Context<'p>) {
        if object.items().len() < self.min_keys || object.has(Flags::TARGET) {
            return;
        }
        let mut previous: Option<&str> = None;
        for (member, before) in object.members().zip([None].into_iter().chain(object.members().map(Some))) {
            let follows_gap = self.allow_line_separated_groups
                && before.is_some_and(|before| cx.source.has_blank_line_in(before.span().until(member)));
            if follows_gap {
                previous = None;
            }
            if member.is(Tag::Spread) || (self.ignore_computed_keys && member.has_computed_key()) {
                previous = None;
                continue;
            }
            let Some(name) = member.static_name().or_else(|| member.name_node()?.children().first()?.plain_name())
            else {
                continue;
            };
            if let Some(earlier) = previous.replace(name).filter(|earlier| self.is_out_of_order(earlier, name)) {
                cx.report(member.key_span(), format!("`{name}` belongs before `{earlier}`."));
            }
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Order {
    #[default]
    Asc,
    Desc,
}
impl SortKeys {
    fn is_out_of_order(&self, earlier: &str, later: &str) -> bool {
        let [earlier, later] =
            [earlier, later].map(|name| if self.case_sensitive { name.to_owned() } else { name.to_lowercase() });
        let ordering =
            if self.natural { jslint_lint::members::natural_order(&earlier, &later) } else { earlier.cmp(&later) };
        if self.order == Order::Asc { ordering.is_gt() } else { ordering.is_lt() }
    }
}
