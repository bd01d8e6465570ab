use jslint_lint::prelude::*;

const DOCS: &str = r#"
`arguments`, where a rest parameter would do.

## Example

Reported:

```js
export function all() { return Array.from(arguments); }
```

Accepted:

```js
export function all(...values) { return values; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferRestParams {}

impl Rule for PreferRestParams {
    const META: Meta = Meta::untyped("prefer-rest-params", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Ident];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.name() != Some(known::ARGUMENTS) || node.holder().is(Tag::Member) {
            return;
        }
        if node.variable().is_some_and(|variable| variable.binding().is_none()) {
            cx.report(node, "Use a rest parameter in place of `arguments`.");
        }
    }
}
