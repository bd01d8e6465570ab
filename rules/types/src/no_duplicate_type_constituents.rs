use jslint_lint::constituents::{constituents, removal};
use jslint_lint::emitted::is_spelling_emitted;
use jslint_lint::prelude::*;
use rustc_hash::FxHashMap;

const DOCS: &str = r#"
A union or an intersection that lists one type twice, or `undefined` on an optional parameter.

## Example

Reported:

```ts
export type Size = 'small' | 'large' | 'small';
```

Accepted:

```ts
export type Size = 'small' | 'large';
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoDuplicateTypeConstituents {
    /// Accept intersections.
    ignore_intersections: bool,
    /// Accept unions.
    ignore_unions: bool,
}

impl Rule for NoDuplicateTypeConstituents {
    const META: Meta = Meta::typed("no-duplicate-type-constituents", DOCS)
        .fix(Safety::Safe)
        .counterparts(&["@typescript-eslint/no-duplicate-type-constituents"])
        .shares_faults();
    const NODES: &[Tag] = &[Tag::UnionType, Tag::IntersectionType];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if if node.is(Tag::UnionType) { self.ignore_unions } else { self.ignore_intersections } {
            return;
        }
        let is_optional = node.is(Tag::UnionType) && node.parent().is(Tag::Param) && node.parent().has(Flags::OPTIONAL);
        let mut seen = FxHashMap::default();
        let mut repeated = Span::default();
        for member in constituents(node) {
            let ty = cx.written_type(member);
            if !ty.is_wholly_known() || repeated.contains(member.span()) {
                continue;
            }
            // Each object type that is written out is a type of its own, so those go by their spelling.
            let spelling = member.skip_parens().text().split_whitespace().collect::<Vec<_>>().join(" ");
            let earlier =
                [Likeness::Spelling(spelling), Likeness::Type(ty)].map(|key| *seen.entry(key).or_insert(member));
            if let Some(&first) = earlier.iter().find(|&&first| first != member) {
                repeated = member.span();
                // Two names for one type may be two in another setup, and each may tell a reader something.
                let is_same_word = || member.is(Tag::Keyword) || first.text() == member.text();
                cx.report(member, format!("`{}` is listed already.", excerpt(member.text())))
                    .origin(Some(first), "here")
                    .fix("Remove it", || {
                        (Safety::Safe.only_if(is_same_word() && !is_spelling_emitted(node, cx)), removal(member))
                    });
            } else if is_optional && ty.is(TypeFlags::UNDEFINED) {
                cx.report(member, "An optional parameter takes `undefined` already.")
                    .blames(member.span(), Insight::Cause)
                    .fix("Remove it", || (Safety::Safe.only_if(!is_spelling_emitted(node, cx)), removal(member)));
            }
        }
    }
}

#[derive(PartialEq, Eq, Hash)]
enum Likeness<'p> {
    Spelling(String),
    Type(Type<'p>),
}
