use jslint_lint::constituents::removal;
use jslint_lint::emitted::is_spelling_emitted;
use jslint_lint::{Context, Insight, Meta, Preset, Rule, Safety};
use jslint_model::Node;
use jslint_tree::{Flags, Keyword, Kind, Tag};
use schemars::JsonSchema;
use serde::Deserialize;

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
    const META: Meta = Meta::new("no-redundant-undefined", Preset::Strict, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Param];

    fn check<'p>(&self, param: Node<'p>, cx: &Context<'p>) {
        let Some(mut written) = param.annotation().filter(|_| param.has(Flags::OPTIONAL)) else { return };
        while let Kind::OptionalType { ty: inner } | Kind::Paren { inner } = written.kind() {
            written = written.at(inner);
        }
        let Kind::UnionType { types } = written.kind() else { return };
        let is_undefined = |node: &Node| node.kind() == Kind::Keyword { which: Keyword::Undefined };
        let Some(undefined) = written.list(types).iter().find(is_undefined) else { return };
        cx.report(undefined.span(), "An optional parameter takes `undefined` already.")
            .blames(undefined.span(), Insight::Exact)
            .fix("Remove `| undefined`", || {
                (Safety::Safe.only_if(!is_spelling_emitted(written, cx)), removal(undefined))
            });
    }
}
