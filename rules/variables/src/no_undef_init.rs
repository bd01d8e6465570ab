use jslint_lint::prelude::*;

const DOCS: &str = r#"
A variable that is given `undefined`, which it would have anyway.

## Example

Reported:

```js
let depth = undefined; depth = 1;
```

Accepted:

```js
let depth; depth = 1;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUndefInit {}

impl Rule for NoUndefInit {
    const META: Meta = Meta::untyped("no-undef-init", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Variable];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (statement, View::Variable { target, init: Some(init), .. }) = (node.parent(), node.plain()) else {
            return;
        };
        if !init.is_free_name("undefined") || statement.has(Flags::CONST | Flags::USING) {
            return;
        }
        // A `var` in a loop would keep its value from the last round.
        let is_fixable = !statement.is_var() && target.is(Tag::Binding);
        cx.report(node, format!("`{}` is `undefined` without this.", excerpt(target.text()))).fix(
            "Remove the value",
            || {
                let edit = Edit::delete(Span::new(node.written_type().unwrap_or(target).span().end, node.span().end));
                // A JSDoc cast of the value gives the variable its type.
                let has_type =
                    node.annotation().is_some() || node.initializer().is_some_and(|it| it.skip_parens() != init);
                (Safety::Safe.only_if(!has_type), is_fixable.then(|| Rewrite::remove(init.wrapped(), [edit])))
            },
        );
    }
}
