use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `switch` with no `default`, and no comment that says why.

The comment is the last thing in the `switch`, and reads `no default`.

## Example

Reported:

```js
switch (process.arch) { case "arm": console.log("small"); }
```

Accepted:

```js
switch (process.arch) { case "arm": console.log("small"); break; default: console.log("other"); }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct DefaultCase {
    /// What the comment has to match, in place of "no default".
    comment_pattern: Option<Pattern>,
    /// Accept a `switch` that has a case for each member of its type. This loads types.
    allow_exhaustive: bool,
}

impl Rule for DefaultCase {
    const META: Meta = Meta::untyped("default-case", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Switch];

    fn needs(&self, _: &Environment) -> Needs {
        if self.allow_exhaustive { Needs::TYPES } else { Needs::empty() }
    }

    fn check<'p>(&self, switch: Node<'p>, cx: &Context<'p>) {
        let Some(last) = switch.items().last().filter(|_| switch.items().iter().all(|case| case.test().is_some()))
        else {
            return;
        };
        let comment = cx.source.comments_in(Span::new(last.span().end, switch.span().end)).last();
        let says_so = |text: &str| {
            self.comment_pattern.as_ref().map_or(text.eq_ignore_ascii_case("no default"), |it| it.is_match(text))
        };
        let is_explained = comment.is_some_and(|&comment| says_so(cx.source.comment_text(comment).trim()));
        let is_accepted = is_explained || (self.allow_exhaustive && cx.is_exhaustive(switch));
        if !is_accepted {
            cx.report(switch, "This `switch` has no `default`.");
        }
    }
}
