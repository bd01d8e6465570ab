use jslint_lint::kinds::enum_of;
use jslint_lint::prelude::*;
use jslint_lint::sites::{given_values, inherited_types};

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
    const META: Meta =
        Meta::typed("no-unsafe-enum-assignment", DOCS).counterparts(&["@typescript-eslint/no-unsafe-enum-assignment"]);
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
        match node.view() {
            View::Assign { op: Some(BinaryOp::BitAnd | BinaryOp::BitOr | BinaryOp::BitXor), target, value, .. } => {
                check_value(node, value, cx.type_of(target), cx)
            }
            View::Assign { op: Some(op), target, .. } if !op.is_logical() => check_change(node, target, cx),
            View::Update { operand, .. } => check_change(node, operand, cx),
            View::Cast { expression, ty: Some(ty) } => check_value(node, expression, cx.written_type(ty), cx),
            View::Index { object, index, .. } => {
                if let Some(keys) = cx.type_of(object).mapped_keys() {
                    check_value(index, index, keys, cx)
                }
            }
            _ => given_values(node, |value| {
                if !cx.type_of(value).may_be(TypeFlags::NUMBER_LIKE | TypeFlags::STRING_LIKE | TypeFlags::OBJECT)
                    || value.form().is_some()
                {
                    return;
                }
                let inherited = || inherited_types(node, cx).first().copied().filter(|_| node.is(Tag::Property));
                let at = if matches!(node.tag(), Tag::Array | Tag::Call | Tag::New | Tag::Function | Tag::JsxAttribute)
                {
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
        cx.report(change, format!("This may give a value that is no member of `{ty}`."));
    }
}

fn check_value<'p>(at: Node<'p>, value: Node<'p>, wanted: Type<'p>, cx: &Context<'p>) {
    // The parts of a literal are checked one by one.
    if !matches!(value.skip_parens().tag(), Tag::Array | Tag::Object) && is_foreign_value(value, wanted, cx) {
        cx.report(
            at,
            format!("`{}` is given where `{wanted}` is declared. Use a member of the enum.", cx.type_of(value)),
        );
    }
}

fn is_foreign_value<'p>(value: Node<'p>, wanted: Type<'p>, cx: &Context<'p>) -> bool {
    let value = value.skip_parens();
    match value.view() {
        View::Binary { op: BinaryOp::BitAnd | BinaryOp::BitOr | BinaryOp::BitXor, left, right } => {
            [left, right].into_iter().any(|side| is_foreign_value(side, wanted, cx))
        }
        View::Unary { op: UnaryOp::Complement, operand } => is_foreign_value(operand, wanted, cx),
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
