use jslint_lint::prelude::*;

const DOCS: &str = r#"
An enum with both number and string members.

Only number members get a reverse mapping, so `Object.keys` and `Object.values` of such an enum surprise.

## Example

Reported:

```ts
export enum Gear { Low, High = 'high' }
```

Accepted:

```ts
export enum Gear { Low = 'low', High = 'high' }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoMixedEnums {}

impl Rule for NoMixedEnums {
    const META: Meta = Meta::typed("no-mixed-enums", DOCS).counterparts(&["@typescript-eslint/no-mixed-enums"]);
    const NODES: &[Tag] = &[Tag::Enum];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let is_text = |member: Node<'p>| match member.initializer().map(|value| cx.type_of(value)) {
            None => Some(false),
            Some(ty) => {
                ty.may_be(TypeFlags::STRING_LIKE | TypeFlags::NUMBER_LIKE).then(|| ty.may_be(TypeFlags::STRING_LIKE))
            }
        };
        let merged = cx.symbol_of(node).declarations().iter().filter(|declaration| declaration.is(Tag::Enum));
        let Some(first) = merged.chain([&node]).find_map(|declaration| declaration.items().get(0)) else { return };
        let Some(expected) = is_text(first) else { return };
        if let Some(other) = node.items().iter().find(|&member| is_text(member) == Some(!expected)) {
            cx.report(other.initializer().unwrap_or(other).span(), "This enum mixes numbers and strings.")
                .origin(Some(first), "its first member");
        }
    }
}
