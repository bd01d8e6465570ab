use jslint_lint::prelude::*;

const DOCS: &str = r#"
`__iterator__`, which no engine reads.

## Example

Reported:

```js
export const rows = {}; rows.__iterator__ = function () {};
```

Accepted:

```js
export const rows = { *[Symbol.iterator]() {} };
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoIterator {}

impl Rule for NoIterator {
    const META: Meta = Meta::untyped("no-iterator", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Member, Tag::Index];
    const NAMES: &[&str] = &["__iterator__"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.static_name() == Some("__iterator__") {
            cx.report(node, "`__iterator__` is obsolete. Use `Symbol.iterator`.");
        }
    }
}
