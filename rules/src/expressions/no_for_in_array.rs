use crate::prelude::*;

const DOCS: &str = r#"
`for…in` over an array.

It gives the indexes as strings, skips holes, and also visits whatever else is enumerable.

## Example

Reported:

```js
for (const size in [10, 20]) console.log(size);
```

Accepted:

```js
for (const size of [10, 20]) console.log(size);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoForInArray {}

impl Rule for NoForInArray {
    const META: Meta =
        Meta::new("no-for-in-array", Recommended, DOCS).counterparts(&["@typescript-eslint/no-for-in-array"]);
    const NODES: &[Tag] = &[Tag::ForIn];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'_, 'p>) {
        let Kind::ForIn { right, .. } = node.kind() else { return };
        let array = node.at(right);
        let is_array_like = |it: Ty<'p>| {
            cx.number_index(it).is_some()
                && cx.type_of_name(it, known::LENGTH).is_some_and(|it| it.may_be(T::NUMBER_LIKE))
        };
        if cx.constrained_type_of(array).some(|member| member.parts().into_iter().any(is_array_like)) {
            cx.report(
                Span::new(node.span().start, array.span().end + 1),
                format!("`for…in` gives the keys of `{}` as strings, not its values.", excerpt(array.text())),
            )
            .origin(cx.origin_of(array), "its type comes from here")
            .help("Use `for…of`, with `.entries()` if the index is needed.");
        }
    }
}
