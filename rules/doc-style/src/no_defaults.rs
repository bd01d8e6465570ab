use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A default value in a `@param` or a `@default`, which repeats the code's and can come to differ from it.

## Example

Reported:

```js
/** @param {number} [width=8] */
function pad(width = 8) {}
```

Accepted:

```js
/** @param {number} [width] */
function pad(width = 8) {}
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoDefaults {
    /// The nodes whose comments are checked, as selectors, or `any`. By default they are functions.
    contexts: Option<Contexts>,
    /// Also report the brackets around an optional name.
    no_optional_param_names: bool,
}

impl Rule for NoDefaults {
    const META: Meta = Meta::untyped("jsdoc/no-defaults", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for doc in documented(self.contexts.as_ref(), cx) {
            for tag in doc.tags_for("param", cx) {
                if self.no_optional_param_names && tag.is_optional {
                    cx.report(tag.word_span, format!("`{}` is to stand without brackets.", tag.name))
                        .fix("Remove the brackets", || doc.cut(Edit::replace(tag.name_span, &tag.name), cx));
                } else if let Some(default) = tag.default {
                    cx.report(tag.word_span, format!("The default of `{}` belongs in the code alone.", tag.name))
                        .fix("Remove the default", || doc.cut(Edit::delete(default), cx));
                }
            }
            for tag in doc.tags_for("default", cx).into_iter().filter(|tag| !tag.description.is_empty()) {
                cx.report(tag.word_span, "The default belongs in the code alone.")
                    .fix("Remove the value", || doc.cut(Edit::delete(tag.rest), cx));
            }
        }
    }
}
