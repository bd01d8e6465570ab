use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A function that throws, whose doc comment has no `@throws`.

What an `async` function throws rejects its promise, and does not count.

## Example

Reported:

```js
/** Checks it. */
function check(size) {
  if (size < 0) throw new RangeError("negative");
}
```

Accepted:

```js
/**
 * Checks it.
 * @throws {RangeError}
 */
function check(size) {
  if (size < 0) throw new RangeError("negative");
}
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RequireThrows {
    /// The nodes whose comments are checked, as selectors, or `any`. By default they are functions.
    contexts: Option<Contexts>,
    /// The tags that excuse a comment. By default that is `inheritdoc`.
    exempted_by: Option<Vec<String>>,
}

impl Rule for RequireThrows {
    const META: Meta = Meta::untyped("jsdoc/require-throws", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for doc in documented(self.contexts.as_ref(), cx) {
            let is_checked = !doc.has_any(&["abstract", "virtual", "type"])
                && !doc.is_constructor()
                && !doc.is_exempt(self.exempted_by.as_deref(), cx);
            let Some(word) = is_checked.then(|| doc.word_for("throws", cx)).flatten() else { continue };
            if !doc.function().is_some_and(throws) {
                continue;
            }
            match doc.tags_called(word).next() {
                None => drop(cx.report(doc.head(), format!("This function throws, and has no `@{word}`."))),
                Some(tag) if tag.ty == "never" => {
                    drop(cx.report(doc.head(), "This function is said never to throw, and does."))
                }
                Some(_) => {}
            }
        }
    }
}

fn throws(function: Node) -> bool {
    let is_caught = |throw: Node| {
        let mut around = std::iter::once(throw).chain(throw.ancestors()).take_while(|&outer| outer != function);
        around.any(|outer| matches!(outer.parent().view(), View::Try { block, handler: Some(_), .. } if block == outer))
    };
    !function.has(Flags::ASYNC) && function.any_own(&mut |node| node.is(Tag::Throw) && !is_caught(node))
}
