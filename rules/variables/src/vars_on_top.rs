use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `var` that does not stand at the top of its function or file.

## Example

Reported:

```js
export function run() { console.log("start"); var depth = 1; return depth; }
```

Accepted:

```js
export function run() { var depth = 1; console.log("start"); return depth; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct VarsOnTop {}

impl Rule for VarsOnTop {
    const META: Meta = Meta::untyped("vars-on-top", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Variables];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if !node.is_var() {
            return;
        }
        let block = node.parent();
        let code = block.statements().skip_while(|&it| is_prologue(it));
        let is_on_top = (block.is(Tag::File) || block.is_function_body())
            && code.take_while(|it| it.is(Tag::Variables)).any(|it| it == node);
        if !is_on_top {
            cx.report(node.statement_span(), "A `var` belongs at the top of its function or file.");
        }
    }
}

fn is_prologue(statement: Node) -> bool {
    matches!(statement.tag(), Tag::Directive | Tag::Import)
        || matches!(statement.view(), View::Statement { expression, .. } if expression.is_quoted())
}
