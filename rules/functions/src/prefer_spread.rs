use jslint_lint::prelude::*;

const DOCS: &str = r#"
`.apply` where spread arguments would do.

## Example

Reported:

```js
export const deepest = (depths) => Math.max.apply(Math, depths);
```

Accepted:

```js
export const deepest = (depths) => Math.max(...depths);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferSpread {}

impl Rule for PreferSpread {
    const META: Meta = Meta::untyped("prefer-spread", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Call];
    const NAMES: &[&str] = &["apply"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((function, "apply", args)) = node.method_parts() else { return };
        let has_list =
            args.len() == 2 && args.last().is_some_and(|list| !matches!(list.tag(), Tag::Array | Tag::Spread));
        if has_list && args.first().is_some_and(|this| crate::receivers::is_usual_this(function, this)) {
            cx.report(node, "Spread the arguments, in place of `.apply`.");
        }
    }
}
