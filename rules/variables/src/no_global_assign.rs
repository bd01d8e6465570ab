use jslint_lint::prelude::*;

const DOCS: &str = r#"
An assignment to a global that is read-only.

## Example

Reported:

```js
Object = null;
```

Accepted:

```js
globalThis.registry = null;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoGlobalAssign {
    /// The names that may be assigned to.
    exceptions: Vec<String>,
}

impl Rule for NoGlobalAssign {
    const META: Meta = Meta::untyped("no-global-assign", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for write in cx.source.unresolved().filter(|used| used.is_write()) {
            let name = write.name();
            if cx.globals().access(name) == Some(Access::Readonly)
                && !self.exceptions.iter().any(|it| it == name.as_str())
            {
                cx.report(write.node(), format!("`{name}` is a read-only global."));
            }
        }
    }
}
