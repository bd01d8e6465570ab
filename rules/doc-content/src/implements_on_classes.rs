use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
An `@implements` on a function that is no constructor.

## Example

Reported:

```js
/** @implements {Shape} */
function area() {}
```

Accepted:

```js
/** @implements {Shape} */
class Circle {}
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ImplementsOnClasses {
    /// The nodes whose comments are checked, as selectors, or `any`. By default they are functions.
    contexts: Option<Contexts>,
}

impl Rule for ImplementsOnClasses {
    const META: Meta = Meta::untyped("jsdoc/implements-on-classes", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for doc in documented(self.contexts.as_ref(), cx) {
            if !doc.is_constructor() && (doc.function().is_some() || doc.is_virtual_function()) {
                for tag in doc.tags_for("implements", cx) {
                    cx.report(tag.word_span, "Only a class or a constructor implements something.")
                        .help("Give a function its signature with `@type`.");
                }
            }
        }
    }
}
