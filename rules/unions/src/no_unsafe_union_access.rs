use jslint_lint::prelude::*;
use jslint_lint::uses::{grade_of_adding_undefined, is_tested, next_link};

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

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUnsafeUnionAccess {
    /// In JavaScript, accept a test such as `if (shape.isCircle)`, and what the function reads from that value after
    /// it.
    allow_duck_tests: bool,
}

impl Rule for NoUnsafeUnionAccess {
    const META: Meta =
        Meta::typed("no-unsafe-union-access", DOCS).trusts_comments().fix(Safety::Unsafe).overlaps_compiler();
    const NODES: &[Tag] = &[Tag::Member, Tag::Index, Tag::Element];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((object, whole, name)) = read_by(node, cx) else { return };
        let union = whole.non_nullish();
        let lacking = if union.is(TypeFlags::UNION) { union.members_without(name) } else { return };
        if lacking.is_empty()
            || lacking.len() == union.members().len()
            || lacking.iter().all(|&ty| ty.is_open_literal())
        {
            return;
        }
        if self.allow_duck_tests && node.is_js() && follows_duck_test(node, object, union, cx) {
            return;
        }
        let names: Vec<_> = cx.union(lacking).sorted_members().iter().map(|&ty| format!("`{}`", ty)).collect();
        let uses_chain = node.has(Flags::OPTIONAL) || next_link(node).is_some_and(|link| link.has(Flags::OPTIONAL));
        let why = if uses_chain {
            format!("`?.` is no guard: such a value may hold `{name}` with any type. ")
        } else {
            String::new()
        };
        let guard = format!("{} in {}", cx.source.quoted(name.as_str()), excerpt(object.text()));
        let start = if node.is(Tag::Member) {
            node.span().end.saturating_sub(name.as_str().len() as u32)
        } else {
            node.span().start
        };
        cx.report(
            Span::new(start, node.span().end),
            format!(
                "`{}` may be {}, with no property `{name}`.",
                excerpt(object.text()),
                listed(&names).replace(" and `", " or `")
            ),
        )
        .origin(cx.origin_of(object), "its type comes from here")
        .help(format!("{why}Test `{guard}` or a discriminant first."))
        .fix("Guard it with `in`", || (grade_of_adding_undefined(node, cx), guarded(node, object, name, whole, cx)));
    }
}

/// What a member access or an element of a pattern reads from, with its type, and the name that it reads.
fn read_by<'p>(node: Node<'p>, cx: &Context<'p>) -> Option<(Node<'p>, Type<'p>, Name)> {
    if let View::Element { key, .. } = node.view() {
        let (pattern, name) = (node.parent(), key?.name()?);
        let holder = pattern.parent();
        let source = holder.initializer().filter(|_| holder.is(Tag::Variable) && holder.annotation().is_none());
        let whole = source.map(|source| cx.type_of(source)).or_else(|| cx.destructured_type(pattern))?;
        return Some((source.unwrap_or(pattern), whole.constrained(), name));
    }
    let object = node.object().filter(|_| !node.is_in_type())?;
    let name = match node.view() {
        View::Index { index, .. } if !matches!(index.tag(), Tag::String | Tag::Ident) => {
            return None;
        }
        View::Index { index, .. } => match cx.type_of(index).value()? {
            Value::String(name) => name,
            _ => return None,
        },
        _ => node.name()?,
    };
    Some((object, cx.type_of(object).constrained(), name))
}

/// Whether a member is only asked whether it is there, or what it is.
fn is_duck_test(access: Node) -> bool {
    let user = access.with_parens().parent();
    match user.view() {
        View::Unary { op: UnaryOp::Not | UnaryOp::Typeof, .. } | View::Switch { .. } => true,
        View::Binary { op, left, .. }
            if op.is_equality() || op == BinaryOp::Instanceof || (op.is_logical() && left == access.with_parens()) =>
        {
            true
        }
        _ => is_tested(access),
    }
}

fn follows_duck_test<'p>(access: Node<'p>, object: Node<'p>, union: Type<'p>, cx: &Context<'p>) -> bool {
    let tells_apart = |test: Node<'p>| {
        test.object().is_some_and(|owner| owner.is_same_expression(object))
            && is_duck_test(test)
            && cx.accessed_name(test).is_some_and(|name| union.property(name).is_none())
    };
    let scope = access.enclosing_function().unwrap_or(cx.source.root());
    scope.any_within(&mut |part| part.span().start <= access.span().start && tells_apart(part))
}

/// `a.b` as `'b' in a ? a.b : undefined`, where that means the same.
fn guarded<'p>(access: Node<'p>, object: Node<'p>, name: Name, whole: Type<'p>, cx: &Context<'p>) -> Option<Rewrite> {
    let user = access.with_parens().parent();
    let is_chain_end = next_link(access).is_none_or(|link| link.has(Flags::OPTIONAL)) && !user.is(Tag::NonNull);
    let is_plain_read = access.object().is_some() && is_chain_end && !name.as_str().starts_with('#');
    // `in` throws on a primitive, and narrows only a name or a path.
    let is_guardable = object.is_entity_name()
        && !object.has(Flags::IN_CHAIN)
        && cx.effects_of(object) == Effects::None
        && !whole.non_nullish().may_be(TypeFlags::PRIMITIVE)
        && !whole.non_nullish().admits_primitive();
    if !is_plain_read || !is_guardable {
        return None;
    }
    let key = cx.source.quoted(name.as_str());
    let link = if jslint_lint::syntax::is_identifier(name.as_str()) { format!(".{name}") } else { format!("[{key}]") };
    let present = if whole.may_be(TypeFlags::NULLISH) { "$0 && " } else { "" };
    Rewrite::replace(
        access,
        Code::expression(&format!("{present}{key} in $0 ? $0{link} : undefined"), &[Code::of(object)])?,
    )
}
