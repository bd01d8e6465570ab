use jslint_lint::kinds::is_all;
use jslint_lint::source::find_token;
use jslint_lint::{Context, Edit, Meta, Preset, Rewrite, Rule, Safety};
use jslint_model::{Node, TypeFlags};
use jslint_tree::{Keyword, Kind, Span, Tag};
use schemars::JsonSchema;
use serde::Deserialize;

const DOCS: &str = r#"
A template that only wraps a string, or has a literal in a hole.

## Example

Reported:

```ts
export const greet = (name: string) => `${name}`;
```

Accepted:

```ts
export const greet = (name: string) => `Hello, ${name}`;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnnecessaryTemplateExpression {}

impl Rule for NoUnnecessaryTemplateExpression {
    const META: Meta = Meta::new("no-unnecessary-template-expression", Preset::All, DOCS)
        .type_checked(Preset::StrictTypeChecked)
        .fix(Safety::Unsafe)
        .counterparts(&["@typescript-eslint/no-unnecessary-template-expression"]);
    const NODES: &[Tag] = &[Tag::Template, Tag::TemplateType];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (Kind::Template { parts } | Kind::TemplateType { parts }) = node.kind() else { return };
        let parts: Vec<_> = node.list(parts).iter().collect();
        let text_of = |part: Node| if let Kind::String { value } = part.kind() { value.as_str() } else { "" };
        for around in parts.windows(3).step_by(2) {
            let (value, after) = (around[1].skip_parens(), text_of(around[2]));
            let Some(hole) = hole_around(node, around[1]).filter(|&hole| node.file.comments_in(hole).is_empty()) else {
                continue;
            };
            if parts.len() == 3 && text_of(around[0]).is_empty() && after.is_empty() && is_string(node, value, cx) {
                let rewrite =
                    matches!(node.kind(), Kind::Template { .. }).then(|| Rewrite::unwrap(node, value)).flatten();
                // Without the template, a literal type or an enum may reach a place that held any string.
                let safety = if rewrite.is_some() && cx.type_of(value).is(TypeFlags::STRING) {
                    Safety::Unsafe
                } else {
                    Safety::Suggestion
                };
                cx.report(value.span(), "This is a string already, so the template adds nothing.").fix(
                    safety,
                    "Remove the template",
                    rewrite,
                );
            } else if is_literal(value)
                && !(node.file.text[hole.end as usize..].starts_with(['\n', '\r', '\u{2028}', '\u{2029}'])
                    && matches!(value.kind(), Kind::String { .. })
                    && text_of(value).trim().is_empty())
            {
                let is_plain = matches!(value.kind(), Kind::String { .. })
                    && text_of(value).chars().all(|c| c.is_alphanumeric() || c == ' ')
                    && !text_of(value).is_empty()
                    && !text_of(around[0]).ends_with('\0');
                cx.report(hole, "This literal can be part of the template's text.").fix(
                    Safety::Suggestion,
                    "Write it as text",
                    is_plain.then(|| Rewrite::within(node, [Edit::replace(hole, text_of(value))])),
                );
            }
        }
    }
}

/// From the `${` to the `}`.
fn hole_around(template: Node, value: Node) -> Option<Span> {
    let start = Span::new(template.span().start, value.span().start).text(&value.file.text).rfind("${")?;
    let end = find_token(value.file, Span::new(value.span().end, template.span().end), "}")?.end;
    Some(Span::new(template.span().start + start as u32, end))
}

fn is_string<'p>(template: Node<'p>, value: Node<'p>, cx: &Context<'p>) -> bool {
    if matches!(template.kind(), Kind::Template { .. }) {
        return is_all(cx.type_of(value).constrained(), TypeFlags::STRING_LIKE);
    }
    // In a type, the template turns an enum into its values, and keeps a parameter from being inferred whole.
    let ty = cx.written_type(value);
    !ty.may_be(TypeFlags::PARAM | TypeFlags::ENUM) && is_all(ty.constrained(), TypeFlags::STRING_LIKE)
}

fn is_literal(value: Node) -> bool {
    matches!(
        value.kind(),
        Kind::String { .. }
            | Kind::Number { .. }
            | Kind::BigInt { .. }
            | Kind::Bool { .. }
            | Kind::Null
            | Kind::Regex
            | Kind::Template { .. }
            | Kind::TemplateType { .. }
    ) || matches!(value.kind(), Kind::Keyword { which: Keyword::Null | Keyword::Undefined })
        || (matches!(value.kind(), Kind::Ident { .. }) && matches!(value.text(), "undefined" | "NaN" | "Infinity"))
}
