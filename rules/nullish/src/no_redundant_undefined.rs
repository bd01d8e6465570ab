use jslint_lint::constituents::removal;
use jslint_lint::emitted::is_spelling_emitted;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
`| undefined` on a parameter that is optional already.

## Example

Reported:

```ts
export function pad(text: string, width?: number | undefined) {}
```

Accepted:

```ts
export function pad(text: string, width?: number) {}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoRedundantUndefined {}

impl Rule for NoRedundantUndefined {
    const META: Meta = Meta::typed("no-redundant-undefined", DOCS).fix(Safety::Safe).shares_faults();
    const NODES: &[Tag] = &[Tag::Param];

    fn check<'p>(&self, param: Node<'p>, cx: &Context<'p>) {
        let Some(mut written) = param.annotation().filter(|_| param.has(Flags::OPTIONAL)) else { return };
        while let View::OptionalType { ty: inner } | View::Paren { inner } = written.view() {
            written = inner;
        }
        let View::UnionType { types } = written.view() else { return };
        let is_undefined = |node: &Node| matches!(node.view(), View::Keyword { which: Keyword::Undefined });
        let Some(undefined) = types.iter().find(is_undefined) else { return };
        cx.report(undefined, "An optional parameter takes `undefined` already.")
            .blames(undefined.span(), Insight::Exact)
            .fix("Remove `| undefined`", || {
                (Safety::Safe.only_if(!is_spelling_emitted(written, cx)), removal(undefined))
            });
    }
}
