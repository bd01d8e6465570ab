use crate::known_types::{has_signature_tag, type_of_result};
use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `@returns` with no type.

Under `useTypes`, the fix writes the type that the function returns, and a function whose `@type` gives its signature
needs no types in its tags.

## Example

Reported:

```js
/** @returns How many there are. */
const count = (rows) => rows.length;
```

Accepted:

```js
/** @returns {number} How many there are. */
const count = (rows) => rows.length;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RequireReturnsType {
    /// The nodes whose comments are checked, as selectors, or `any`. By default they are functions.
    contexts: Option<Contexts>,
}

impl Rule for RequireReturnsType {
    const META: Meta =
        Meta::untyped("jsdoc/require-returns-type", Peer::Plugin, DOCS).may_use_types().fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for doc in documented(self.contexts.as_ref(), cx) {
            for tag in doc.tags_for("returns", cx).into_iter().filter(|tag| tag.ty.is_empty()) {
                cx.report(tag.word_span, format!("This `@{}` has no type.", tag.word))
                    .excused_if(|| has_signature_tag(&doc))
                    .fix("Write the type", || {
                        let ty = doc
                            .function()
                            .filter(|_| !doc.declares_signature())
                            .and_then(|function| type_of_result(function, cx));
                        (Safety::Safe, ty.map(|ty| Rewrite::of_comments([doc.set_type(tag, &ty)]).inside_token()))
                    });
            }
        }
    }
}
