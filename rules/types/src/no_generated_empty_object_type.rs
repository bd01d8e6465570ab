use jslint_lint::prelude::*;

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
    const META: Meta = Meta::typed("no-generated-empty-object-type", DOCS)
        .counterparts(&["@typescript-eslint/no-generated-empty-object-type"]);
    const NODES: &[Tag] = &[Tag::IntersectionType, Tag::TypeRef];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let is_computed = node.is(Tag::IntersectionType)
            || (!node.type_args().is_empty()
                && !matches!(node.parent().tag(), Tag::IntersectionType | Tag::Class | Tag::Interface));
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
            cx.report(node, "This type comes out as `{}`, which takes nearly any value.");
        }
    }
}
