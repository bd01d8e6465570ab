use jslint_lint::prelude::*;

const DOCS: &str = r#"
Two parameters of one name.

## Example

Reported:

```cjs
function add(first, first) { return first; }
```

Accepted:

```cjs
function add(first, second) { return first + second; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoDupeArgs {}

impl Rule for NoDupeArgs {
    const META: Meta = Meta::untyped("no-dupe-args", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        if function.params().len() < 2 || !function.is_function() {
            return;
        }
        let names = || function.params().iter().filter_map(|param| param.name_node()?.plain_name());
        for (position, name) in names().enumerate() {
            if names().take(position).filter(|&earlier| earlier == name).count() == 1 {
                cx.report(function.params_span(), format!("Two parameters are named `{name}`."));
            }
        }
    }
}
