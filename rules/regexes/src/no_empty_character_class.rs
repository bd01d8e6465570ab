use jslint_lint::prelude::*;
use jslint_lint::regex::{Part, WrittenRegex};

const DOCS: &str = r#"
`[]` in a regular expression, which matches nothing.

## Example

Reported:

```js
export const pattern = /a[]/;
```

Accepted:

```js
export const pattern = /a[b]/;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoEmptyCharacterClass {}

impl Rule for NoEmptyCharacterClass {
    const META: Meta = Meta::untyped("no-empty-character-class", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Regex];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let tree = node.text().contains("[]").then(|| WrittenRegex::of_literal(node)?.tree()).flatten();
        if tree.is_some_and(|tree| {
            tree.all()
                .any(|term| matches!(term.part, Part::Class { is_negated: false, .. }) && term.children.is_empty())
        }) {
            cx.report(node, "`[]` matches nothing.");
        }
    }
}
