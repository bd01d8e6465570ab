use jslint_lint::kinds::class_of;
use jslint_lint::prelude::*;
use jslint_lint::sites::given_values;

const DOCS: &str = r#"
Giving a look-alike where an instance of a class is declared.

The compiler compares only the members, so the value passes, and later fails an `instanceof`.

## Example

Reported:

```ts
class Point { x = 0; }
export const origin: Point = { x: 0 };
```

Accepted:

```ts
class Point { x = 0; }
export const origin: Point = new Point();
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnsafeClassInstanceAssignment {}

impl Rule for NoUnsafeClassInstanceAssignment {
    const META: Meta = Meta::typed("no-unsafe-class-instance-assignment", DOCS)
        .counterparts(&["@typescript-eslint/no-unsafe-class-instance-assignment"]);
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
        Tag::Yield,
        Tag::Function,
        Tag::JsxAttribute,
        Tag::Cast,
        Tag::Satisfies,
    ];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        match node.view() {
            View::Cast { expression, .. } | View::Satisfies { expression, .. } => {
                if !node.has(Flags::FROM_DOC) || expression.skip_parens().is(Tag::Object) {
                    check_value(expression, cx)
                }
            }
            _ => given_values(node, |value| check_value(value, cx)),
        }
    }
}

/// How deep into type arguments the two types are compared.
const MAX_DEPTH: u32 = 4;

fn check_value<'p>(value: Node<'p>, cx: &Context<'p>) {
    let value = value.skip_parens();
    match value.view() {
        View::Function { .. } => {}
        View::Conditional { then: left, otherwise: right, .. }
        | View::Binary { op: BinaryOp::And | BinaryOp::Or | BinaryOp::Coalesce, left, right } => {
            [left, right].into_iter().for_each(|side| check_value(side, cx))
        }
        View::Binary { op: BinaryOp::Comma, right, .. } => check_value(right, cx),
        kind => {
            let found = cx.type_of(value);
            // The parts of a literal are checked one by one.
            let depth = if matches!(kind, View::Object { .. } | View::Array { .. }) { MAX_DEPTH } else { 0 };
            let wanted =
                found.may_be(TypeFlags::OBJECT | TypeFlags::INSTANTIABLE).then(|| cx.expected_type(value)).flatten();
            if let Some(class) = wanted.and_then(|wanted| imitated_class(found, wanted, depth)) {
                cx.report(
                    value,
                    format!(
                        "An instance of `{}` is declared here, but its constructor did not make this value.",
                        class.name()
                    ),
                )
                .origin(class.declaration().and_then(Node::name_node), "the class");
            }
        }
    }
}

/// The class that `wanted` asks for and `found` is no instance of.
fn imitated_class<'p>(found: Type<'p>, wanted: Type<'p>, depth: u32) -> Option<Symbol<'p>> {
    let (found, wanted) = (found.constrained(), wanted.constrained());
    // Two wide unions make many pairs, so the wanted type is first searched alone.
    if found == wanted
        || ((found.is(TypeFlags::UNION) || wanted.is(TypeFlags::UNION)) && !asks_for_class(wanted, depth))
    {
        return None;
    }
    let fits = |from: Type<'p>, to: Type<'p>| from.is_assignable_to(to) == Answer::Yes;
    if found.is(TypeFlags::UNION) {
        return found
            .members()
            .find_map(|member| imitated_class(member, wanted, depth).filter(|_| fits(member, wanted)));
    }
    if !found.is(TypeFlags::OBJECT | TypeFlags::INTERSECTION) {
        return None;
    }
    if wanted.is(TypeFlags::UNION) {
        let class =
            wanted.members().find_map(|member| imitated_class(found, member, depth).filter(|_| fits(found, member)))?;
        return wanted
            .every(|member| {
                imitated_class(found, member, depth).is_some() || found.is_assignable_to(member) == Answer::No
            })
            .then_some(class);
    }
    wanted.parts().find_map(|part| {
        let inner = || {
            let values = found.number_index().zip(part.number_index());
            found
                .paired_args(part)
                .into_iter()
                .chain(values)
                .find_map(|(found, wanted)| imitated_class(found, wanted, depth + 1))
        };
        nearest_class(part, 0)
            .filter(|&class| {
                !found
                    .parts()
                    .any(|own| own.mapped_keys().is_some() || own.has_unknown_base() || own.descends_from(class))
            })
            .or_else(|| (depth < MAX_DEPTH).then(inner)?)
    })
}

fn asks_for_class(wanted: Type<'_>, depth: u32) -> bool {
    let search = || {
        wanted.constrained().members().flat_map(Type::parts).any(|part| {
            let inner = || part.components().chain(part.number_index());
            nearest_class(part, 0).is_some() || (depth < MAX_DEPTH && inner().any(|ty| asks_for_class(ty, depth + 1)))
        })
    };
    wanted.may_be(TypeFlags::OBJECT | TypeFlags::INSTANTIABLE | TypeFlags::INTERSECTION)
        && wanted.once(asks_for_class, depth, search)
}

/// An interface may extend a class.
fn nearest_class(ty: Type<'_>, depth: u32) -> Option<Symbol<'_>> {
    class_of(ty).or_else(|| {
        (ty.is_instance() && depth < MAX_DEPTH).then(|| ty.bases().find_map(|base| nearest_class(base, depth + 1)))?
    })
}
