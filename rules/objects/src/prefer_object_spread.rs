use jslint_lint::prelude::*;

const DOCS: &str = r#"
`Object.assign` on a new object, where a spread would do.

## Example

Reported:

```js
export const copy = Object.assign({}, process.env);
```

Accepted:

```js
export const copy = { ...process.env };
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferObjectSpread {}

impl Rule for PreferObjectSpread {
    const META: Meta = Meta::untyped("prefer-object-spread", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Call];
    const NAMES: &[&str] = &["assign"];

    fn check<'p>(&self, call: Node<'p>, cx: &Context<'p>) {
        let Some((_, args)) = call
            .call_parts()
            .filter(|&(callee, _)| callee.static_name() == Some("assign") && cx.means_global(callee, "Object.assign"))
        else {
            return;
        };
        let has_accessor = |it: Node| {
            it.is(Tag::Object) && it.members().any(|member| matches!(member.form(), Some(Form::Getter | Form::Setter)))
        };
        if !args.first().is_some_and(|it| it.is(Tag::Object))
            || args.iter().any(|it| it.is(Tag::Spread))
            || (args.len() > 1 && args.iter().any(has_accessor))
        {
            return;
        }
        // The compiler gives a spread another type than it gives that call.
        cx.report(call, "Write an object literal in place of `Object.assign`.")
            .fix("Write a literal", || (Safety::Suggestion, as_literal(call, args)));
    }
}

fn as_literal<'p>(call: Node<'p>, args: Nodes<'p>) -> Option<Rewrite> {
    let source = call.source();
    let inside = source.brackets_ending_at(call.span().end);
    let (mut text, mut end) = ("{".to_owned(), inside.start + 1);
    for argument in args.iter() {
        let whole = argument.wrapped().span_with_casts();
        text += source.slice(Span::new(end, whole.start));
        end = whole.end;
        if !argument.is(Tag::Object) {
            let is_loose = matches!(argument.tag(), Tag::Assign | Tag::Conditional) || argument.is_arrow();
            text += &if is_loose && !argument.is_parenthesized() {
                format!("...({})", argument.text())
            } else {
                format!("...{}", source.slice(whole))
            };
            continue;
        }
        let members = source.slice(Span::new(argument.span().start + 1, argument.span().end - 1));
        text += if argument.has_comments() { members } else { members.trim() };
        // The comma after the argument would be one too many.
        let next = source.token_after(whole.end);
        if next.is(",") && (argument.items().is_empty() || source.token_before(argument.span().end - 1).is(",")) {
            end = next.span.end;
        }
    }
    text += &format!("{}}}", source.slice(Span::new(end, inside.end - 1)));
    let starts_statement =
        call.ancestors().take_while(|it| it.span().start == call.span().start).any(|it| it.is(Tag::Statement));
    let is_bare = call.is_parenthesized()
        || (!starts_statement
            && matches!(
                call.parent().tag(),
                Tag::Variable | Tag::Array | Tag::Return | Tag::Call | Tag::Property | Tag::Assign
            ));
    let kept = args.iter().flat_map(|it| if it.is(Tag::Object) { it.members().collect() } else { vec![it] });
    Rewrite::retype(call, kept, if is_bare { text } else { format!("({text})") })
}
