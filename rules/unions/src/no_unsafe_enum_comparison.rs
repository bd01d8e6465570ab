use jslint_lint::kinds::{enum_of, is_all};
use jslint_lint::prelude::*;
use jslint_lint::syntax::is_identifier;
use jslint_lint::syntax::operands;

const DOCS: &str = r#"
Comparing an enum with a plain number or string, or with another enum.

The comparison silently changes its meaning when the enum's values do.

## Example

Reported:

```ts
enum Gear { Low, High }
export const isLow = (gear: Gear) => gear === 0;
```

Accepted:

```ts
enum Gear { Low, High }
export const isLow = (gear: Gear) => gear === Gear.Low;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnsafeEnumComparison {}

impl Rule for NoUnsafeEnumComparison {
    const META: Meta = Meta::typed("no-unsafe-enum-comparison", DOCS)
        .fix(Safety::Suggestion)
        .counterparts(&["@typescript-eslint/no-unsafe-enum-comparison"]);
    const NODES: &[Tag] = &[Tag::Binary, Tag::Case];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (left, right) = match (operands(node), node.parent().view(), node.test()) {
            (Some((op, left, right)), ..) if op.is_equality() || op.is_ordering() => (left, right),
            (_, View::Switch { discriminant, .. }, Some(test)) => (discriminant, test),
            _ => return,
        };
        let sides = [left, right];
        let (left, right) = (cx.type_of(left), cx.type_of(right));
        if !(is_mixed(left, right) || is_mixed(right, left)) {
            return;
        }
        let is_shared =
            |a: Type<'p>| right.some(|b| a == b || enum_of(a, cx).is_some_and(|own| enum_of(b, cx) == Some(own)));
        if !left.some(is_shared) {
            cx.report(
                node.test().unwrap_or(node).span(),
                format!("`{left}` is compared with `{right}`, which is not of the same enum."),
            )
            .suggest("Use the enum's member", || {
                as_member(sides[1], left, cx).or_else(|| as_member(sides[0], right, cx))
            });
        }
    }
}

/// A literal as the member of an enum that has its value.
fn as_member<'p>(literal: Node<'p>, members: Type<'p>, cx: &Context<'p>) -> Option<Rewrite> {
    let value = Some(cx.type_of(literal)).filter(|ty| ty.is(TypeFlags::LITERAL) && !ty.is(TypeFlags::ENUM))?;
    let Value::EnumMember(member) = members.members().find(|member| member.is_among(value))?.value()? else {
        return None;
    };
    let name = member.name().filter(|name| is_identifier(name.as_str()))?;
    Rewrite::replace(
        literal,
        Code::expression(&format!("{}.{name}", cx.symbol_of(member.parent()).name_at(literal)?), &[])?,
    )
}

/// Whether one side has an enum's member, and the other is all numbers or all strings, as that member is.
fn is_mixed(with_enum: Type, other: Type) -> bool {
    with_enum.may_be(TypeFlags::ENUM)
        && with_enum.some(|member| {
            member.is(TypeFlags::ENUM)
                && is_all(
                    other,
                    if member.is(TypeFlags::STRING_LIKE) { TypeFlags::STRING_LIKE } else { TypeFlags::NUMBER_LIKE },
                )
        })
}
