use jslint_lint::prelude::*;

const DOCS: &str = r#"
A function that returns a value on some paths and none on others.

This is ESLint's rule. Under `useTypes`, a call that returns `never` and an exhaustive `switch` end a path.
[`consistent-return`](consistent-return.md) also knows `void`.

## Example

Reported:

```js
export function find(rows) { if (rows.length) return rows[0]; }
```

Accepted:

```js
export function find(rows) { if (rows.length) return rows[0]; return null; }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct EslintConsistentReturn {
    /// Count `return undefined` as a `return` with no value.
    treat_undefined_as_unspecified: bool,
}

impl Rule for EslintConsistentReturn {
    const META: Meta = Meta::untyped("eslint/consistent-return", Peer::Eslint, DOCS).may_use_types();
    const NODES: &[Tag] = &[Tag::Function, Tag::File];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let has_value = |statement: Node| match statement.plain() {
            View::Return { value: Some(value) } => {
                !(self.treat_undefined_as_unspecified && value.is_nothing() && !value.is(Tag::Null))
            }
            _ => false,
        };
        if node.is(Tag::File) && cx.source_type() != SourceType::CommonJs {
            return;
        }
        let returns = jslint_lint::syntax::return_statements(node);
        let Some(gives_value) = returns.first().map(|&first| has_value(first)) else { return };
        for &odd in returns.iter().filter(|&&it| has_value(it) != gives_value) {
            cx.report(odd, format!("An earlier `return` gives {} value.", if gives_value { "a" } else { "no" }));
        }
        let is_constructor = node.form() == Some(Form::Constructor)
            || node.name_node().and_then(Expressions::plain_name).is_some_and(|it| it.starts_with(char::is_uppercase));
        if gives_value && !is_constructor && cx.path_of(node).runs_off_end() {
            let place = match node.as_member().filter(|it| it.is_method_like()).map(Functions::key_span) {
                Some(key) => key,
                None if node.is(Tag::File) => Span::at(0),
                None if node.is_arrow() => node.head_span(),
                None => node.name_node().map_or(node.first_token().span, Node::span),
            };
            cx.report(place, "This returns a value on some paths, and can also end without one.")
                .excused_if(|| !cx.path_with_types(node).runs_off_end());
        }
    }
}
