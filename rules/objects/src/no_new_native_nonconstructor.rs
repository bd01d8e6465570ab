use jslint_lint::prelude::*;

const DOCS: &str = r#"
`new Symbol` or `new BigInt`, which throw.

## Example

Reported:

```js
export const key = new Symbol("key");
```

Accepted:

```js
export const key = Symbol("key");
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoNewNativeNonconstructor {}

impl Rule for NoNewNativeNonconstructor {
    const META: Meta = Meta::untyped("no-new-native-nonconstructor", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::New];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(callee) =
            node.callee().filter(|&it| cx.is_global_name(it, "Symbol") || cx.is_global_name(it, "BigInt"))
        else {
            return;
        };
        cx.report(callee.bare(), format!("`{}` is no constructor.", callee.bare().text()))
            .suggest("Remove `new`", || {
                Rewrite::retype(node, node.call_parts()?.1.iter(), cx.text(callee.span().through(node)))
            });
    }
}
