use jslint_lint::prelude::*;
use jslint_lint::syntax::name_span;

const DOCS: &str = r#"
Converting a value to the type that it has.

The conversion may guard against a type that lies, so the fix is a suggestion.

## Example

Reported:

```ts
export const label = (name: string) => String(name);
```

Accepted:

```ts
export const label = (count: number) => String(count);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnnecessaryTypeConversion {}

impl Rule for NoUnnecessaryTypeConversion {
    const META: Meta = Meta::typed("no-unnecessary-type-conversion", DOCS)
        .fix(Safety::Suggestion)
        .counterparts(&["@typescript-eslint/no-unnecessary-type-conversion"]);
    const NODES: &[Tag] = &[Tag::Call, Tag::Binary, Tag::Assign, Tag::Unary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((value, kind, span)) = conversion(node) else { return };
        let ty = cx.type_of(value).constrained();
        let is_whole = |member: Type| matches!(member.value(), Some(Value::Number(number)) if number.fract() == 0.0);
        let changes_value = match node.view() {
            View::Unary { op: UnaryOp::Complement, .. } => !ty.every(is_whole),
            View::Call { .. } => {
                node.callee().is_some_and(|callee| callee.object().is_some()) && ty.may_be(TypeFlags::ENUM)
            }
            _ => false,
        };
        if ty.every(|member| member.is(kind)) && !changes_value {
            cx.report(
                span,
                format!("`{}` is `{}` already, so this changes nothing.", excerpt(value.text()), ty.base_of_literals()),
            )
            .suggest("Remove the conversion", || Rewrite::unwrap(node, value));
        }
    }
}

/// The value, what it is converted to, and the words that do it.
fn conversion(node: Node<'_>) -> Option<(Node<'_>, TypeFlags, Span)> {
    let is_empty = |side: Node| {
        let text = side.skip_parens();
        matches!(text.view(), View::String { value: known::EMPTY }) && !text.has(Flags::BACKTICKS)
    };
    let after = |value: Node| Span::new(value.span().end, node.span().end);
    match node.view() {
        View::Binary { op: BinaryOp::Add, left, right } if is_empty(right) => {
            Some((left, TypeFlags::STRING_LIKE, after(left)))
        }
        View::Binary { op: BinaryOp::Add, left, right } if is_empty(left) => {
            Some((right, TypeFlags::STRING_LIKE, node.span()))
        }
        View::Assign { op: Some(BinaryOp::Add), target, value, .. } if is_empty(value) => {
            Some((target, TypeFlags::STRING_LIKE, node.span()))
        }
        View::Unary { op: UnaryOp::Plus, operand } => Some((operand, TypeFlags::NUMBER_LIKE, node.span())),
        View::Unary { op: outer @ (UnaryOp::Not | UnaryOp::Complement), operand } => {
            match operand.skip_parens().view() {
                View::Unary { op, operand } if op == outer => Some((
                    operand,
                    if op == UnaryOp::Not { TypeFlags::BOOLEAN_LITERAL } else { TypeFlags::NUMBER_LIKE },
                    node.span(),
                )),
                _ => None,
            }
        }
        _ => {
            let (callee, args) = node.invocation()?;
            let kind = match callee.name()?.as_str() {
                "toString" => return Some((callee.object()?, TypeFlags::STRING_LIKE, name_span(callee))),
                "String" => TypeFlags::STRING_LIKE,
                "Number" => TypeFlags::NUMBER_LIKE,
                "Boolean" => TypeFlags::BOOLEAN_LITERAL,
                "BigInt" => TypeFlags::BIGINT_LIKE,
                _ => return None,
            };
            Some((
                args.get(0).filter(|value| {
                    callee.name().is_some_and(|name| callee.is_global(name)) && !value.is(Tag::Spread)
                })?,
                kind,
                callee.span(),
            ))
        }
    }
}
