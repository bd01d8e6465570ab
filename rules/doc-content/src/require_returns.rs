use crate::known_types::type_of_result;
use crate::public::PublicOnly;
use crate::results::{only_tag, returns_value};
use jslint_blocks::prelude::*;
use jslint_blocks::vocabulary::meaning_of;
use jslint_lint::options::switch::Switch;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A function that returns a value, whose doc comment has no `@returns`, or more than one.

Under `useTypes`, the fix adds the tag with the type that the function returns, where the file can name that. A promise
that is resolved with nothing is no value.

## Example

Reported:

```js
/** Counts them. */
const count = (rows) => rows.length;
```

Accepted:

```js
/**
 * Counts them.
 * @returns {number}
 */
const count = (rows) => rows.length;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RequireReturns {
    /// The nodes whose comments are checked, as selectors, or `any`. By default they are functions.
    contexts: Option<Contexts>,
    /// The tags that excuse a comment. By default that is `inheritdoc`.
    exempted_by: Option<Vec<String>>,
    /// Check constructors.
    check_constructors: bool,
    /// Check getters.
    check_getters: bool,
    /// Ask for the tag even where nothing is returned.
    force_require_return: bool,
    /// Ask for it wherever a promise is returned.
    force_returns_with_async: bool,
    /// Check only what the module exports.
    public_only: Switch<PublicOnly>,
    /// Whether a fix adds the tag where it knows no type.
    enable_fixer: bool,
}

impl Default for RequireReturns {
    fn default() -> Self {
        RequireReturns {
            contexts: None,
            exempted_by: None,
            check_constructors: false,
            check_getters: true,
            force_require_return: false,
            force_returns_with_async: false,
            public_only: Switch::Whole(false),
            enable_fixer: false,
        }
    }
}

impl Rule for RequireReturns {
    const META: Meta = Meta::untyped("jsdoc/require-returns", Peer::Plugin, DOCS)
        .needs(Needs::SCOPES)
        .may_use_types()
        .fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for doc in documented(self.contexts.as_ref(), cx).into_iter().filter(|doc| self.is_checked(doc, cx)) {
            let Some(word) = doc.word_for("returns", cx) else { continue };
            if only_tag(&doc, word, cx).is_none() && self.needs_tag(&doc) {
                cx.report(doc.head(), format!("This comment has no `@{word}`.")).fix("Add it", || {
                    let ty = doc
                        .function()
                        .filter(|_| !doc.declares_signature())
                        .and_then(|function| type_of_result(function, cx));
                    let text =
                        ty.map(|ty| format!("@{word} {{{ty}}}")).or(self.enable_fixer.then(|| format!("@{word}")));
                    // To the compiler, a `@return` is a `@returns` too.
                    let text = text.filter(|_| !doc.has_any(&["return", "returns"]));
                    let position = doc
                        .tags
                        .iter()
                        .rfind(|tag| meaning_of(&tag.word) == "param")
                        .map_or(usize::MAX, |last| doc.line_after(last));
                    (
                        Safety::Safe,
                        text.map(|text| Rewrite::of_comments(doc.insert_lines(position, &[text])).inside_token()),
                    )
                });
            }
        }
    }
}

impl RequireReturns {
    fn is_checked<'p>(&self, doc: &Documented<'p>, cx: &Context<'p>) -> bool {
        !doc.has_any(&["abstract", "virtual", "type", "interface"])
            && doc.is_checked_member(self.check_constructors, self.check_getters, false)
            && !doc.is_exempt(self.exempted_by.as_deref(), cx)
            && !doc.subject.is_some_and(|subject| PublicOnly::excludes(&self.public_only, subject.node))
    }

    fn needs_tag(&self, doc: &Documented) -> bool {
        let function = doc.function();
        let is_async = function.map_or(doc.has("async"), |function| function.has(Flags::ASYNC));
        let is_forced = self.force_require_return || doc.forces_returns;
        (is_forced && (function.is_some() || doc.is_virtual_function()))
            || (self.force_returns_with_async && is_async)
            || function.is_some_and(|function| returns_value(function, self.force_returns_with_async))
    }
}
