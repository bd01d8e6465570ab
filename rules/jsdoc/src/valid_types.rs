use jslint_blocks::prelude::{blocks, is_in_ignored_block};
use jslint_blocks::vocabulary::is_among;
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
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ValidTypes {
    /// Accept a tag such as `@callback` or `@memberof` that names nothing.
    allow_empty_namepaths: bool,
}

impl Default for ValidTypes {
    fn default() -> Self {
        ValidTypes { allow_empty_namepaths: true }
    }
}

const NAMING_TAGS: &str =
    "alias callback emits event external fires host lends listens memberof mixes name requires typedef";

impl Rule for ValidTypes {
    const META: Meta = Meta::typed("jsdoc/valid-types", DOCS).trusts_comments().counterparts(&["jsdoc/valid-types"]);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        if !self.allow_empty_namepaths {
            for block in blocks(cx) {
                for tag in block.tags.iter().filter(|tag| is_among(&tag.word, NAMING_TAGS) && tag.name.is_empty()) {
                    cx.report(tag.word_span, format!("This `@{}` names nothing.", tag.word));
                }
            }
        }
        for (tag, error) in tags(file).filter_map(|tag| Some((tag, tag.error?))) {
            // Prose may mention `@import` or `@template`, and mean CSS or HTML.
            let is_meant = if tag.kind == TagKind::Import {
                cx.text(tag.span).contains(" from ")
            } else {
                is_meant_as_tag(cx.source, tag)
            };
            if !is_meant || is_in_ignored_block(tag.span, cx) {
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
