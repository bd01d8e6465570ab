use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `default` that is not the last clause of its `switch`.

## Example

Reported:

```js
switch (process.arch) { default: break; case "arm": console.log("small"); }
```

Accepted:

```js
switch (process.arch) { case "arm": console.log("small"); break; default: break; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DefaultCaseLast {}

impl Rule for DefaultCaseLast {
    const META: Meta = Meta::untyped("default-case-last", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Switch];

    fn check<'p>(&self, switch: Node<'p>, cx: &Context<'p>) {
        if let Some(default) = switch.items().iter().rev().skip(1).find(|case| case.test().is_none()) {
            cx.report(default, "`default` belongs after the other cases.");
        }
    }
}
