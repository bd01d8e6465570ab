use jslint_lint::prelude::*;

const DOCS: &str = r#"
A parameter with a default, or an optional one, before one that is required.

## Example

Reported:

```js
export function moor(depth = 4, name) { return [depth, name]; }
```

Accepted:

```js
export function moor(name, depth = 4) { return [depth, name]; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DefaultParamLast {}

impl Rule for DefaultParamLast {
    const META: Meta = Meta::untyped("default-param-last", Peer::Both, DOCS);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        let is_optional =
            |param: &Node| param.initializer().is_some() || (param.has(Flags::OPTIONAL) && !param.is_js());
        let before_required = function.params().iter().rev().skip_while(|it| is_optional(it) || it.has(Flags::REST));
        for param in before_required.filter(|it| is_optional(it) && function.is_function()) {
            cx.report(param, "A caller cannot leave this parameter out, since a required one follows.");
        }
    }
}
