use crate::known_types::{has_signature_tag, type_of_param};
use crate::param_tags::param_tags;
use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `@param` with no type.

Under `useTypes`, the fix writes the type that the parameter has from its default value or from the function's place, and
a function whose `@type` gives its signature needs no types in its tags.

## Example

Reported:

```js
/** @param text What to trim. */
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
pub struct RequireParamType {
    /// The nodes whose comments are checked, as selectors, or `any`. By default they are functions.
    contexts: Option<Contexts>,
    /// Whether a fix gives a destructured parameter a type.
    set_default_destructured_root_type: bool,
    /// The type that it writes.
    default_destructured_root_type: String,
}

impl Default for RequireParamType {
    fn default() -> Self {
        RequireParamType {
            contexts: None,
            set_default_destructured_root_type: false,
            default_destructured_root_type: "object".to_owned(),
        }
    }
}

impl Rule for RequireParamType {
    const META: Meta = Meta::untyped("jsdoc/require-param-type", Peer::Plugin, DOCS).may_use_types().fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for doc in documented(self.contexts.as_ref(), cx) {
            for (tag, is_root) in param_tags(&doc, cx).into_iter().filter(|(tag, _)| tag.ty.is_empty()) {
                let report = cx
                    .report(tag.word_span, format!("This `@{}` has no type.", tag.word))
                    .excused_if(|| has_signature_tag(&doc));
                if is_root && self.set_default_destructured_root_type {
                    report
                        .fix("Add the type", || doc.fix([doc.set_type(tag, &self.default_destructured_root_type)], cx));
                    continue;
                }
                report.fix("Write the type", || {
                    let mut params = doc
                        .function()
                        .filter(|_| !doc.declares_signature())
                        .into_iter()
                        .flat_map(|function| function.params().iter());
                    let param = params.find(|param| param.name().is_some_and(|name| name.as_str() == tag.name));
                    let ty = param.and_then(|param| type_of_param(param, cx));
                    (Safety::Safe, ty.map(|ty| Rewrite::of_comments([doc.set_type(tag, &ty)]).inside_token()))
                });
            }
        }
    }
}
