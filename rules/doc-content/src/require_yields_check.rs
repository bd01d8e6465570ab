use crate::results::{implemented_function, only_tag, takes_from_yield, yields_value};
use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `@yields` on a function that yields no value.

## Example

Reported:

```js
/** @yields {number} */
function* count() {}
```

Accepted:

```js
/** @yields {number} */
function* count() {
  yield 1;
}
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RequireYieldsCheck {
    /// The nodes whose comments are checked, as selectors, or `any`. By default they are functions.
    contexts: Option<Contexts>,
    /// Only ask that the function is a generator.
    check_generators_only: bool,
    /// Also report a `@next` where the value of no `yield` is used.
    next: bool,
}

impl Rule for RequireYieldsCheck {
    const META: Meta = Meta::untyped("jsdoc/require-yields-check", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for doc in documented(self.contexts.as_ref(), cx) {
            if let Some(function) = implemented_function(&doc, cx) {
                self.check_tag(&doc, "yields", function, yields_value(function), cx);
                if self.next {
                    self.check_tag(&doc, "next", function, takes_from_yield(function), cx);
                }
            }
        }
    }
}

impl RequireYieldsCheck {
    fn check_tag(&self, block: &Block, word: &str, function: Node, has_value: bool, cx: &Context) {
        let Some(tag) = block.word_for(word, cx).and_then(|word| only_tag(block, word, cx)) else { return };
        let is_right = match tag.ty.as_str() {
            "never" => !has_value,
            _ if self.check_generators_only => function.has(Flags::GENERATOR),
            "void" | "undefined" => true,
            _ => has_value,
        };
        if !is_right {
            cx.report(block.head(), format!("The function does not do what its `@{}` says.", tag.word));
        }
    }
}
