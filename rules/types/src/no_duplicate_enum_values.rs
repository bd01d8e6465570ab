use jslint_lint::prelude::*;
use rustc_hash::FxHashSet;

const DOCS: &str = r#"
Two members of an enum with one value.

## Example

Reported:

```ts
export enum Side { Port = 0, Starboard = 0 }
```

Accepted:

```ts
export enum Side { Port = 0, Starboard = 1 }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoDuplicateEnumValues {}

impl Rule for NoDuplicateEnumValues {
    const META: Meta = Meta::untyped("no-duplicate-enum-values", Peer::TypeScript, DOCS);
    const NODES: &[Tag] = &[Tag::Enum];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let mut seen = FxHashSet::default();
        for (member, value) in node.items().iter().filter_map(|member| Some((member, member.initializer()?))) {
            let unsigned = std::iter::successors(Some(value.bare()), |it| {
                it.operand_of(UnaryOp::Minus).or(it.operand_of(UnaryOp::Plus))
            })
            .last();
            let of_signed_text = || {
                Some(Constant::Number(
                    unsigned?.text_value().map(|it| if it.is_empty() { "0" } else { it })?.parse::<f64>().ok()?
                        * if value.text().starts_with('-') { -1.0 } else { 1.0 },
                ))
            };
            let constant = Constant::of(value)
                .or_else(of_signed_text)
                .filter(|_| unsigned.is_some_and(|it| matches!(it.tag(), Tag::Number | Tag::String)));
            if constant.is_some_and(|constant| !seen.insert(format!("{constant:?}"))) {
                cx.report(member, format!("An earlier member has the value {} too.", excerpt(value.text())));
            }
        }
    }
}
