use jslint_lint::prelude::*;
use jslint_lint::regex::{Part, Term, WrittenRegex};

const DOCS: &str = r#"
A control character in a regular expression, which is rarely meant.

`\t`, `\n` and their kin are accepted.

## Example

Reported:

```js
export const pattern = /\x1f/;
```

Accepted:

```js
export const pattern = /\x20/;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoControlRegex {}

impl Rule for NoControlRegex {
    const META: Meta = Meta::untyped("no-control-regex", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Regex, Tag::Call, Tag::New];
    const NAMES: &[&str] = &["RegExp"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let may_have_one = |regex: &WrittenRegex| {
            regex.pattern.contains(|it| it < ' ') || regex.pattern.contains("\\x") || regex.pattern.contains("\\u")
        };
        let Some(regex) = WrittenRegex::spelt_out(node).filter(may_have_one) else { return };
        let is_control = |term: &Term| {
            let text = regex.text_of(term.span);
            matches!(term.part, Part::Character(0..=0x1f))
                && (!text.starts_with('\\') || text.starts_with("\\x") || text.starts_with("\\u"))
        };
        if regex.tree().is_some_and(|tree| tree.all().any(is_control)) {
            cx.report(regex.node, "This pattern matches a control character.");
        }
    }
}
