use jslint_lint::prelude::*;

const DOCS: &str = r#"
An `await` in a loop, which makes each round wait for the one before.

## Example

Reported:

```js
for (const url of ["/a", "/b"]) await fetch(url); export {};
```

Accepted:

```js
await Promise.all(["/a", "/b"].map((url) => fetch(url))); export {};
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoAwaitInLoop {}

impl Rule for NoAwaitInLoop {
    const META: Meta = Meta::untyped("no-await-in-loop", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Await, Tag::ForOf, Tag::Variables];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if !node.is(Tag::Await) && !node.has(Flags::ASYNC) {
            return;
        }
        let repeats = |inner: Node| match inner.parent().view() {
            View::For { init, .. } => init != Some(inner),
            View::ForIn { body, .. } | View::ForOf { body, .. } => {
                body == inner || inner == node && node.is(Tag::Variables)
            }
            _ => inner.parent().is_loop(),
        };
        let is_boundary = |outer: Node| outer.is(Tag::Function) || (outer.is(Tag::ForOf) && outer.has(Flags::ASYNC));
        if [node]
            .into_iter()
            .chain(node.ancestors())
            .take_while(|inner| !inner.is(Tag::File) && !is_boundary(inner.parent()))
            .any(repeats)
        {
            cx.report(node, "Each round of the loop waits here for the one before.");
        }
    }
}
