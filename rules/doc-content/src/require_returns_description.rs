use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `@returns` with no description.

A function that returns `void`, `undefined` or a promise of either needs none.

## Example

Reported:

```js
/** @returns {number} */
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
pub struct RequireReturnsDescription {
    /// The nodes whose comments are checked, as selectors, or `any`. By default they are functions.
    contexts: Option<Contexts>,
}

impl Rule for RequireReturnsDescription {
    const META: Meta = Meta::untyped("jsdoc/require-returns-description", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        let is_nothing = |ty: &str| matches!(ty, "void" | "undefined" | "Promise<void>" | "Promise<undefined>");
        for doc in documented(self.contexts.as_ref(), cx) {
            for tag in
                doc.tags_for("returns", cx).into_iter().filter(|tag| tag.description.is_empty() && !is_nothing(&tag.ty))
            {
                cx.report(tag.word_span, format!("This `@{}` has no description.", tag.word));
            }
        }
    }
}
