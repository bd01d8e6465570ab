use jslint_lint::prelude::*;

const DOCS: &str = r#"
A comment on a line that has code.

## Example

Reported:

```js
export const depth = 4; // In metres.
```

Accepted:

```js
// In metres.
export const depth = 4;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoInlineComments {
    /// Accept a comment that matches.
    ignore_pattern: Option<Pattern>,
}

impl Rule for NoInlineComments {
    const META: Meta = Meta::untyped("no-inline-comments", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for &comment in cx.source.comments() {
            let (text, (before, after)) =
                (cx.source.comment_text(comment), crate::directives::line_around(comment, cx.source));
            let is_alone_in_jsx = || {
                let (open, close) = (cx.source.token_before(comment.start), cx.source.token_after(comment.end));
                matches!(before, "" | "{")
                    && matches!(after, "" | "}")
                    && open.is("{")
                    && close.is("}")
                    && cx.source.token_after(close.span.end).kind == TokenKind::JsxText
            };
            let is_for_linter = ["eslint", "jslint-", "global ", "globals ", "exported "].iter().any(|start| {
                text.trim_start().starts_with(start)
                    && (start.ends_with(['t', '-']) || cx.text(comment).starts_with("/*"))
            });
            let is_accepted = (before.is_empty() && after.is_empty())
                || is_for_linter
                || self.ignore_pattern.as_ref().is_some_and(|it| it.is_match(text))
                || (cx.source.has_jsx() && is_alone_in_jsx());
            if !is_accepted {
                cx.report(comment, "Give this comment a line of its own.");
            }
        }
    }
}
