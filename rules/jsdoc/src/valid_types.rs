use jslint_lint::prelude::*;
use jslint_lint::tags::{head, is_meant_as_tag, tags};

const DOCS: &str = r#"
A JSDoc type that does not parse, or a tag that lacks a part.

Both TypeScript's grammar and Closure's are accepted. What a broken type describes goes unchecked.

## Example

Reported:

```js
/** @param {Array<string} names */
export function greet(names) {}
```

Accepted:

```js
/** @param {Array<string>} names */
export function greet(names) {}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ValidTypes {}

impl Rule for ValidTypes {
    const META: Meta = Meta::typed("jsdoc/valid-types", DOCS).trusts_comments().counterparts(&["jsdoc/valid-types"]);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        for (tag, error) in tags(file).filter_map(|tag| Some((tag, tag.error?))) {
            // Prose may mention `@import` or `@template`, and mean CSS or HTML.
            let is_meant = if tag.kind == TagKind::Import {
                cx.text(tag.span).contains(" from ")
            } else {
                is_meant_as_tag(cx.source, tag)
            };
            if !is_meant {
                continue;
            }
            let part = if matches!(cx.source.node(tag.ty).view(), View::Keyword { which: Keyword::Unreadable }) {
                "The type of this"
            } else {
                "This"
            };
            let found = cx
                .text(Span::new(error.at, tag.span.end))
                .chars()
                .next()
                .map_or("its end".to_owned(), |c| format!("`{c}`"));
            cx.report(
                head(tag),
                format!("{part} `{}` does not parse: expected {}, found {found}.", cx.text(tag.word), error.expected),
            );
        }
    }
}
