use jslint_lint::prelude::*;

const DOCS: &str = r#"
A file with more classes than the config allows.

## Example

Reported:

```js
export class Berth {} export class Pier {}
```

Accepted:

```js
export class Berth {}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct MaxClassesPerFile {
    /// The greatest number.
    max: usize,
    /// Count only declarations.
    ignore_expressions: bool,
}

impl Default for MaxClassesPerFile {
    fn default() -> Self {
        MaxClassesPerFile { max: 1, ignore_expressions: false }
    }
}

impl Rule for MaxClassesPerFile {
    const META: Meta = Meta::untyped("max-classes-per-file", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn read(array: OptionArray) -> OptionArray {
        array.value("max").object()
    }

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        let count = cx
            .source
            .nodes()
            .filter(|it| it.is(Tag::Class) && !(self.ignore_expressions && it.has(Flags::EXPRESSION)))
            .count();
        if let Some(first) = file.statements().next().filter(|_| count > self.max) {
            cx.report(first.statement_span(), format!("The file has {count} classes, and the limit is {}.", self.max));
        }
    }
}
