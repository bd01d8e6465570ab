use jslint_lint::prelude::*;

const DOCS: &str = r#"
An empty block or `switch` with no comment in it.

## Example

Reported:

```js
if (process.env.DEBUG) {}
```

Accepted:

```js
if (process.env.DEBUG) { /* Nothing to show yet. */ }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoEmpty {
    /// Accept an empty `catch`.
    allow_empty_catch: bool,
}

impl Rule for NoEmpty {
    const META: Meta = Meta::untyped("no-empty", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Block, Tag::Switch];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let is_empty = if node.is(Tag::Switch) { node.items().is_empty() } else { node.statements().next().is_none() };
        if !is_empty
            || node.is_function_body()
            || node.has(Flags::APART)
            || (self.allow_empty_catch && node.parent().is(Tag::Catch))
        {
            return;
        }
        let braces = if node.is(Tag::Switch) { node.braces_span() } else { node.span() };
        if !cx.source.has_comment_in(braces) {
            cx.report(braces, "This block is empty.").suggest("Say that it is meant to be", || {
                Rewrite::of_spelling([Edit::replace(braces, "{ /* empty */ }")])
            });
        }
    }
}
