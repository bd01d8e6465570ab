use super::uses::{USERS, make_optional, nullish_words, required_operands};
use crate::maps::lookups::lookup_behind;
use crate::maps::no_unchecked_map_get::{NoUncheckedMapGet, is_unchecked};
use crate::prelude::*;

const DOCS: &str = r#"
A member access, a call or another use of a value that may be `null` or `undefined`.

The result of a map's `get` is accepted where the key is proven to be there.

## Example

Reported:

```js
/** @param {{ lid?: { colour: string } }} box */
export const colourOf = (box) => box.lid.colour;
```

Accepted:

```js
/** @param {{ lid?: { colour: string } }} box */
export const colourOf = (box) => box.lid?.colour;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnsafeNullishAccess {}

impl Rule for NoUnsafeNullishAccess {
    const META: Meta = Meta::new("no-unsafe-nullish-access", Strict, DOCS).fix(Unsafe).overlaps_compiler();
    const NODES: &[Tag] = USERS;

    fn check<'p>(&self, user: Node<'p>, cx: &Context<'_, 'p>) {
        required_operands(user, cx, |operand, usage| {
            let ty = cx.operand_type(user, operand);
            if !cx.can_be_nullish(ty) || (cx.is_on(NoUncheckedMapGet::META.name) && is_unchecked(user, operand, cx)) {
                return;
            }
            let is_there = |get| cx.is_proven(get) && cx.map_values(get).is_some_and(|it| !cx.can_be_nullish(it));
            if lookup_behind(operand, cx).is_some_and(is_there) {
                return;
            }
            cx.report(
                operand.span(),
                format!("`{}` may be {}, but {usage}.", excerpt(operand.text()), nullish_words(ty, cx)),
            )
            .origin(cx.origin_of(operand), "its type comes from here")
            .help("Test it first.")
            .fix(Unsafe, "Use `?.`", make_optional(user, cx));
        });
    }
}
