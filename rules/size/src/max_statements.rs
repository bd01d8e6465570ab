use jslint_lint::prelude::*;

const DOCS: &str = r#"
A function with more statements than the config allows.

## Example

With:

```yaml
max: 1
```

Reported:

```js
export function greet() { console.log("hello"); console.log("again"); }
```

Accepted:

```js
export function greet() { console.log("hello"); }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct MaxStatements {
    /// The greatest number.
    #[serde(alias = "maximum")]
    max: usize,
    /// Accept the function that a file consists of.
    ignore_top_level_functions: bool,
}

impl Default for MaxStatements {
    fn default() -> Self {
        MaxStatements { max: 10, ignore_top_level_functions: false }
    }
}

impl Rule for MaxStatements {
    const META: Meta = Meta::untyped("max-statements", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn read(array: OptionArray) -> OptionArray {
        array.value("max").objects()
    }

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        let functions: Vec<_> = cx.source.nodes().filter(|it| it.is(Tag::Function) && it.is_function()).collect();
        let outermost =
            functions.iter().filter(|it| self.ignore_top_level_functions && it.enclosing_function().is_none());
        let exempt = only(outermost);
        for function in functions.iter().filter(|&it| Some(it) != exempt) {
            let mut count = 0;
            function.any_own(&mut |part| {
                if part.is(Tag::Block) {
                    count += part.statements().count();
                }
                false
            });
            if count > self.max {
                cx.report(
                    function.head_span(),
                    format!("{} has {count} statements, and the limit is {}.", function.described(), self.max),
                );
            }
        }
    }
}
