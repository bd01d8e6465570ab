use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `!` that says a value is there, with nothing to check that.

## Example

Reported:

```ts
export const size = (name?: string) => name!.length;
```

Accepted:

```ts
export const size = (name?: string) => name?.length;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoNonNullAssertion {}

impl Rule for NoNonNullAssertion {
    const META: Meta = Meta::untyped("no-non-null-assertion", Peer::TypeScript, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::NonNull];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::NonNull { expression } = node.view() else { return };
        let link = Some(node.holder()).filter(|it| {
            !it.is(Tag::New)
                && !it.is(Tag::Tagged)
                && !it.has(Flags::TARGET)
                && it.object().or(it.callee()).map(Node::bare) == Some(node)
        });
        cx.report(node, "Nothing checks this `!`.").suggest("Write `?.`", || {
            let (link, bang) = (link?, Span::new(node.span().end - 1, node.span().end));
            let sign = cx.source.token_after(node.wrapped().span().end).span;
            let mark = match () {
                _ if link.has(Flags::OPTIONAL) => "",
                _ if link.is(Tag::Member) => "?",
                _ => "?.",
            };
            let chain = std::iter::successors(Some(link), |&it| {
                Some(it.parent()).filter(|outer| outer.object().or(outer.callee()) == Some(it))
            })
            .last()?;
            Some(Rewrite::rebuild(chain, [expression], [Edit::delete(bang), Edit::insert(sign.start, mark)]))
        });
    }
}
