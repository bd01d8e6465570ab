use crate::results::{only_tag, takes_from_yield, yields_value};
use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A generator that yields a value, whose doc comment has no `@yields`, or more than one.

## Example

Reported:

```js
/** Counts up. */
function* count() {
  yield 1;
}
```

Accepted:

```js
/**
 * Counts up.
 * @yields {number}
 */
function* count() {
  yield 1;
}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RequireYields {
    /// The nodes whose comments are checked, as selectors, or `any`. By default they are functions.
    contexts: Option<Contexts>,
    /// The tags that excuse a comment. By default that is `inheritdoc`.
    exempted_by: Option<Vec<String>>,
    /// Every generator needs a `@yields`.
    force_require_yields: bool,
    /// A comment with `@generator` needs one.
    with_generator_tag: bool,
    /// A generator that uses the value of a `yield` needs a `@next`.
    next: bool,
    /// Every generator needs a `@next`.
    force_require_next: bool,
    /// A comment with `@generator` needs one.
    next_with_generator_tag: bool,
}

impl Default for RequireYields {
    fn default() -> Self {
        RequireYields {
            contexts: None,
            exempted_by: None,
            force_require_yields: false,
            with_generator_tag: true,
            next: false,
            force_require_next: false,
            next_with_generator_tag: false,
        }
    }
}

impl Rule for RequireYields {
    const META: Meta = Meta::untyped("jsdoc/require-yields", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for doc in documented(self.contexts.as_ref(), cx) {
            if doc.has_any(&["abstract", "virtual", "type", "interface", "class", "constructor"])
                || doc.is_exempt(self.exempted_by.as_deref(), cx)
            {
                continue;
            }
            let (generator, is_tagged) =
                (doc.function().filter(|function| function.has(Flags::GENERATOR)), doc.has("generator"));
            let require = |tag, is_needed| {
                if let Some(word) = doc.word_for(tag, cx)
                    && only_tag(&doc, word, cx).is_none()
                    && is_needed
                {
                    cx.report(doc.head(), format!("This generator has no `@{word}`."));
                }
            };
            require(
                "yields",
                (self.with_generator_tag && is_tagged)
                    || generator.is_some_and(|it| self.force_require_yields || yields_value(it)),
            );
            if self.next || self.force_require_next || self.next_with_generator_tag {
                let is_used =
                    generator.is_some_and(|it| self.force_require_next || (self.next && takes_from_yield(it)));
                require("next", is_used || (self.next_with_generator_tag && is_tagged));
            }
        }
    }
}
