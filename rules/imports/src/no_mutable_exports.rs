use jslint_lint::prelude::*;

const DOCS: &str = r#"
An exported variable that is declared with `let` or `var`.

## Example

Reported:

```js
export let count = 0;
```

Accepted:

```js
export const count = 0;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoMutableExports {}

impl Rule for NoMutableExports {
    const META: Meta = Meta::untyped("import/no-mutable-exports", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::Variables, Tag::Export, Tag::ExportValue];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let statement_of = |name: Node<'p>| {
            name.local_declarations().iter().map(|it| it.root_declaration().parent()).collect::<Vec<_>>()
        };
        let statements = match node.plain() {
            View::Variables { .. } if node.has(Flags::EXPORT) => vec![node],
            View::Export { source, specifiers, .. } if !source.is_some() => {
                specifiers.iter().flat_map(|it| it.children()).flat_map(statement_of).collect()
            }
            View::ExportValue { expression, .. } if node.has(Flags::DEFAULT) && expression.is(Tag::Ident) => {
                statement_of(expression)
            }
            _ => return,
        };
        for statement in
            statements.into_iter().filter(|it| it.is(Tag::Variables) && !it.has(Flags::CONST | Flags::USING))
        {
            cx.report(statement, "An exported variable is to be a `const`.");
        }
    }
}
