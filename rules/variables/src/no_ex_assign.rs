use jslint_lint::prelude::*;

const DOCS: &str = r#"
An assignment to the parameter of a `catch`, which loses the error.

## Example

Reported:

```js
try { JSON.parse("{"); } catch (error) { error = null; }
```

Accepted:

```js
try { JSON.parse("{"); } catch (error) { console.log(error); }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoExAssign {}

impl Rule for NoExAssign {
    const META: Meta = Meta::untyped("no-ex-assign", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Catch];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if let View::Catch { param: Some(param), .. } = node.view() {
            crate::writes::report_writes(param.bindings(), "the caught error", cx);
        }
    }
}
