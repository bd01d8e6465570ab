use jslint_lint::prelude::*;

const DOCS: &str = r#"
A condition that always comes out the same way, by its syntax.

In a generator, a loop that yields may have one.

## Example

Reported:

```js
if ([]) console.log("always");
```

Accepted:

```js
if (process.argv.length) console.log("sometimes");
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoConstantCondition {
    /// Which loops are checked: `all`, `allExceptWhileTrue` or `none`.
    check_loops: CheckLoops,
}

impl Default for NoConstantCondition {
    fn default() -> Self {
        NoConstantCondition { check_loops: CheckLoops::Named(Loops::AllExceptWhileTrue) }
    }
}

impl Rule for NoConstantCondition {
    const META: Meta = Meta::untyped("no-constant-condition", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::If, Tag::Conditional, Tag::While, Tag::DoWhile, Tag::For];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(test) = node.test().map(Node::bare).filter(|&test| crate::constancy::has_fixed_truth(test, cx)) else {
            return;
        };
        let is_accepted = match self.check_loops {
            _ if !node.is_loop() => false,
            CheckLoops::Named(Loops::None) | CheckLoops::Whether(false) => true,
            CheckLoops::Named(Loops::AllExceptWhileTrue)
                if node.is(Tag::While) && matches!(test.view(), View::Bool { value: true }) =>
            {
                true
            }
            _ => {
                let start = if node.is(Tag::For) { test.span().start } else { 0 };
                node.any_own(&mut |part| part.is(Tag::Yield) && part.span().start >= start)
            }
        };
        if !is_accepted {
            cx.report(test, "This condition always comes out the same way.");
        }
    }
}

#[derive(Clone, Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
enum CheckLoops {
    Whether(bool),
    Named(Loops),
}
#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
enum Loops {
    All,
    #[default]
    AllExceptWhileTrue,
    None,
}
