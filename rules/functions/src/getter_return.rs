use jslint_lint::prelude::*;

const DOCS: &str = r#"
A getter that does not always return a value.

Under `useTypes`, a call that returns `never` and an exhaustive `switch` end a path.

## Example

Reported:

```js
export const berth = { get depth() { console.log("read"); } };
```

Accepted:

```js
export const berth = { get depth() { return 4; } };
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct GetterReturn {
    /// Accept a `return` with no value.
    allow_implicit: bool,
}

impl Rule for GetterReturn {
    const META: Meta = Meta::untyped("getter-return", Peer::Eslint, DOCS).may_use_types();
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        let is_getter =
            function.form() == Some(Form::Getter) || jslint_lint::roles::is_described_accessor(function, "get", cx);
        if !is_getter || !function.body().is_some_and(|body| body.is(Tag::Block)) {
            return;
        }
        for bare in jslint_lint::syntax::return_statements(function)
            .into_iter()
            .filter(|it| !self.allow_implicit && matches!(it.view(), View::Return { value: None }))
        {
            cx.report(bare, "A getter has to return a value.");
        }
        if cx.path_of(function).runs_off_end() {
            cx.report(function.head_span(), format!("{} can end without a value.", function.described()))
                .excused_if(|| !cx.path_with_types(function).runs_off_end());
        }
    }
}
