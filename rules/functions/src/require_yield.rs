use jslint_lint::prelude::*;

const DOCS: &str = r#"
A generator that never yields.

## Example

Reported:

```js
export function* rows() { return 1; }
```

Accepted:

```js
export function* rows() { yield 1; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RequireYield {}

impl Rule for RequireYield {
    const META: Meta = Meta::untyped("require-yield", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        if function.has(Flags::GENERATOR)
            && function.body_statements().next().is_some()
            && !function.any_own(&mut |part| part.is(Tag::Yield))
        {
            cx.report(function.head_span(), "This generator has no `yield`.");
        }
    }
}
