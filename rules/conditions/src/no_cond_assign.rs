use jslint_lint::prelude::*;

const DOCS: &str = r#"
An assignment as a condition, where a comparison is likely meant.

## Example

Reported:

```js
let row; if (row = process.argv[2]) console.log(row);
```

Accepted:

```js
let row; if ((row = process.argv[2])) console.log(row);
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoCondAssign {
    /// `except-parens` accepts one in parentheses of its own. `always` reports one anywhere in a condition.
    when: When,
}

impl Rule for NoCondAssign {
    const META: Meta = Meta::untyped("no-cond-assign", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Assign];

    fn read(array: OptionArray) -> OptionArray {
        array.value("when")
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let is_reported = match self.when {
            _ if node.has(Flags::TARGET) => false,
            When::ExceptParens => {
                node.is_condition() && pairs_around(node) <= usize::from(node.holder().is(Tag::Conditional))
            }
            When::Always => [node]
                .into_iter()
                .chain(node.ancestors())
                .take_while(|it| !it.is(Tag::Function))
                .any(Shapes::is_condition),
        };
        if is_reported {
            cx.report(node, "This condition assigns. A comparison may be meant.");
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum When {
    #[default]
    ExceptParens,
    Always,
}

fn pairs_around(node: Node) -> usize {
    node.ancestors().take_while(|outer| outer.bare() == node).count()
}
