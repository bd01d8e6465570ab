use jslint_lint::prelude::*;

const DOCS: &str = r#"
A default export that has no name.

## Example

Reported:

```js
export default () => 1;
```

Accepted:

```js
const one = () => 1;
export default one;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoAnonymousDefaultExport {
    /// Accept an array.
    allow_array: bool,
    /// Accept an arrow function.
    allow_arrow_function: bool,
    /// Accept a call.
    allow_call_expression: bool,
    /// Accept a class.
    allow_anonymous_class: bool,
    /// Accept a function.
    allow_anonymous_function: bool,
    /// Accept a literal.
    allow_literal: bool,
    /// Accept an object.
    allow_object: bool,
    /// Accept a `new`.
    allow_new: bool,
}

impl Default for NoAnonymousDefaultExport {
    fn default() -> Self {
        NoAnonymousDefaultExport {
            allow_array: false,
            allow_arrow_function: false,
            allow_call_expression: true,
            allow_anonymous_class: false,
            allow_anonymous_function: false,
            allow_literal: false,
            allow_object: false,
            allow_new: false,
        }
    }
}

impl Rule for NoAnonymousDefaultExport {
    const META: Meta = Meta::untyped("import/no-anonymous-default-export", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::ExportValue, Tag::Function, Tag::Class];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let value = if let View::ExportValue { expression, .. } = node.plain() { expression } else { node };
        let (what, is_allowed) = match value.tag() {
            _ if !node.has(Flags::DEFAULT) => return,
            Tag::Array => ("array", self.allow_array),
            Tag::Function if value.is_arrow() => ("function", self.allow_arrow_function),
            Tag::Function if value == node && node.name_node().is_none() && node.body().is_some() => {
                ("function", self.allow_anonymous_function)
            }
            Tag::Class if value == node && node.name_node().is_none() => ("class", self.allow_anonymous_class),
            Tag::Call => ("result", self.allow_call_expression),
            Tag::Object => ("object", self.allow_object),
            Tag::New => ("instance", self.allow_new),
            _ if value.is_literal() || value.is_text() || value.is(Tag::Template) => ("literal", self.allow_literal),
            _ => return,
        };
        if !is_allowed {
            cx.report(node.statement_span(), format!("Give this {what} a name, and export that."));
        }
    }
}
