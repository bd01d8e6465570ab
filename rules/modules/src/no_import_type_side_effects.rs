use jslint_lint::prelude::*;

const DOCS: &str = r#"
An import whose names all have `type`, and which still loads its module under `verbatimModuleSyntax`.

## Example

Reported:

```ts
import { type Stats } from "node:fs"; export type Size = Stats["size"];
```

Accepted:

```ts
import type { Stats } from "node:fs"; export type Size = Stats["size"];
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoImportTypeSideEffects {}

impl Rule for NoImportTypeSideEffects {
    const META: Meta = Meta::untyped("no-import-type-side-effects", Peer::TypeScript, DOCS).fix(Safety::Unsafe);
    const NODES: &[Tag] = &[Tag::Import];

    fn check<'p>(&self, import: Node<'p>, cx: &Context<'p>) {
        let names = import.items();
        if import.has(Flags::TYPE_ONLY) || names.is_empty() || !names.iter().all(|it| it.has(Flags::TYPE_ONLY)) {
            return;
        }
        cx.report(import, "This import may still load its module. Write `import type`.").fix(
            "Move `type` to the front",
            || {
                let unmarked = names.iter().map(|it| Edit::delete(crate::imports::keyword_type_of(it)));
                // The module may be loaded for its effects.
                (
                    Safety::Unsafe,
                    Rewrite::rebuild(
                        import,
                        [],
                        unmarked.chain([Edit::insert(import.first_token().span.end, " type")]),
                    ),
                )
            },
        );
    }
}
