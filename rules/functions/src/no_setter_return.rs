use jslint_lint::prelude::*;

const DOCS: &str = r#"
A setter that returns a value, which nothing gets.

## Example

Reported:

```js
export const berth = { set depth(metres) { return metres; } };
```

Accepted:

```js
export const berth = { set depth(metres) { console.log(metres); } };
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoSetterReturn {}

impl Rule for NoSetterReturn {
    const META: Meta = Meta::untyped("no-setter-return", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Return, Tag::Function];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((value, function)) = jslint_lint::syntax::returned_value(node) else { return };
        if function.form() == Some(Form::Setter) || jslint_lint::roles::is_described_accessor(function, "set", cx) {
            cx.report(if node.is(Tag::Return) { node } else { value.bare() }, "What a setter returns is ignored.");
        }
    }
}
