use jslint_lint::calls::infers_result;
use jslint_lint::constants::is_global_path;
use jslint_lint::is_type;
use jslint_lint::kinds::is_all;
use jslint_lint::overpromise::is_surely_there;
use jslint_lint::prelude::*;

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
    const META: Meta = Meta::typed("no-unnecessary-template-expression", DOCS)
        .fix(Safety::Safe)
        .counterparts(&["@typescript-eslint/no-unnecessary-template-expression"]);
    const NODES: &[Tag] = &[Tag::Template, Tag::TemplateType];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (View::Template { parts } | View::TemplateType { parts }) = node.view() else { return };
        let parts: Vec<_> = parts.iter().collect();
        let text_of = |part: Node| if let View::String { value } = part.view() { value.as_str() } else { "" };
        for around in parts.windows(3).step_by(2) {
            let (value, after) = (around[1].skip_parens(), text_of(around[2]));
            let Some(hole) = hole_around(node, around[1]).filter(|&hole| node.source().comments_in(hole).is_empty())
            else {
                continue;
            };
            if parts.len() == 3 && text_of(around[0]).is_empty() && after.is_empty() && is_string(node, value, cx) {
                cx.report(value, "This is a string already, so the template adds nothing.")
                    .fix("Remove the template", || {
                        (grade_of_unwrapping(node, value, cx), Rewrite::unwrap(node, value))
                    });
            } else if is_literal(value)
                && !(node.source().text()[hole.end as usize..].starts_with(['\n', '\r', '\u{2028}', '\u{2029}'])
                    && value.is(Tag::String)
                    && text_of(value).trim().is_empty())
            {
                cx.report(hole, "This literal can be part of the template's text.").fix("Write it as text", || {
                    // With no hole left, the template's type is that of a literal.
                    (Safety::Safe.only_if(parts.len() > 3), inlined(node, &parts, value, hole))
                });
            }
        }
    }
}

fn grade_of_unwrapping<'p>(template: Node<'p>, value: Node<'p>, cx: &Context<'p>) -> Safety {
    let is_constant = matches!(template.with_parens().parent().view(), View::Cast { ty: None, .. });
    // Without the template, a literal type may reach a place that held any string, and a generic call sees that place.
    let keeps_type =
        || cx.type_of(value).is(TypeFlags::STRING) && !value.any_within(&mut |part| infers_result(part, cx));
    Safety::Unsafe.only_if(!is_type(template) && !is_constant && keeps_type() && is_surely_there(value, cx))
}

/// The template with a literal as text in place of its hole.
fn inlined<'p>(template: Node<'p>, parts: &[Node<'p>], value: Node<'p>, hole: Span) -> Option<Rewrite> {
    let text = match value.view() {
        View::String { value } => value.as_str().to_owned(),
        View::Number { value } => value.to_string(),
        View::BigInt { digits } => digits.to_string(),
        View::Regex | View::Template { .. } | View::TemplateType { .. } => return None,
        _ => value.text().to_owned(),
    };
    let source = template.source().text();
    let (before, after) = (Span::new(template.span().start, hole.start).text(source), &source[hole.end as usize..]);
    let text = text.replace('\\', "\\\\").replace('`', "\\`").replace("${", "\\${");
    // Signs on both sides could make a new hole or a longer escape.
    let would_join = (before.ends_with('$') && [&text, after].concat().starts_with('{'))
        || (text.ends_with('$') && after.starts_with('{'))
        || before.ends_with("\\0");
    if would_join || text.contains(|c: char| c.is_control() || c == char::REPLACEMENT_CHARACTER) {
        return None;
    }
    let (mut meant, mut kept, mut at) = (String::new(), Vec::new(), template.span().start);
    for &part in parts.iter().skip(1).step_by(2) {
        let own = hole_around(template, part)?;
        meant += Span::new(at, own.start).text(source);
        at = own.end;
        if own == hole {
            meant += &text;
        } else {
            meant += &format!("${{${}}}", kept.len());
            kept.push(part);
        }
    }
    meant += Span::new(at, template.span().end).text(source);
    Some(Rewrite::reshape(template, &meant, &kept, [Edit::replace(hole, text)])?.inside_token())
}

/// From the `${` to the `}`.
fn hole_around(template: Node, value: Node) -> Option<Span> {
    let start = Span::new(template.span().start, value.span().start).text(value.source().text()).rfind("${")?;
    let end = value.source().find_token(Span::new(value.span().end, template.span().end), "}")?.end;
    Some(Span::new(template.span().start + start as u32, end))
}

fn is_string<'p>(template: Node<'p>, value: Node<'p>, cx: &Context<'p>) -> bool {
    if template.is(Tag::Template) {
        return is_all(cx.type_of(value).constrained(), TypeFlags::STRING_LIKE);
    }
    // In a type, the template turns an enum into its values, and keeps a parameter from being inferred whole.
    let ty = cx.written_type(value);
    !ty.may_be(TypeFlags::PARAM | TypeFlags::ENUM) && is_all(ty.constrained(), TypeFlags::STRING_LIKE)
}

fn is_literal(value: Node) -> bool {
    matches!(
        value.tag(),
        Tag::String
            | Tag::Number
            | Tag::BigInt
            | Tag::Bool
            | Tag::Null
            | Tag::Regex
            | Tag::Template
            | Tag::TemplateType
    ) || matches!(value.view(), View::Keyword { which: Keyword::Null | Keyword::Undefined })
        || ["undefined", "NaN", "Infinity"].iter().any(|name| is_global_path(value, name))
}
