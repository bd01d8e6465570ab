use jslint_lint::calls::method_call;
use jslint_lint::kinds::is_all;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
`sort` or `toSorted` with no function to compare by.

The elements are then compared as strings, which puts 10 before 9.

## Example

Reported:

```ts
export const sorted = [10, 9].sort();
```

Accepted:

```ts
export const sorted = [10, 9].sort((a, b) => a - b);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RequireArraySortCompare {
    /// Accept an array of strings.
    ignore_string_arrays: bool,
}

impl Default for RequireArraySortCompare {
    fn default() -> Self {
        Self { ignore_string_arrays: true }
    }
}

impl Rule for RequireArraySortCompare {
    const META: Meta = Meta::typed("require-array-sort-compare", DOCS)
        .counterparts(&["@typescript-eslint/require-array-sort-compare"]);
    const NODES: &[Tag] = &[Tag::Call];
    const NAMES: &[&str] = &["sort", "toSorted"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((array, "sort" | "toSorted")) =
            node.invocation().filter(|(_, args)| args.is_empty()).and_then(|_| method_call(node, cx))
        else {
            return;
        };
        let ty = cx.type_of(array).constrained().non_nullish();
        let holds_strings = || {
            ty.number_index()
                .is_some_and(|element| is_all(element.constrained(), TypeFlags::STRING_LIKE | TypeFlags::NOT_KNOWN))
        };
        if ty.every(|member| member.array_element().is_some()) && !(self.ignore_string_arrays && holds_strings()) {
            cx.report(node, "Without a function to compare by, this sorts the elements as strings.");
        }
    }
}
