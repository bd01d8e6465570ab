use jslint_lint::{Context, Meta, Preset, Rule};
use jslint_model::{Answer, Builtin, Node, Type, TypeFlags};
use jslint_tree::{Kind, Tag};
use schemars::JsonSchema;
use serde::Deserialize;

const DOCS: &str = r#"
A computed type that comes out as `{}`.

`{}` takes every value but `null` and `undefined`, which is rarely what was meant.

## Example

Reported:

```ts
export type Rest = Omit<{ id: number }, 'id'>;
```

Accepted:

```ts
export type Rest = Omit<{ id: number; name: string }, 'id'>;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoGeneratedEmptyObjectType {}

impl Rule for NoGeneratedEmptyObjectType {
    const META: Meta = Meta::new("no-generated-empty-object-type", Preset::All, DOCS)
        .type_checked(Preset::StrictTypeChecked)
        .counterparts(&["@typescript-eslint/no-generated-empty-object-type"]);
    const NODES: &[Tag] = &[Tag::IntersectionType, Tag::TypeRef];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let is_computed = matches!(node.kind(), Kind::IntersectionType { .. })
            || (!node.type_args().is_empty()
                && !matches!(
                    node.parent().kind(),
                    Kind::IntersectionType { .. } | Kind::Class { .. } | Kind::Interface { .. }
                ));
        let is_empty = |ty: Type<'p>| {
            ty.is(TypeFlags::OBJECT)
                && !ty.is_instance()
                && !ty.is_array_or_tuple()
                && !ty.is_callable()
                && ty.properties().next().is_none()
                && ty.index_signatures().next().is_none()
                && ty.is_wholly_known()
                && cx.builtin(Builtin::Number).is_assignable_to(ty) == Answer::Yes
        };
        if is_computed
            && cx.written_type(node).some(is_empty)
            && node.type_args().iter().all(|arg| cx.written_type(arg).is_known())
        {
            cx.report(node.span(), "This type comes out as `{}`, which takes nearly any value.");
        }
    }
}
