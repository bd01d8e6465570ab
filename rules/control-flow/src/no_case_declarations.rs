use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `let`, `const`, function or class directly in a `case`, where the other cases see it too.

## Example

Reported:

```js
switch (process.arch) { case "arm": const bits = 32; console.log(bits); }
```

Accepted:

```js
switch (process.arch) { case "arm": { const bits = 32; console.log(bits); } }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoCaseDeclarations {}

impl Rule for NoCaseDeclarations {
    const META: Meta = Meta::untyped("no-case-declarations", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Case];

    fn check<'p>(&self, case: Node<'p>, cx: &Context<'p>) {
        for declaration in case.statements().filter(|it| it.is_lexical_declaration()) {
            cx.report(declaration, "This declaration is visible in every case of the `switch`.").suggest(
                "Put the case in braces",
                || {
                    let (first, last) = (case.statements().next()?, case.statements().next_back()?);
                    Some(Rewrite::rebuild(
                        case,
                        case.statements(),
                        [Edit::insert(first.span().start, "{ "), Edit::insert(last.span().end, " }")],
                    ))
                },
            );
        }
    }
}
