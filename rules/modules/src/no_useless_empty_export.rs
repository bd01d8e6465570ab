use jslint_lint::prelude::*;

const DOCS: &str = r#"
An `export {}` in a file that is a module without it.

## Example

Reported:

```ts
export const depth = 4; export {};
```

Accepted:

```ts
const depth = 4; export {};
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUselessEmptyExport {}

impl Rule for NoUselessEmptyExport {
    const META: Meta = Meta::untyped("no-useless-empty-export", Peer::TypeScript, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        let is_empty = |it: &Node| matches!(it.view(), View::Export { specifiers, .. } if specifiers.is_empty());
        let makes_module = |it: Node| {
            !is_empty(&it)
                && (it.has(Flags::EXPORT)
                    || matches!(
                        it.tag(),
                        Tag::Import | Tag::ImportEquals | Tag::Export | Tag::ExportAll | Tag::ExportValue
                    ))
        };
        // In a declaration file it keeps what is not exported private.
        if cx.source.is_declarations() || !file.statements().any(makes_module) {
            return;
        }
        for export in file.statements().filter(is_empty).filter(|it| it.module_span().is_none()) {
            cx.report(export, "The file is a module without this.")
                .fix("Remove it", || (Safety::Safe, Rewrite::remove_statement(export)));
        }
    }
}
