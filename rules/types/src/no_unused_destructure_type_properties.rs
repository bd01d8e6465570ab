use jslint_lint::prelude::*;

const DOCS: &str = r#"
A member of an inline object type that its pattern never takes out.

It looks into object types, the literal keys of a `Record`, and those inside tuples. It leaves alone a pattern with a
rest, and a member that mentions a type parameter of its function.

## Example

Reported:

```ts
export const depthOf = ({ depth }: { depth: number; width: number }) => depth;
```

Accepted:

```ts
export const depthOf = ({ depth }: { depth: number }) => depth;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnusedDestructureTypeProperties {}

impl Rule for NoUnusedDestructureTypeProperties {
    const META: Meta =
        Meta::untyped("no-unused-destructure-type-properties", Peer::TypeScript, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Param, Tag::Variable];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if let Some((pattern, ty)) = node.name_node().zip(node.written_type()) {
            check_pattern(pattern, ty.bare(), node.parent(), cx);
        }
    }
}

fn check_pattern<'p>(pattern: Node<'p>, ty: Node<'p>, owner: Node<'p>, cx: &Context<'p>) {
    let elements = pattern.items();
    if elements.iter().any(|it| it.has(Flags::REST)) {
        return;
    }
    let descend = |element: Node<'p>, ty: Option<Node<'p>>| {
        element.name_node().zip(ty).into_iter().for_each(|(inner, ty)| check_pattern(inner, ty.bare(), owner, cx))
    };
    if pattern.is(Tag::ArrayPattern) && ty.is(Tag::TupleType) {
        return elements.iter().zip(ty.items().iter()).for_each(|(element, item)| {
            descend(element, if let View::TupleElement { ty, .. } = item.view() { Some(ty) } else { Some(item) })
        });
    }
    let key_of = |element: Node| {
        element.static_name().or_else(|| {
            if let View::Element { key, .. } = element.view() {
                jslint_lint::constants::member_name(key?)
            } else {
                None
            }
        })
    };
    let Some(keys) = elements.iter().map(key_of).collect::<Option<Vec<_>>>().filter(|_| pattern.is(Tag::ObjectPattern))
    else {
        return;
    };
    let is_generic = |member: Node| {
        member.any_within(&mut |part| {
            part.is(Tag::Ident)
                && part.local_declaration().is_some_and(|it| it.is(Tag::TypeParam) && it.parent() == owner)
        })
    };
    let report = |member: Node<'p>, name: &str| cx.report(member, format!("The pattern never takes `{name}` out."));
    match ty.plain() {
        View::TypeLiteral { members } => {
            for member in members.iter().filter(|&it| !is_generic(it)) {
                let takers: Vec<_> = match member.static_name() {
                    Some(name) => elements.iter().filter(|&it| key_of(it) == Some(name)).collect(),
                    None if member.is(Tag::IndexSignature) => elements
                        .iter()
                        .filter(|&it| members.iter().all(|named| named.static_name() != key_of(it)))
                        .collect(),
                    None => continue,
                };
                match takers[..] {
                    [] => drop(
                        report(member, member.static_name().unwrap_or("[key]"))
                            .suggest("Remove it from the type", || {
                                Rewrite::remove(member, [Edit::delete(member.span())])
                            }),
                    ),
                    [only] if member.is(Tag::Property) => descend(only, member.annotation()),
                    _ => {}
                }
            }
        }
        View::TypeRef { name, args } if name.is_free_name("Record") && !is_generic(ty) => {
            let listed = args
                .first()
                .map_or(Vec::new(), |it| if it.is(Tag::UnionType) { it.items().iter().collect() } else { vec![it] });
            for (key, name) in listed
                .into_iter()
                .filter_map(|key| Some((key, Constant::of_literal(key)?.to_text()?.as_str())))
                .filter(|it| !keys.contains(&it.1))
            {
                report(key, name);
            }
        }
        _ => {}
    }
}
