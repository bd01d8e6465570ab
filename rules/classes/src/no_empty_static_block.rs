use jslint_lint::prelude::*;

const DOCS: &str = r#"
An empty static block with no comment in it.

## Example

Reported:

```js
export class Berth { static {} }
```

Accepted:

```js
export class Berth { static { console.log("loaded"); } }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoEmptyStaticBlock {}

impl Rule for NoEmptyStaticBlock {
    const META: Meta = Meta::untyped("no-empty-static-block", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.form() == Some(Form::StaticBlock)
            && node.body_statements().next().is_none()
            && !cx.source.has_comment_in(node.braces_span())
        {
            let braces = node.braces_span();
            cx.report(braces, "This static block is empty.").suggest("Say that it is meant to be", || {
                Rewrite::of_spelling([Edit::replace(braces, "{ /* empty */ }")])
            });
        }
    }
}
