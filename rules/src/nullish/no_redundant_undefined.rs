use jslint_lint::{Context, Edit, Insight, Meta, Preset, Rewrite, Rule, Safety};
use jslint_model::Node;
use jslint_tree::{Flags, Keyword, Kind, Span, Tag};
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
        let types = written.list(types);
        let Some(at) = types.iter().position(|node| node.kind() == Kind::Keyword { which: Keyword::Undefined }) else {
            return;
        };
        let Some(undefined) = types.get(at).map(Node::span) else { return };
        // It goes together with the bar that is next to it.
        let before =
            cx.text(Span::new(written.span().start, undefined.start)).trim_end().strip_suffix('|').filter(|_| at > 0);
        let after = cx.text(Span::new(undefined.end, written.span().end)).trim_start().strip_prefix('|');
        let removed = match (before, after) {
            (Some(before), _) => Some(Span::new(written.span().start + before.trim_end().len() as u32, undefined.end)),
            (_, Some(after)) => Some(Span::new(
                undefined.start,
                written.span().end - after.trim_start_matches([' ', '\t']).len() as u32,
            )),
            _ => None,
        };
        let is_on_one_line = |span: &Span| !(param.is_js() && cx.text(*span).contains('\n'));
        cx.report(undefined, "An optional parameter takes `undefined` already.").blames(undefined, Insight::Exact).fix(
            Safety::Safe,
            "Remove `| undefined`",
            removed.filter(is_on_one_line).map(|span| {
                if param.is_js() {
                    Rewrite::of_comments([Edit::delete(span)])
                } else {
                    Rewrite::within(written, [Edit::delete(span)])
                }
            }),
        );
    }
}
