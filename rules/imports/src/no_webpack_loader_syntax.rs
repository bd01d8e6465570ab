use crate::references::Forms;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A specifier that names a webpack loader, which ties the code to that bundler.

## Example

Reported:

```js
import text from "raw-loader!./notes.txt";
```

Accepted:

```js
import text from "./notes.txt";
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoWebpackLoaderSyntax {}

impl Rule for NoWebpackLoaderSyntax {
    const META: Meta = Meta::untyped("import/no-webpack-loader-syntax", Peer::Plugin, DOCS);
    const NODES: &[Tag] = Forms::NODES;

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if Forms::WITH_REQUIRE.in_node(node).iter().any(|reference| reference.text().contains('!')) {
            cx.report(node, "The `!` names a webpack loader.").help("Set the loader in webpack's config.");
        }
    }
}
