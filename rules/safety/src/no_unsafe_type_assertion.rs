use crate::leaks::{leaks_any, value_leaks_any};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A cast that narrows a type, or that goes to or from `any`.

Such a cast is a claim that nothing checks. A type guard makes the same claim and tests it.

## Example

Reported:

```ts
export const text = (value: unknown) => value as string;
```

Accepted:

```ts
export const text = (value: unknown) => (typeof value === 'string' ? value : '');
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnsafeTypeAssertion {}

impl Rule for NoUnsafeTypeAssertion {
    const META: Meta =
        Meta::typed("no-unsafe-type-assertion", DOCS).counterparts(&["@typescript-eslint/no-unsafe-type-assertion"]);
    const NODES: &[Tag] = &[Tag::Cast];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Cast { expression: value, ty } = node.view() else { return };
        let Some(written) = ty else { return };
        let claimed = cx.written_type(written);
        let found = cx.type_of(value);
        if found == claimed || !found.is_known() || !claimed.is_known() {
            return;
        }
        if cx.compiler_view().depends_on_setup(value) && cx.lacks_packages() {
            return;
        }

        let involves_any =
            claimed.is(TypeFlags::ANY) || value_leaks_any(value, claimed, cx) || leaks_any(claimed, found);
        if involves_any
            || found.widened().is_assignable_to(claimed) == Answer::No && found.is_assignable_to(claimed) == Answer::No
        {
            cx.report(node, format!("Nothing checks that this `{found}` is `{claimed}`."));
        }
    }
}
