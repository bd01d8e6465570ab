use jslint_lint::prelude::*;

const DOCS: &str = r#"
A default export.

## Example

Reported:

```js
export default function pad() {}
```

Accepted:

```js
export function pad() {}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoDefaultExport {}

impl Rule for NoDefaultExport {
    const META: Meta = Meta::untyped("import/no-default-export", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::ExportValue, Tag::Function, Tag::Class, Tag::Interface, Tag::ExportSpecifier];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let place = match node.view() {
            _ if cx.source_type() != SourceType::Module => None,
            View::ExportSpecifier { exported: known::DEFAULT, local } if local.name() != Some(known::STAR) => {
                Some(cx.source.token_after(node.parent().first_token().span.end).span)
            }
            _ if node.has(Flags::DEFAULT) => cx.source.find_token(node.statement_span(), "default"),
            _ => None,
        };
        if let Some(place) = place {
            cx.report(place, "Export this by its name, and not as the default.");
        }
    }
}
