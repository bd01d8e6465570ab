use jslint_lint::uses::{optional_token, previous_link};
use jslint_lint::{Context, Edit, Meta, Preset, Rule, Safety, excerpt};
use jslint_model::{Node, TypeFlags};
use jslint_tree::{Flags, Kind, NodeId, Tag};
use schemars::JsonSchema;
use serde::Deserialize;

const DOCS: &str = r#"
`?.` on a value that cannot be `null` or `undefined`.

It is silent where types are known to promise too much: on what is read from an array or through an index
signature, also by way of a variable or destructuring, and on variables that a closure assigns.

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
    const META: Meta = Meta::new("no-unnecessary-optional-chain", Preset::Strict, DOCS).fix(Safety::Unsafe);
    const NODES: &[Tag] = &[Tag::Member, Tag::Index, Tag::Call];

    fn check<'p>(&self, link: Node<'p>, cx: &Context<'p>) {
        if let Some(operand) = previous_link(link)
            .filter(|&node| link.has(Flags::OPTIONAL) && is_never_nullish(link, node, cx) && !overpromises(node, 0, cx))
        {
            report(link, operand, cx);
        }
    }
}

pub(crate) fn is_never_nullish<'p>(link: Node<'p>, operand: Node<'p>, cx: &Context<'p>) -> bool {
    !cx.operand_type(link, operand).constrained().may_be(TypeFlags::OPAQUE | TypeFlags::NULLISH | TypeFlags::VOID)
}

pub(crate) fn report<'p>(link: Node<'p>, operand: Node<'p>, cx: &Context<'p>) {
    let Some(token) = optional_token(link) else { return };
    let is_member = matches!(link.kind(), Kind::Member { .. });
    // `1?.a` is valid, and `1.a` is not.
    let edit = (!matches!(operand.kind(), Kind::Number { .. }))
        .then(|| Edit::replace(token, if is_member { "." } else { "" }));
    cx.report(
        token,
        format!("`{}` is never `null` or `undefined` here, so `?.` does nothing.", excerpt(operand.text())),
    )
    .origin(cx.origin_of(operand), "its type comes from here")
    .help("Remove the `?.`, or correct the type.")
    .fix(Safety::Unsafe, "Remove the `?.`", edit);
}

/// Whether a value may be missing at run time, though its type says that it is not.
pub(crate) fn overpromises<'p>(value: Node<'p>, depth: u32, cx: &Context<'p>) -> bool {
    let of = |inner| depth < 8 && overpromises(inner, depth + 1, cx);
    match value.kind() {
        Kind::Paren { inner }
        | Kind::Await { argument: inner }
        | Kind::Cast { expression: inner, .. }
        | Kind::Assign { value: inner, .. } => of(value.at(inner)),
        Kind::Conditional { then: left, otherwise: right, .. } | Kind::Binary { left, right, .. } => {
            of(value.at(left)) || of(value.at(right))
        }
        Kind::Member { object, .. } | Kind::Index { object, .. } => {
            // The compiler keeps what it knows of a member across calls that may change it.
            let declared = cx.accessed_property(value).map(|property| property.ty());
            declared.is_none() || (declared.is_some_and(|ty| ty.can_be_nullish()) && of(value.at(object)))
        }
        Kind::Ident { symbol, .. } => {
            let Some(declaration) = value.local_declaration() else { return false };
            let assigned = cx.file.uses_of(symbol).map(|id| value.at(id)).filter(|node| node.has(Flags::TARGET));
            let is_unset = matches!(declaration.kind(), Kind::Variable { init: NodeId::NONE, .. })
                && declaration.enclosing_function() != value.enclosing_function();
            cx.file.symbol(symbol).is_assigned_in_closure()
                || (is_unset && !declaration.has(Flags::CONST))
                || is_loosely_destructured(declaration, cx)
                || declaration.initializer().is_some_and(of)
                || (cx.file.symbol(symbol).is_assigned()
                    && assigned.take(16).any(|node| node.parent().initializer().is_none_or(of)))
        }
        _ => false,
    }
}

fn is_loosely_destructured<'p>(element: Node<'p>, cx: &Context<'p>) -> bool {
    let Kind::Element { init: NodeId::NONE, .. } = element.kind() else { return false };
    !element.has(Flags::REST) && cx.accessed_property(element).is_none()
}
