use jslint_lint::prelude::*;

const DOCS: &str = r#"
`Object()` with no argument, where `{}` would do.

## Example

Reported:

```js
export const berth = new Object();
```

Accepted:

```js
export const berth = {};
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoObjectConstructor {}

impl Rule for NoObjectConstructor {
    const META: Meta = Meta::untyped("no-object-constructor", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::New, Tag::Call];
    const NAMES: &[&str] = &["Object"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.call_parts().is_some_and(|(callee, args)| args.is_empty() && cx.is_global_name(callee, "Object")) {
            cx.report(node, "Write an object as `{}`.")
                .suggest("Write a literal", || Rewrite::with_template(node, "{}", &[]));
        }
    }
}
