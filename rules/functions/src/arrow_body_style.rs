use jslint_lint::prelude::*;

const DOCS: &str = r#"
An arrow function whose body has braces, or lacks them, against the config.

## Example

Reported:

```js
export const double = (size) => { return size * 2; };
```

Accepted:

```js
export const double = (size) => size * 2;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ArrowBodyStyle {
    /// `as-needed` asks for no braces around a lone `return`. `always` and `never` say it of every body.
    when: When,
    /// With `as-needed`, ask for braces and a `return` around an object.
    require_return_for_object_literal: bool,
}

impl Rule for ArrowBodyStyle {
    const META: Meta = Meta::untyped("arrow-body-style", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Function];

    fn read(array: OptionArray) -> OptionArray {
        array.value("when").object()
    }

    fn check<'p>(&self, arrow: Node<'p>, cx: &Context<'p>) {
        let Some(body) = arrow.body().filter(|_| arrow.is_arrow()) else { return };
        let wants_braces = |value: Node| {
            self.when == When::Always || (self.require_return_for_object_literal && value.bare().is(Tag::Object))
        };
        if !body.is(Tag::Block) {
            if wants_braces(body) {
                cx.report(body.bare(), "This body needs braces and a `return`.").fix("Add them", || {
                    let (span, value) = (
                        body.span_with_casts(),
                        if body.skip_parens().is(Tag::Object) && !body.has_comments() {
                            body.skip_parens()
                        } else {
                            body
                        },
                    );
                    (
                        Safety::Safe,
                        Rewrite::rebuild(
                            body,
                            [body],
                            [Edit::replace(span, format!("{{ return {}; }}", value.text_with_casts()))],
                        ),
                    )
                });
            }
            return;
        }
        let value = match body.sole_statement().map(Node::view) {
            Some(View::Return { value }) if !value.is_some_and(wants_braces) && self.when != When::Always => value,
            _ if self.when == When::Never => None,
            _ => return,
        };
        cx.report(body, "This body needs no braces.")
            .fix("Remove the braces", || (Safety::Safe, value.and_then(|value| without_braces(body, value))));
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum When {
    #[default]
    AsNeeded,
    Always,
    Never,
}

fn without_braces<'p>(body: Node<'p>, value: Node<'p>) -> Option<Rewrite> {
    let (source, span) = (body.source(), value.span_with_casts());
    let next = source.token_after(body.span().end).text;
    if next.starts_with(['(', '[', '/', '`', '+', '-']) {
        return None;
    }
    let is_in_loop_head =
        body.ancestors().any(|outer| matches!(outer.parent().view(), View::For { init, .. } if init == Some(outer)));
    let needs_parens = value.text().starts_with('{')
        || matches!(value.view(), View::Binary { op: BinaryOp::Comma, .. })
        || (is_in_loop_head
            && !value.is(Tag::Paren)
            && value.any_within(&mut |part| part.binary_op() == Some(BinaryOp::In)));
    let [before, after] = [Span::new(body.span().start, span.start), Span::new(span.end, body.span().end)]
        .map(|gap| source.comments_as_prefix(gap));
    let (open, close) = if needs_parens { ("(", ")") } else { ("", "") };
    let gap = if after.is_empty() { "" } else { " " };
    Some(Rewrite::rebuild(
        body,
        [value],
        [Edit::replace(body.span(), format!("{before}{open}{}{close}{gap}{after}", source.slice(span)))],
    ))
}
