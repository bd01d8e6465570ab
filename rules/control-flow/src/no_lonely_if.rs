use jslint_lint::prelude::*;

const DOCS: &str = r#"
An `if` that is all of an `else` block, and could be an `else if`.

## Example

Reported:

```js
if (process.env.A) console.log(1); else { if (process.env.B) console.log(2); }
```

Accepted:

```js
if (process.env.A) console.log(1); else if (process.env.B) console.log(2);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoLonelyIf {}

impl Rule for NoLonelyIf {
    const META: Meta = Meta::untyped("no-lonely-if", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::If];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (block, outer) = (node.parent(), node.parent().parent());
        if !block.is(Tag::Block)
            || block.sole_statement() != Some(node)
            || outer.branches().and_then(|it| it.2) != Some(block)
        {
            return;
        }
        // Without the braces, an `else` that follows would belong to this `if`.
        let last = std::iter::successors(Some(node), |it| it.branches().and_then(|it| it.2).or(it.loop_body())).last();
        if last.is_some_and(|last| last.is(Tag::If)) && is_before_else(block) {
            return;
        }
        cx.report(node, "This `if` is all of an `else` block.").fix("Write `else if`", || {
            let (before, after) =
                (Span::new(block.span().start, node.span().start), Span::new(node.span().end, block.span().end));
            (Safety::Safe, Rewrite::rebuild(block, [node], [Edit::delete(before), Edit::delete(after)]))
        });
    }
}

fn is_before_else(block: Node) -> bool {
    let ending_here = block.ancestors().take_while(|outer| outer.span().end == block.span().end);
    ending_here.last().is_some_and(
        |whole| matches!(whole.parent().view(), View::If { then, otherwise: Some(_), .. } if then == whole),
    )
}
