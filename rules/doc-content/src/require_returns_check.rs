use crate::results::{always_returns_value, implemented_function, only_tag, returns_value};
use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `@returns` on a function that does not return a value on every path.

A type that takes `undefined` or `void` excuses that. Under `useTypes`, a call that returns `never` and an exhaustive
`switch` end a path.

## Example

Reported:

```js
/** @returns {number} */
function count(rows) {
  console.log(rows.length);
}
```

Accepted:

```js
/** @returns {number} */
function count(rows) {
  return rows.length;
}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RequireReturnsCheck {
    /// Accept an `async` function, and one that returns a promise.
    exempt_async: bool,
    /// Accept a generator. By default that holds in the mode `typescript`.
    exempt_generators: Option<bool>,
    /// Report an `async` function that is said to return a primitive.
    no_native_types: bool,
    /// Report a `@returns {void}` too, where nothing is returned.
    report_missing_return_for_undefined_types: bool,
}

impl Default for RequireReturnsCheck {
    fn default() -> Self {
        RequireReturnsCheck {
            exempt_async: true,
            exempt_generators: None,
            no_native_types: true,
            report_missing_return_for_undefined_types: false,
        }
    }
}

impl Rule for RequireReturnsCheck {
    const META: Meta =
        Meta::untyped("jsdoc/require-returns-check", Peer::Plugin, DOCS).needs(Needs::SCOPES).may_use_types();
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for doc in documented(None, cx) {
            let Some(function) = implemented_function(&doc, cx) else { continue };
            let Some(word) = doc.word_for("returns", cx) else { continue };
            if let Some(tag) = only_tag(&doc, word, cx).filter(|_| doc.tags_called(word).count() == 1) {
                self.check_tag(&doc, tag, function, cx);
            }
        }
    }
}

impl RequireReturnsCheck {
    fn check_tag<'p>(&self, doc: &Documented<'p>, tag: &BlockTag, function: Node<'p>, cx: &Context<'p>) {
        let is_async = function.has(Flags::ASYNC);
        let is_primitive =
            matches!(tag.ty.as_str(), "bigint" | "boolean" | "null" | "number" | "object" | "string" | "symbol");
        let exempts_generators = self.exempt_generators.unwrap_or(doc.settings.mode == Mode::Typescript);
        if self.no_native_types && is_async && is_primitive {
            cx.report(doc.head(), format!("An `async` function returns a promise, and no `{}`.", tag.ty));
        } else if (is_async && self.exempt_async) || tag.ty.starts_with("asserts ") {
        } else if tag.ty == "never" {
            if returns_value(function, false) {
                cx.report(doc.head(), "This function is said never to return, and returns a value.");
            }
        } else if (self.report_missing_return_for_undefined_types || !takes_undefined(doc, tag))
            && !(exempts_generators && function.has(Flags::GENERATOR))
        {
            let returns = if tag.ty.is_empty() {
                returns_value(function, self.exempt_async)
            } else {
                always_returns_value(function, self.exempt_async)
            };
            if !returns {
                cx.report(doc.head(), format!("This function has a `@{}`, and can end with no value.", tag.word))
                    .excused_if(|| {
                        let is_bare = |statement: &Node| matches!(statement.view(), View::Return { value: None });
                        !cx.path_with_types(function).runs_off_end()
                            && !jslint_lint::syntax::return_statements(function).iter().any(is_bare)
                    });
            }
        }
    }
}

fn takes_undefined(block: &Block, tag: &BlockTag) -> bool {
    let is_nothing = |part: &Part| matches!(part.text(), "undefined" | "void");
    matches!(tag.ty.as_str(), "*" | "any")
        || !tag.ty.is_empty() && block.type_of(tag).is_none_or(|ty| ty.root().alternatives().iter().any(is_nothing))
}
