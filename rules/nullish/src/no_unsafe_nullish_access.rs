use jslint_lint::maps::{lookups_behind, ruled_out};
use jslint_lint::prelude::*;
use jslint_lint::uses::{USERS, chain_end, grade_of_adding_undefined, make_optional, nullish_words, required_operands};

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
    const META: Meta =
        Meta::typed("no-unsafe-nullish-access", DOCS).fix(Safety::Unsafe).overlaps_compiler().shares_faults();
    const NODES: &[Tag] = USERS;

    fn needs_strict_null_checks(&self) -> bool {
        true
    }

    fn check<'p>(&self, user: Node<'p>, cx: &Context<'p>) {
        required_operands(user, cx, |operand, usage| {
            let ty = cx.operand_type(user, operand);
            if !ty.can_be_nullish() {
                return;
            }
            let absent = ruled_out(operand, cx);
            let ty = ty.filter(|member| !member.is(absent));
            let is_told = cx.types_tell_of_null() || (ty.can_be_undefined() && !lookups_behind(operand, cx).is_empty());
            if !ty.can_be_nullish() || !is_told {
                return;
            }
            cx.report(operand, format!("`{}` may be {}, but {usage}.", excerpt(operand.text()), nullish_words(ty)))
                .blames(operand.span(), Insight::Symptom)
                .origin(cx.origin_of(operand), "its type comes from here")
                .help("Test it first.")
                .fix("Use `?.`", || (grade_of_adding_undefined(chain_end(user), cx), make_optional(user, cx)));
        });
    }
}
