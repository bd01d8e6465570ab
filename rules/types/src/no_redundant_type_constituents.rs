use jslint_lint::prelude::*;

const DOCS: &str = r#"
A member of a union or an intersection that swallows the others, or that they swallow.

## Example

Reported:

```ts
export type Size = 'small' | string;
```

Accepted:

```ts
export type Size = 'small' | 'large';
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoRedundantTypeConstituents {}

impl Rule for NoRedundantTypeConstituents {
    const META: Meta = Meta::typed("no-redundant-type-constituents", DOCS)
        .counterparts(&["@typescript-eslint/no-redundant-type-constituents"]);
    const NODES: &[Tag] = &[Tag::UnionType, Tag::IntersectionType];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (View::UnionType { types } | View::IntersectionType { types }) = node.view() else { return };
        let members: Vec<_> = types.iter().map(|member| (member, spelt_types(member, cx))).collect();
        let is_union = node.is(Tag::UnionType);
        let primitives: Vec<_> = members
            .iter()
            .flat_map(|(_, types)| types.iter().copied())
            .filter(|ty| !ty.is(TypeFlags::LITERAL | TypeFlags::TEMPLATE | TypeFlags::OBJECT))
            .collect();
        let all = || primitives.iter().copied();
        let is_result = node.with_parens().parent().form().is_some();
        for (member, types) in &members {
            let has = |kinds| types.iter().any(|ty| ty.is(kinds));
            let fault = if has(if is_union {
                TypeFlags::ANY | TypeFlags::UNKNOWN
            } else {
                TypeFlags::ANY | TypeFlags::NEVER
            }) {
                Some("swallows the other members")
            } else if has(if is_union { TypeFlags::NEVER } else { TypeFlags::UNKNOWN }) {
                (!is_union || !is_result).then_some("adds nothing")
            } else if is_union {
                types
                    .iter()
                    .any(|&ty| all().any(|wide| is_literal_of(ty, wide)))
                    .then_some("is swallowed by a wider member")
            } else if types.len() > 1 {
                types
                    .iter()
                    .all(|&ty| all().any(|wide| is_literal_of(ty, wide)))
                    .then_some("is narrower than another member, which so adds nothing")
            } else {
                members
                    .iter()
                    .any(|(_, others)| others.len() == 1 && types.iter().any(|&wide| is_literal_of(others[0], wide)))
                    .then_some("adds nothing to the literal beside it")
            };
            if let Some(fault) = fault {
                // A name may stand for several types, of which only some are at fault.
                let swallowed: Vec<_> = types
                    .iter()
                    .filter(|&&ty| all().any(|wide| is_literal_of(ty, wide)))
                    .map(|ty| format!("`{ty}`"))
                    .collect();
                let subject =
                    match is_union && types.len() > 1 && !swallowed.is_empty() && swallowed.len() < types.len() {
                        true => format!("In `{}`, {}", excerpt(member.text()), listed(&swallowed)),
                        false => format!("`{}`", excerpt(member.text())),
                    };
                let fault = if subject.starts_with("In") && swallowed.len() > 1 {
                    fault.replacen("is ", "are ", 1)
                } else {
                    fault.to_owned()
                };
                cx.report(member.skip_parens().span(), format!("{subject} {fault}."));
            }
        }
    }
}

/// The types that a member stands for. `boolean` and `never` count as one.
fn spelt_types<'p>(member: Node<'p>, cx: &Context<'p>) -> Vec<Type<'p>> {
    if let View::UnionType { types } = member.skip_parens().view() {
        return types.iter().flat_map(|inner| spelt_types(inner, cx)).collect();
    }
    let ty = cx.written_type(member);
    if ty.is(TypeFlags::NEVER) || is_boolean(ty) { vec![ty] } else { ty.members().collect() }
}

fn is_boolean(ty: Type) -> bool {
    ty.members().len() == 2 && ty.every(|member| member.is(TypeFlags::BOOLEAN_LITERAL))
}

fn is_literal_of(literal: Type, wide: Type) -> bool {
    let pairs = [
        (TypeFlags::STRING_LITERAL | TypeFlags::TEMPLATE, TypeFlags::STRING),
        (TypeFlags::NUMBER_LITERAL, TypeFlags::NUMBER),
        (TypeFlags::BIGINT_LITERAL, TypeFlags::BIGINT),
    ];
    !literal.is(TypeFlags::ENUM)
        && (pairs.iter().any(|&(narrow, whole)| literal.is(narrow) && wide.is(whole))
            || (literal.is(TypeFlags::BOOLEAN_LITERAL) && is_boolean(wide)))
}
