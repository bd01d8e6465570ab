use jslint_lint::prelude::*;

const DOCS: &str = r#"
A variable that is given `this`, where an arrow function would keep it.

## Example

Reported:

```ts
export function moor(this: object) { const self = this; return function () { return self; }; }
```

Accepted:

```ts
export function moor(this: object) { return () => this; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoThisAlias {
    /// Accept a pattern.
    allow_destructuring: bool,
    /// The names to accept.
    allowed_names: Vec<String>,
}

impl Default for NoThisAlias {
    fn default() -> Self {
        NoThisAlias { allow_destructuring: true, allowed_names: Vec::new() }
    }
}

impl Rule for NoThisAlias {
    const META: Meta = Meta::untyped("no-this-alias", Peer::TypeScript, DOCS);
    const NODES: &[Tag] = &[Tag::Variable, Tag::Assign];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (View::Variable { target, init: Some(value), .. } | View::Assign { target, value, .. }) = node.plain()
        else {
            return;
        };
        if !value.is(Tag::This) || node.has(Flags::TARGET) {
            return;
        }
        if !target.plain_name().map_or(self.allow_destructuring, |name| self.allowed_names.iter().any(|it| it == name))
        {
            cx.report(target, "This is another name for `this`.");
        }
    }
}
