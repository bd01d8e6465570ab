use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A doc comment with no description.

## Example

Reported:

```js
/** @param {string} text */
function trim(text) {}
```

Accepted:

```js
/**
 * Removes the spaces around a text.
 * @param {string} text
 */
function trim(text) {}
```
"#;

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Style {
    #[default]
    Body,
    Tag,
    Any,
}

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RequireDescription {
    /// The nodes whose comments are checked, as selectors, or `any`. By default they are functions.
    contexts: Option<Contexts>,
    /// Whether the description stands before the tags, in a `@description`, or in either.
    description_style: Style,
    /// The tags that excuse a comment. By default that is `inheritdoc`.
    exempted_by: Option<Vec<String>>,
    /// Check constructors.
    check_constructors: bool,
    /// Check getters.
    check_getters: bool,
    /// Check setters.
    check_setters: bool,
}

impl Default for RequireDescription {
    fn default() -> Self {
        RequireDescription {
            contexts: None,
            description_style: Style::Body,
            exempted_by: None,
            check_constructors: true,
            check_getters: true,
            check_setters: true,
        }
    }
}

impl Rule for RequireDescription {
    const META: Meta = Meta::untyped("jsdoc/require-description", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for doc in documented(self.contexts.as_ref(), cx) {
            let is_checked = doc.is_checked_member(self.check_constructors, self.check_getters, self.check_setters);
            if is_checked && !doc.is_exempt(self.exempted_by.as_deref(), cx) {
                self.check_block(&doc, cx);
            }
        }
    }
}

impl RequireDescription {
    fn check_block(&self, block: &Block, cx: &Context) {
        let Some(word) = block.word_for("description", cx) else { return };
        if self.description_style != Style::Tag && !block.description.is_empty() {
            return;
        }
        if self.description_style == Style::Body {
            cx.report(block.head(), "This comment has no description before its tags.");
            return;
        }
        if block.tags_called(word).next().is_none() {
            cx.report(block.head(), format!("This comment has no `@{word}`."));
        }
        for tag in block.tags_called(word).filter(|tag| tag.text().is_empty()) {
            cx.report(tag.word_span, format!("This `@{word}` is empty."));
        }
    }
}
