use crate::spelling::grade_of_respelling;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A regular expression that starts with `=`, and so looks like `/=`.

## Example

Reported:

```js
export const pattern = /=a/;
```

Accepted:

```js
export const pattern = /[=]a/;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoDivRegex {}

impl Rule for NoDivRegex {
    const META: Meta = Meta::untyped("no-div-regex", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Regex];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.text().starts_with("/=") {
            let sign = Span::new(node.span().start + 1, node.span().start + 2);
            cx.report(node, "This looks like the operator `/=`.").fix("Write `[=]`", || {
                (grade_of_respelling(node), Rewrite::reword(node, [Edit::replace(sign, "[=]")]))
            });
        }
    }
}
