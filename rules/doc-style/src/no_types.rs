use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A type in a `@param` or a `@returns`, in a project that writes its types in TypeScript's syntax.

In JavaScript the comment is all that holds the type, so there the fix is a suggestion.

## Example

Reported:

```ts
/** @param {string} text The text. */
function trim(text: string) {}
```

Accepted:

```ts
/** @param text The text. */
function trim(text: string) {}
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoTypes {
    /// The nodes whose comments are checked, as selectors, or `any`. By default they are functions, classes and the
    /// methods of interfaces.
    contexts: Option<Contexts>,
}

impl Rule for NoTypes {
    const META: Meta = Meta::untyped("jsdoc/no-types", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        let mut docs = documented(self.contexts.as_ref(), cx);
        if self.contexts.is_none() && Settings::of(cx).contexts.is_none() {
            docs.extend(
                blocks(cx)
                    .map(|block| Documented::of_block(block, cx))
                    .filter(|doc| is_of_class(doc) || is_of_signature(doc)),
            );
        }
        for doc in docs {
            let words: &[&str] = if is_of_class(&doc) {
                &["param", "arg", "argument", "returns", "return", "prop", "property"]
            } else {
                &["param", "arg", "argument", "returns", "return"]
            };
            for tag in doc.tags.iter().filter(|tag| words.contains(&tag.word.as_str()) && !tag.ty.is_empty()) {
                cx.report(tag.word_span, format!("This `@{}` is to have no type.", tag.word)).fix(
                    "Remove the type",
                    || {
                        (
                            Safety::Safe.only_if(!cx.source.root().is_js()),
                            Rewrite::of_comment_words(doc.remove_type(tag)),
                        )
                    },
                );
            }
        }
    }
}

fn is_of_class(doc: &Documented) -> bool {
    doc.subject.is_some_and(|subject| subject.node.is(Tag::Class))
}

fn is_of_signature(doc: &Documented) -> bool {
    doc.function().is_some_and(|method| {
        method.is_method_like() && matches!(method.parent().tag(), Tag::Interface | Tag::TypeLiteral)
    })
}
