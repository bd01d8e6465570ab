use jslint_lint::prelude::*;

const DOCS: &str = r#"
`module` as the keyword of a namespace.

## Example

Reported:

```ts
export module Harbour {}
```

Accepted:

```ts
export namespace Harbour {}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferNamespaceKeyword {}

impl Rule for PreferNamespaceKeyword {
    const META: Meta = Meta::untyped("prefer-namespace-keyword", Peer::TypeScript, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Namespace];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let keyword = node
            .name_node()
            .filter(|name| name.is(Tag::Binding))
            .and_then(|name| cx.source.find_token(Span::new(node.span().start, name.span().start), "module"));
        if let Some(keyword) = keyword {
            cx.report(node, "Declare a namespace with `namespace`.").fix("Write `namespace`", || {
                (Safety::Safe, Rewrite::of_spelling([Edit::replace(keyword, "namespace")]))
            });
        }
    }
}
