use jslint_lint::prelude::*;

const DOCS: &str = r#"
Text as the first argument of `setTimeout` or `setInterval`, which run it as code.

This is ESLint's rule. [`no-implied-eval`](no-implied-eval.md) goes by types.

## Example

Reported:

```js
setTimeout("tick()", 10);
```

Accepted:

```js
setTimeout(() => tick(), 10);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct EslintNoImpliedEval {}

impl Rule for EslintNoImpliedEval {
    const META: Meta = Meta::untyped("eslint/no-implied-eval", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Call];
    const NAMES: &[&str] = &["setTimeout", "setInterval", "execScript"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((callee, args)) = node.call_parts() else { return };
        let Some(name @ ("setTimeout" | "setInterval" | "execScript")) = callee.plain_name().or(callee.static_name())
        else {
            return;
        };
        let is_text = |code: Node| {
            code.operands_of(BinaryOp::Add).into_iter().any(Expressions::is_text)
                || jslint_lint::constants::constant_string(code).is_some()
        };
        if callee
            .accessed_object()
            .map_or(cx.is_global_name(callee, name), |it| crate::global_object::is_global_object(it, cx))
            && args.first().is_some_and(is_text)
        {
            cx.report(node, format!("`{name}` runs this text as code. Pass a function."));
        }
    }
}
