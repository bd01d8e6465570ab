use jslint_lint::prelude::*;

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
    const META: Meta = Meta::typed("no-for-in-array", DOCS).counterparts(&["@typescript-eslint/no-for-in-array"]);
    const NODES: &[Tag] = &[Tag::ForIn];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::ForIn { right: array, .. } = node.view() else { return };
        let is_array_like = |other: Type<'p>| {
            other.number_index().is_some()
                && other.property_type(known::LENGTH).is_some_and(|ty| ty.may_be(TypeFlags::NUMBER_LIKE))
        };
        if cx.type_of(array).constrained().some(|member| member.parts().any(is_array_like)) {
            cx.report(
                Span::new(node.span().start, array.span().end + 1),
                format!("`for…in` gives the keys of `{}` as strings, not its values.", excerpt(array.text())),
            )
            .origin(cx.origin_of(array), "its type comes from here")
            .help("Use `for…of`, with `.entries()` if the index is needed.");
        }
    }
}
