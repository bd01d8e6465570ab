use jslint_lint::prelude::*;

const DOCS: &str = r#"
An assignment in what a function returns, where a comparison may be meant.

## Example

Reported:

```js
export function isFour(depth) { return depth = 4; }
```

Accepted:

```js
export function isFour(depth) { return depth === 4; }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoReturnAssign {
    /// `except-parens` accepts one in parentheses. Else `always`.
    when: When,
}

impl Rule for NoReturnAssign {
    const META: Meta = Meta::untyped("no-return-assign", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Assign];

    fn read(array: OptionArray) -> OptionArray {
        array.value("when")
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.has(Flags::TARGET) {
            return;
        }
        let is_end = |outer: &Node| {
            outer.lists_statements() || matches!(outer.tag(), Tag::Return | Tag::Statement | Tag::Function | Tag::Class)
        };
        let returns = |end: &Node| {
            end.is(Tag::Return)
                || end.body().is_some_and(|body| !body.is(Tag::Block) && body.span().contains(node.span()))
        };
        let Some(end) = node.ancestors().find(is_end).filter(returns) else { return };
        if self.when == When::Always
            || !(cx.source.token_before(node.span().start).is("(") && cx.source.token_after(node.span().end).is(")"))
        {
            cx.report(end, "This returns the value of an assignment.");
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
