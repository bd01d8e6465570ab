use jslint_lint::prelude::*;

const DOCS: &str = r#"
Callbacks that are nested more deeply than the config allows.

## Example

With:

```yaml
max: 1
```

Reported:

```js
setTimeout(() => setTimeout(() => console.log("late")));
```

Accepted:

```js
setTimeout(() => console.log("late"));
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct MaxNestedCallbacks {
    /// The greatest depth.
    #[serde(alias = "maximum")]
    max: usize,
    /// Also count an argument of `new`.
    check_constructor_call_callbacks: bool,
}

impl Default for MaxNestedCallbacks {
    fn default() -> Self {
        MaxNestedCallbacks { max: 10, check_constructor_call_callbacks: false }
    }
}

impl Rule for MaxNestedCallbacks {
    const META: Meta = Meta::untyped("max-nested-callbacks", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Function];

    fn read(array: OptionArray) -> OptionArray {
        array.value("max").object()
    }

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        let is_callback = |it: &Node| {
            it.is(Tag::Function)
                && it.passed_to().is_some_and(|(call, _)| call.is(Tag::Call) || self.check_constructor_call_callbacks)
        };
        let depth = if is_callback(&function) { 1 + function.ancestors().filter(is_callback).count() } else { 0 };
        if depth > self.max {
            cx.report(
                function.head_span(),
                format!("This callback is nested {depth} deep, and the limit is {}.", self.max),
            );
        }
    }
}
