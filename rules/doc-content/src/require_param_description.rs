use crate::param_tags::param_tags;
use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `@param` with no description.

## Example

Reported:

```js
/** @param {string} text */
function trim(text) {}
```

Accepted:

```js
/** @param {string} text What to trim. */
function trim(text) {}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RequireParamDescription {
    /// The nodes whose comments are checked, as selectors, or `any`. By default they are functions.
    contexts: Option<Contexts>,
    /// Whether a fix describes a destructured parameter.
    set_default_destructured_root_description: bool,
    /// What it writes.
    default_destructured_root_description: String,
}

impl Default for RequireParamDescription {
    fn default() -> Self {
        RequireParamDescription {
            contexts: None,
            set_default_destructured_root_description: false,
            default_destructured_root_description: "The root object".to_owned(),
        }
    }
}

impl Rule for RequireParamDescription {
    const META: Meta = Meta::untyped("jsdoc/require-param-description", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for doc in documented(self.contexts.as_ref(), cx) {
            for (tag, is_root) in param_tags(&doc, cx).into_iter().filter(|(tag, _)| tag.description.is_empty()) {
                let report = cx.report(tag.word_span, format!("This `@{}` has no description.", tag.word));
                if is_root && self.set_default_destructured_root_description {
                    let text = format!(" {}", self.default_destructured_root_description);
                    report.fix("Describe it", || doc.fix([Edit::insert(tag.rest.end, text)], cx));
                }
            }
        }
    }
}
