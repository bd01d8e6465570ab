use jslint_lint::prelude::*;

const DOCS: &str = r#"
An `@import` name, a `@template` parameter, or a `@typedef` inside a function, that nothing uses.

A `@typedef` at the top of a module is an export, and is accepted.

## Example

Reported:

```js
/** @template T */
export function reset() {}
```

Accepted:

```js
/** @template T @param {T} value */
export const same = (value) => value;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnusedTypes {}

impl Rule for NoUnusedTypes {
    const META: Meta = Meta::typed("jsdoc/no-unused-types", DOCS);
    const NODES: &[Tag] = &[Tag::Binding];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let declaration = node.parent();
        let is_candidate = node.is_js()
            && match declaration.view() {
                View::ImportSpecifier { .. } => {
                    declaration.has(Flags::FROM_DOC) || declaration.parent().has(Flags::FROM_DOC)
                }
                View::TypeParam { .. } => !matches!(declaration.parent().tag(), Tag::MappedType | Tag::InferType),
                View::TypeAlias { .. } => declaration.enclosing_function().is_some(),
                _ => false,
            };
        // One `@template` may serve several tags of its comment, each with a copy of its own.
        let is_used_in_comment = || {
            jslint_lint::tags::doc_around(node).is_some_and(|doc| {
                doc.span
                    .text(node.source().text())
                    .split(|c: char| !c.is_alphanumeric())
                    .filter(|&word| word == node.text())
                    .count()
                    > 1
            })
        };
        if is_candidate
            && node.uses().all(|used| declaration.span().contains(used.span()))
            && !node.name().is_some_and(|name| cx.source.links_to(name))
            && !(declaration.is(Tag::TypeParam) && is_used_in_comment())
        {
            cx.report(node, format!("The type `{}` is never used.", node.text()));
        }
    }
}
