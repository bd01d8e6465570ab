use jslint_lint::prelude::*;

const DOCS: &str = r#"
A jump out of a `finally` block, which overrides what the `try` returned or threw.

## Example

Reported:

```js
export function read() { try { return 1; } finally { return 2; } }
```

Accepted:

```js
export function read() { try { return 1; } finally { console.log("done"); } }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnsafeFinally {}

impl Rule for NoUnsafeFinally {
    const META: Meta = Meta::untyped("no-unsafe-finally", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Return, Tag::Throw, Tag::Break, Tag::Continue];

    fn check<'p>(&self, jump: Node<'p>, cx: &Context<'p>) {
        let label = crate::labels::label_of(jump);
        let is_target = |outer: &Node| match (outer.view(), jump.tag()) {
            (View::Function { .. }, _) => true,
            (View::Labeled { label: own, .. }, _) => label == Some(own),
            (_, Tag::Break) => label.is_none() && (outer.is_loop() || outer.is(Tag::Switch)),
            (_, Tag::Continue) => label.is_none() && outer.is_loop(),
            _ => false,
        };
        let is_finalizer =
            |block: Node| matches!(block.parent().view(), View::Try { finalizer, .. } if finalizer == Some(block));
        if jump.ancestors().take_while(|outer| !is_target(outer)).any(is_finalizer) {
            cx.report(jump, "This leaves a `finally` block, and so discards what the `try` returned or threw.");
        }
    }
}
