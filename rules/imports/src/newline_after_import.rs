use crate::lines::with_comments;
use crate::references::{is_import, required};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
Code that follows the last import or `require` with no blank line between.

## Example

Reported:

```js
import path from "node:path";
const root = path.resolve(".");
```

Accepted:

```js
import path from "node:path";

const root = path.resolve(".");
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NewlineAfterImport {
    /// How many blank lines there are at least.
    count: u8,
    /// There may be no more either.
    exact_count: bool,
    /// A comment after the import counts as code.
    consider_comments: bool,
}

impl Default for NewlineAfterImport {
    fn default() -> Self {
        NewlineAfterImport { count: 1, exact_count: false, consider_comments: false }
    }
}

impl Rule for NewlineAfterImport {
    const META: Meta = Meta::untyped("import/newline-after-import", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File, Tag::Namespace];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let statements: Vec<_> = node.statements().collect();
        let kinds: Vec<_> = statements
            .iter()
            .map(|&statement| (is_import(statement), node.is(Tag::File) && has_require(statement)))
            .collect();
        for (position, pair) in statements.windows(2).enumerate() {
            let ((imports, requires), (next_imports, next_requires)) = (kinds[position], kinds[position + 1]);
            if (imports && !next_imports) || (requires && !next_requires) {
                self.check_gap(pair[0], pair[1], cx);
            }
        }
    }
}

/// Outside of functions, blocks and objects.
fn has_require(node: Node) -> bool {
    let mut found = required(node).is_some();
    if !matches!(node.tag(), Tag::Function | Tag::Block | Tag::Object | Tag::Decorator) {
        node.for_each_child(|child| found = found || has_require(child));
    }
    found
}

impl NewlineAfterImport {
    fn check_gap(&self, import: Node, next: Node, cx: &Context) {
        let (end, wanted) = (import.span().end, usize::from(self.count) + 1);
        let decorator =
            next.is(Tag::Class).then(|| next.decorators().first().map(|first| first.span().start)).flatten();
        let code = next.statement_span().start.min(decorator.unwrap_or(u32::MAX));
        let breaks_before = |start: u32| cx.source.line_breaks_in(Span::new(end, start.max(end)));
        let comments =
            cx.source.comments_in(Span::new(end, code.max(end))).iter().map(|comment| breaks_before(comment.start));
        let comment = comments.filter(|_| self.consider_comments).find(|&breaks| breaks > 0 && breaks <= wanted);
        let breaks = comment.unwrap_or(breaks_before(code));
        if breaks < wanted || (self.exact_count && breaks > wanted) {
            let last_line = Span::new(cx.source.line_start(end).max(import.span().start), end);
            let amount = if self.count == 1 {
                "One blank line is".to_owned()
            } else {
                format!("{} blank lines are", self.count)
            };
            cx.report(last_line, format!("{amount} to follow the imports.")).fix("Add the missing lines", || {
                let added = wanted
                    .checked_sub(breaks)
                    .map(|missing| Edit::insert(with_comments(import).end, cx.source.line_end(end).repeat(missing)));
                (Safety::Safe, added.map(|edit| Rewrite::of_spelling([edit])))
            });
        }
    }
}
