use jslint_lint::overpromise::{is_surely_there, overpromises};
use jslint_lint::prelude::*;
use jslint_lint::uses::{optional_token, previous_link};

const DOCS: &str = r#"
`?.` on a value that cannot be `null` or `undefined`.

It is silent where types are known to promise too much: on what is read from an array or through an index
signature, also by way of a variable or destructuring, on variables that a closure assigns, and on a member that a call
may have cleared since it was tested.

## Example

Reported:

```js
/** @param {{ lid?: { colour: string } }} box */
export const colourOf = (box) => box?.lid?.colour;
```

Accepted:

```js
/** @param {{ colour: string }[]} lids */
export const firstColour = (lids) => lids[0]?.colour;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnnecessaryOptionalChain {}

impl Rule for NoUnnecessaryOptionalChain {
    const META: Meta = Meta::typed("no-unnecessary-optional-chain", DOCS)
        .fix(Safety::Unsafe)
        .part_of("no-unnecessary-condition")
        .shares_faults();
    const NODES: &[Tag] = &[Tag::Member, Tag::Index, Tag::Call];

    fn needs_strict_null_checks(&self) -> bool {
        true
    }

    fn check<'p>(&self, link: Node<'p>, cx: &Context<'p>) {
        if let Some(operand) = previous_link(link).filter(|&node| {
            link.has(Flags::OPTIONAL)
                && cx.types_tell_of_null()
                && is_never_nullish(link, node, cx)
                && !overpromises(node, cx)
        }) {
            report(link, operand, Insight::Exact, cx);
        }
    }
}

pub(crate) fn is_never_nullish<'p>(link: Node<'p>, operand: Node<'p>, cx: &Context<'p>) -> bool {
    !cx.operand_type(link, operand).constrained().may_be(TypeFlags::OPAQUE | TypeFlags::NULLISH | TypeFlags::VOID)
}

pub(crate) fn report<'p>(link: Node<'p>, operand: Node<'p>, insight: Insight, cx: &Context<'p>) {
    let Some(token) = optional_token(link) else { return };

    cx.report(
        token,
        format!("`{}` is never `null` or `undefined` here, so `?.` does nothing.", excerpt(operand.text())),
    )
    .blames(token, insight)
    .origin(cx.origin_of(operand), "its type comes from here")
    .help("Remove the `?.`, or correct the type.")
    .fix("Remove the `?.`", || (Safety::Unsafe.only_if(is_surely_there(operand, cx)), Rewrite::make_required(link)));
}
