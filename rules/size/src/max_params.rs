use jslint_lint::prelude::*;

const DOCS: &str = r#"
A function with more parameters than the config allows.

## Example

Reported:

```js
export function moor(name, width, depth, length) { return [name, width, depth, length]; }
```

Accepted:

```js
export function moor(name, size) { return [name, size]; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct MaxParams {
    /// The greatest number.
    #[serde(alias = "maximum")]
    max: usize,
    /// Whether a `this` parameter counts: `always`, `never`, or `except-void`, which is the default.
    count_this: Option<CountThis>,
    /// Short for `countThis: always`.
    count_void_this: bool,
}

impl Default for MaxParams {
    fn default() -> Self {
        MaxParams { max: 3, count_this: None, count_void_this: false }
    }
}

impl Rule for MaxParams {
    const META: Meta = Meta::untyped("max-params", Peer::Both, DOCS);
    const NODES: &[Tag] = &[Tag::Function];

    fn read(array: OptionArray) -> OptionArray {
        array.value("max").object()
    }

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        if function.params().len() < self.max
            || !(function.is_function() || matches!(function.form(), Some(Form::Declaration | Form::FunctionType)))
        {
            return;
        }
        let is_void =
            |this: Node| matches!(this.annotation().map(Node::view), Some(View::Keyword { which: Keyword::Void }));
        let is_counted = |param: &Node| match self.count_this.unwrap_or(if self.count_void_this {
            CountThis::Always
        } else {
            CountThis::ExceptVoid
        }) {
            _ if function.this_param() != Some(*param) => true,
            CountThis::ExceptVoid => !is_void(*param),
            when => when == CountThis::Always,
        };
        let count = function.written_params().filter(is_counted).count();
        if count > self.max {
            cx.report(
                function.head_span(),
                format!("{} has {count} parameters, and the limit is {}.", function.described(), self.max),
            );
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum CountThis {
    #[default]
    ExceptVoid,
    Always,
    Never,
}
