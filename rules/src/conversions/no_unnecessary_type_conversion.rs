use jslint_lint::syntax::name_span;
use jslint_lint::{Context, Meta, Preset, Rewrite, Rule, Safety, excerpt};
use jslint_model::{Node, Type, TypeFlags, Value};
use jslint_tree::{BinaryOp, Kind, Span, Tag, UnaryOp};
use schemars::JsonSchema;
use serde::Deserialize;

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
    const META: Meta = Meta::new("no-unnecessary-type-conversion", Preset::All, DOCS)
        .type_checked(Preset::StrictTypeChecked)
        .fix(Safety::Suggestion)
        .counterparts(&["@typescript-eslint/no-unnecessary-type-conversion"]);
    const NODES: &[Tag] = &[Tag::Call, Tag::Binary, Tag::Assign, Tag::Unary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((value, kind, span)) = conversion(node) else { return };
        let ty = cx.type_of(value).constrained();
        let is_whole = |member: Type| matches!(member.value(), Some(Value::Number(number)) if number.fract() == 0.0);
        let changes_value = match node.kind() {
            Kind::Unary { op: UnaryOp::Complement, .. } => !ty.every(is_whole),
            Kind::Call { .. } => {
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
    let is_empty = |id| {
        let text = node.at(id).skip_parens();
        text.kind() == Kind::String { value: jslint_tree::known::EMPTY } && !text.has(jslint_tree::Flags::BACKTICKS)
    };
    let after = |value: Node| Span::new(value.span().end, node.span().end);
    match node.kind() {
        Kind::Binary { op: BinaryOp::Add, left, right } if is_empty(right) => {
            Some((node.at(left), TypeFlags::STRING_LIKE, after(node.at(left))))
        }
        Kind::Binary { op: BinaryOp::Add, left, right } if is_empty(left) => {
            Some((node.at(right), TypeFlags::STRING_LIKE, node.span()))
        }
        Kind::Assign { op: Some(BinaryOp::Add), target, value, .. } if is_empty(value) => {
            Some((node.at(target), TypeFlags::STRING_LIKE, node.span()))
        }
        Kind::Unary { op: UnaryOp::Plus, operand } => Some((node.at(operand), TypeFlags::NUMBER_LIKE, node.span())),
        Kind::Unary { op: outer @ (UnaryOp::Not | UnaryOp::Complement), operand } => {
            match node.at(operand).skip_parens().kind() {
                Kind::Unary { op, operand } if op == outer => Some((
                    node.at(operand),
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
                    callee.name().is_some_and(|name| callee.is_global(name))
                        && !matches!(value.kind(), Kind::Spread { .. })
                })?,
                kind,
                callee.span(),
            ))
        }
    }
}
