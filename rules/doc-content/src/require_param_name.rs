use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `@param` with no name.

## Example

Reported:

```js
/** @param {string} */
function trim(text) {}
```

Accepted:

```js
/** @param {string} text */
function trim(text) {}
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RequireParamName {
    /// The nodes whose comments are checked, as selectors, or `any`. By default they are functions.
    contexts: Option<Contexts>,
}

impl Rule for RequireParamName {
    const META: Meta = Meta::untyped("jsdoc/require-param-name", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in documented(self.contexts.as_ref(), cx) {
            for tag in block.tags_for("param", cx).into_iter().filter(|tag| tag.name.is_empty()) {
                cx.report(tag.word_span, format!("This `@{}` has no name.", tag.word));
            }
        }
    }
}
