use jslint_lint::uses::next_link;
use jslint_lint::{Context, Edit, Meta, Preset, Rule, Safety, excerpt, source};
use jslint_model::{Node, Type, TypeFlags};
use jslint_tree::{Flags, Kind, Name, NodeId, Span, Tag, UnaryOp};
use schemars::JsonSchema;
use serde::Deserialize;

const DOCS: &str = r#"
A property that only some members of a union have, read with or without `?.`.

`?.` is no guard here. It tests for `null` and `undefined`, and a member that does not declare the property may
still hold it, with any type. Test with `in`, test a discriminant, or declare the property as `name?: undefined`
in the members that lack it.

## Example

Reported:

```js
/** @param {{ id: string } | { id: string, data: string }} owner */
export const size = (owner) => owner.data?.length;
```

Accepted:

```js
/** @param {{ id: string } | { id: string, data: string }} owner */
export const size = (owner) => ('data' in owner ? owner.data.length : 0);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnsafeUnionAccess {}

impl Rule for NoUnsafeUnionAccess {
    const META: Meta =
        Meta::new("no-unsafe-union-access", Preset::Recommended, DOCS).fix(Safety::Unsafe).overlaps_compiler();
    const NODES: &[Tag] = &[Tag::Member, Tag::Index, Tag::Element];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (object, name) = match node.kind() {
            Kind::Member { object, name, .. } if !node.is_in_type() => (node.at(object), name),
            Kind::Index { object, index, .. } => match node.at(index).kind() {
                Kind::String { value } => (node.at(object), value),
                _ => return,
            },
            Kind::Element { key, .. } => match (node.parent().parent().kind(), node.at(key).name()) {
                (Kind::Variable { init, ty: NodeId::NONE, .. }, Some(name)) if init.is_some() => (node.at(init), name),
                _ => return,
            },
            _ => return,
        };
        let whole = cx.type_of(object).constrained();
        let union = whole.non_nullish();
        let lacking = if union.is(TypeFlags::UNION) { union.members_without(name) } else { return };
        if lacking.is_empty()
            || lacking.len() == union.members().len()
            || lacking.iter().all(|&ty| ty.is_open_literal())
        {
            return;
        }
        let names: Vec<_> = cx.union(lacking).sorted_members().iter().map(|&ty| format!("`{}`", ty)).collect();
        let uses_chain = node.has(Flags::OPTIONAL) || next_link(node).is_some_and(|link| link.has(Flags::OPTIONAL));
        let why = if uses_chain {
            format!("`?.` is no guard: such a value may hold `{name}` with any type. ")
        } else {
            String::new()
        };
        let guard = format!("{} in {}", source::quoted(cx.file, name.as_str()), excerpt(object.text()));
        let start = if matches!(node.kind(), Kind::Member { .. }) {
            node.span().end.saturating_sub(name.as_str().len() as u32)
        } else {
            node.span().start
        };
        cx.report(
            Span::new(start, node.span().end),
            format!(
                "`{}` may be {}, with no property `{name}`.",
                excerpt(object.text()),
                source::listed(&names).replace(" and `", " or `")
            ),
        )
        .origin(cx.origin_of(object), "its type comes from here")
        .help(format!("{why}Test `{guard}` or a discriminant first."))
        .fix(Safety::Unsafe, "Guard it with `in`", guarded(node, object, name, whole, cx));
    }
}

/// `a.b` as `('b' in a ? a.b : undefined)`, where that means the same.
fn guarded<'p>(access: Node<'p>, object: Node<'p>, name: Name, whole: Type<'p>, cx: &Context<'p>) -> Option<Edit> {
    let next = next_link(access);
    let user = access.with_parens().parent();
    let needs_reference = access.called_by().is_some()
        || matches!(user.kind(), Kind::Unary { op: UnaryOp::Delete, .. } | Kind::Jsx { .. } | Kind::Decorator { .. });
    let is_plain_read = access.object().is_some()
        && !access.has(Flags::TARGET)
        && !name.as_str().starts_with('#')
        && next.is_none_or(|node| node.has(Flags::OPTIONAL) && node.object().is_some())
        && !needs_reference;
    let is_guardable = object.is_entity_name()
        && !whole.non_nullish().may_be(TypeFlags::PRIMITIVE)
        && !source::starts_statement_after_open_line(access);
    let present = if whole.may_be(TypeFlags::NULLISH) { format!("{} && ", object.text()) } else { String::new() };
    let (object_text, link) = access.text().split_at_checked(object.text().len())?;
    let link = link.strip_prefix('?').unwrap_or(link);
    let link = link.strip_prefix('.').filter(|text| text.starts_with('[')).unwrap_or(link);
    let key = source::quoted(cx.file, name.as_str());
    let text = format!("({present}{key} in {object_text} ? {object_text}{link} : undefined)");
    (is_plain_read && is_guardable).then(|| Edit::replace(access.span(), text))
}
