use jslint_lint::prelude::*;

const DOCS: &str = r#"
A pattern that takes nothing out.

## Example

Reported:

```js
const { env: {} } = process;
```

Accepted:

```js
const { env = {} } = process;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoEmptyPattern {
    /// Accept `{}` as a parameter.
    allow_object_patterns_as_parameters: bool,
}

impl Rule for NoEmptyPattern {
    const META: Meta = Meta::untyped("no-empty-pattern", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::ObjectPattern, Tag::ArrayPattern, Tag::Object, Tag::Array];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if !node.items().is_empty() || (matches!(node.tag(), Tag::Object | Tag::Array) && !node.has(Flags::TARGET)) {
            return;
        }
        let is_empty_object = |value: Node| value.bare().is(Tag::Object) && value.bare().items().is_empty();
        let is_parameter = node.is(Tag::ObjectPattern)
            && node.parent().is(Tag::Param)
            && node.parent().initializer().is_none_or(is_empty_object);
        if !(self.allow_object_patterns_as_parameters && is_parameter) {
            cx.report(node, "This pattern declares and assigns nothing.");
        }
    }
}
