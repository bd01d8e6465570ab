use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `for…in` loop that does not filter its keys, and so also visits inherited ones.

## Example

Reported:

```js
for (const key in process.env) console.log(key);
```

Accepted:

```js
for (const key in process.env) if (Object.hasOwn(process.env, key)) console.log(key);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct GuardForIn {}

impl Rule for GuardForIn {
    const META: Meta = Meta::untyped("guard-for-in", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::ForIn];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(body) = node.loop_body() else { return };
        let skips = |first: Node| {
            first.branches().and_then(|(_, then, _)| then.sole_statement()).is_some_and(|it| it.is(Tag::Continue))
        };
        let is_guarded = body.sole_statement().is_some_and(|it| it.is(Tag::If) || body.is(Tag::Empty))
            || (body.is(Tag::Block) && body.statements().next().is_none_or(skips));
        if !is_guarded {
            cx.report(node, "This loop also visits inherited keys.")
                .help("Put its body in an `if` that tests the key.");
        }
    }
}
