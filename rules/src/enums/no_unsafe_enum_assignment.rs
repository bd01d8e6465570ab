use jslint_lint::kinds::enum_of;
use jslint_lint::sites::{given_values, inherited_types};
use jslint_lint::{Context, Meta, Preset, Rule};
use jslint_model::{Answer, Node, Type, TypeFlags};
use jslint_tree::{BinaryOp, Kind, Tag, UnaryOp};
use schemars::JsonSchema;
use serde::Deserialize;

const DOCS: &str = r#"
Giving a plain number or string where an enum is declared, or doing arithmetic on an enum in place.

The compiler takes any `number` for a number enum, so the value may be none of its members. Members that are combined
with `|`, `&`, `^` or `~` are accepted.

## Example

Reported:

```ts
enum Gear { Low, High }
export const gear: Gear = 1;
```

Accepted:

```ts
enum Gear { Low, High }
export const gear: Gear = Gear.High;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnsafeEnumAssignment {}

impl Rule for NoUnsafeEnumAssignment {
    const META: Meta = Meta::new("no-unsafe-enum-assignment", Preset::All, DOCS)
        .type_checked(Preset::StrictTypeChecked)
        .counterparts(&["@typescript-eslint/no-unsafe-enum-assignment"]);
    const NODES: &[Tag] = &[
        Tag::Variable,
        Tag::Param,
        Tag::Element,
        Tag::Property,
        Tag::Assign,
        Tag::Array,
        Tag::Call,
        Tag::New,
        Tag::Return,
        Tag::Function,
        Tag::JsxAttribute,
        Tag::Cast,
        Tag::Update,
        Tag::Index,
    ];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        match node.kind() {
            Kind::Assign { op: Some(BinaryOp::BitAnd | BinaryOp::BitOr | BinaryOp::BitXor), target, value, .. } => {
                check_value(node, node.at(value), cx.type_of(node.at(target)), cx)
            }
            Kind::Assign { op: Some(op), target, .. } if !op.is_logical() => check_change(node, node.at(target), cx),
            Kind::Update { operand, .. } => check_change(node, node.at(operand), cx),
            Kind::Cast { expression, ty } => {
                if ty.is_some() {
                    check_value(node, node.at(expression), cx.written_type(node.at(ty)), cx)
                }
            }
            Kind::Index { object, index, .. } => {
                if let Some(keys) = cx.type_of(node.at(object)).mapped_keys() {
                    check_value(node.at(index), node.at(index), keys, cx)
                }
            }
            _ => given_values(node, |value| {
                if !cx.type_of(value).may_be(TypeFlags::NUMBER_LIKE | TypeFlags::STRING_LIKE | TypeFlags::OBJECT)
                    || value.form().is_some()
                {
                    return;
                }
                let inherited = || {
                    inherited_types(node, cx).first().copied().filter(|_| matches!(node.kind(), Kind::Property { .. }))
                };
                let at = if matches!(
                    node.kind(),
                    Kind::Array { .. }
                        | Kind::Call { .. }
                        | Kind::New { .. }
                        | Kind::Function { .. }
                        | Kind::JsxAttribute { .. }
                ) {
                    value
                } else {
                    node
                };
                let wanted = cx.expected_type(value).or_else(inherited);
                wanted.into_iter().for_each(|wanted| check_value(at, value, wanted, cx));
            }),
        }
    }
}

/// How deep into type arguments the two types are compared.
const MAX_DEPTH: u32 = 5;

fn check_change<'p>(change: Node<'p>, target: Node<'p>, cx: &Context<'p>) {
    let ty = cx.unnarrowed_type_of(target).map(Type::constrained);
    if let Some(ty) = ty.filter(|ty| ty.may_be(TypeFlags::ENUM)) {
        cx.report(change.span(), format!("This may give a value that is no member of `{ty}`."));
    }
}

fn check_value<'p>(at: Node<'p>, value: Node<'p>, wanted: Type<'p>, cx: &Context<'p>) {
    // The parts of a literal are checked one by one.
    if !matches!(value.skip_parens().kind(), Kind::Array { .. } | Kind::Object { .. })
        && is_foreign_value(value, wanted, cx)
    {
        cx.report(
            at.span(),
            format!("`{}` is given where `{wanted}` is declared. Use a member of the enum.", cx.type_of(value)),
        );
    }
}

fn is_foreign_value<'p>(value: Node<'p>, wanted: Type<'p>, cx: &Context<'p>) -> bool {
    let value = value.skip_parens();
    match value.kind() {
        Kind::Binary { op: BinaryOp::BitAnd | BinaryOp::BitOr | BinaryOp::BitXor, left, right } => {
            [left, right].into_iter().any(|side| is_foreign_value(value.at(side), wanted, cx))
        }
        Kind::Unary { op: UnaryOp::Complement, operand } => is_foreign_value(value.at(operand), wanted, cx),
        _ => is_foreign(cx.type_of(value), wanted, 0, cx),
    }
}

fn is_foreign<'p>(found: Type<'p>, wanted: Type<'p>, depth: u32, cx: &Context<'p>) -> bool {
    let (found, wanted) = (found.constrained(), wanted.constrained());
    if !wanted.may_be(TypeFlags::ENUM) {
        return depth < MAX_DEPTH
            && found != wanted
            && found.paired_args(wanted).into_iter().any(|(found, wanted)| is_foreign(found, wanted, depth + 1, cx));
    }
    let plain = wanted.filter(|member| !member.is(TypeFlags::ENUM));
    found.some(|member| {
        let kind = if member.is(TypeFlags::STRING_LIKE) { TypeFlags::STRING_LIKE } else { TypeFlags::NUMBER_LIKE };
        let is_own = || enum_of(member, cx).is_some_and(|own| wanted.some(|other| enum_of(other, cx) == Some(own)));
        member.is(kind)
            && wanted.some(|other| other.is(TypeFlags::ENUM) && other.is(kind))
            && !is_own()
            && member.is_assignable_to(plain) == Answer::No
    })
}
