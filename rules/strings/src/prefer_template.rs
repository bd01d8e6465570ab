use jslint_lint::prelude::*;

const DOCS: &str = r#"
A string that is built with `+`, where a template would do.

`+` asks an object for `valueOf`, and a template for `toString`. So the fix is a suggestion, and under `useTypes` an
unsafe fix where each part is a string, a number or a boolean.

## Example

Reported:

```js
export const greet = (name) => "Hello, " + name;
```

Accepted:

```js
export const greet = (name) => `Hello, ${name}`;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferTemplate {}

impl Rule for PreferTemplate {
    const META: Meta = Meta::untyped("prefer-template", Peer::Eslint, DOCS).fix(Safety::Safe).may_use_types();
    const NODES: &[Tag] = &[Tag::Binary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.binary_op() != Some(BinaryOp::Add) || node.holder().binary_op() == Some(BinaryOp::Add) {
            return;
        }
        let operands = node.operands_of(BinaryOp::Add);
        if !operands.iter().any(|it| it.is_text()) || operands.iter().all(|it| it.is_text()) {
            return;
        }
        cx.report(node, "Build this string with a template.").fix("Write a template", || {
            let is_proven =
                operands.iter().all(|&it| it.is_text() || jslint_lint::with_types::primitive_kind(it, cx).is_some());
            let has_old_escape = operands.iter().any(|&it| {
                crate::escapes::in_quotes(it)
                    .any(|(_, rest)| matches!(rest.as_bytes(), [b'1'..=b'9', ..] | [b'0', b'0'..=b'9', ..]))
            });
            let kept = operands.iter().copied().filter(|it| !it.is_text());
            (
                Safety::Unsafe.only_if(is_proven),
                (!has_old_escape).then(|| Rewrite::retype(node, kept, template_of(node, "", ""))).flatten(),
            )
        });
    }
}

fn has_text(part: Node) -> bool {
    part.operands_of(BinaryOp::Add).into_iter().any(Expressions::is_text)
}

/// `before` and `after` are the comments and the white space that go into the first and the last hole.
fn template_of(part: Node, before: &str, after: &str) -> String {
    let (left, right) = match part.plain() {
        View::Binary { op: BinaryOp::Add, left, right } if has_text(part) => (left, right),
        _ if part.is_quoted() => return format!("`{}`", for_template(part.text())),
        _ if part.is_text() => return part.text().to_owned(),
        _ => {
            return format!(
                "`${{{before}{}{after}}}`",
                if part.wrapped().is(Tag::Paren) { part } else { part.wrapped() }.text_with_casts()
            );
        }
    };
    let (source, plus) = (part.source(), part.operator_span());
    let gaps =
        [left.wrapped().span().until(plus), plus.until(right.wrapped().span_with_casts())].map(|gap| source.slice(gap));
    let comments = if gaps.concat().trim().is_empty() { String::new() } else { gaps.concat() };
    let ends_in_hole = left.operands_of(BinaryOp::Add).last().is_some_and(|last| !last.is_text());
    let starts_with_hole = right.operands_of(BinaryOp::Add).first().is_some_and(|first| !first.is_text());
    let (first, second) = match ends_in_hole {
        true => (template_of(left, before, &comments), template_of(right, "", after)),
        false => {
            (template_of(left, before, ""), template_of(right, if starts_with_hole { &comments } else { "" }, after))
        }
    };
    let is_joinable = ends_in_hole || starts_with_hole || first.ends_with("}`") || second.starts_with("`${");
    if is_joinable {
        format!("{}{}", &first[..first.len() - 1], &second[1..])
    } else {
        format!("{first}{}+{}{second}", gaps[0], gaps[1])
    }
}

/// What stands between the quotes, with the escapes that a template needs and without those that it does not.
fn for_template(quoted: &str) -> String {
    let (quote, inner) = (quoted.chars().next(), &quoted[1..quoted.len() - 1]);
    let (mut text, mut letters) = (String::new(), inner.chars());
    while let Some(letter) = letters.next() {
        match letter {
            '\\' => {
                let escaped = letters.next();
                text.extend((escaped != quote).then_some('\\').into_iter().chain(escaped));
            }
            '`' => text += "\\`",
            '$' if letters.as_str().starts_with('{') => text += "\\$",
            _ => text.push(letter),
        }
    }
    text
}
