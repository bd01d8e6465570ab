use jslint_lint::prelude::*;

const DOCS: &str = r#"
A method in an object type where the config wants a property, whose parameters the compiler checks more strictly. Or the
other way round.

## Example

Reported:

```ts
export interface Berth { fits(draught: number): boolean }
```

Accepted:

```ts
export interface Berth { fits: (draught: number) => boolean }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct MethodSignatureStyle {
    /// `property` or `method`.
    style: Style,
}

impl Rule for MethodSignatureStyle {
    const META: Meta = Meta::untyped("method-signature-style", Peer::TypeScript, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Function, Tag::Property];

    fn read(array: OptionArray) -> OptionArray {
        array.value("style")
    }

    fn check<'p>(&self, member: Node<'p>, cx: &Context<'p>) {
        if !matches!(member.parent().tag(), Tag::Interface | Tag::TypeLiteral) {
            return;
        }
        let Some(key) = member.name_node().map(|_| key_text(member)) else { return };
        let end =
            member.text().rmatches([';', ',']).next().filter(|&it| member.text().ends_with(it)).unwrap_or_default();
        match (self.style, member.annotation().map(Node::bare)) {
            (Style::Property, _) if member.form() == Some(Form::Method) => drop(
                cx.report(member, "Write this method as a property.")
                    .fix("Write a property", || (Safety::Suggestion, as_property(member, key, end))),
            ),
            (Style::Method, Some(ty)) if member.is(Tag::Property) && ty.form() == Some(Form::FunctionType) => {
                let rewrite = || {
                    Rewrite::retype(
                        member,
                        [],
                        format!(
                            "{}{}: {}{end}",
                            key.trim_start_matches("readonly "),
                            signature_of(ty).0,
                            signature_of(ty).1
                        ),
                    )
                };
                let report = cx.report(member, "Write this property as a method.");
                if member.has(Flags::READONLY) {
                    report.suggest("Write a method", rewrite)
                } else {
                    report.fix("Write a method", || (Safety::Safe, rewrite()))
                };
            }
            _ => {}
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Style {
    #[default]
    Property,
    Method,
}

/// With its brackets and its `?`.
fn key_text(member: Node<'_>) -> &str {
    let end = if member.is(Tag::Function) {
        member.function_span().start
    } else {
        member.annotation().map_or(member.span().end, |ty| member.source().token_before(ty.span().start).span.start)
    };
    member.source().slice(Span::new(member.span().start, end)).trim_end()
}

/// The parameters with any type parameters, and the result.
fn signature_of(function: Node<'_>) -> (&str, &str) {
    (
        function.source().slice(Span::new(function.function_span().start, function.params_span().end)),
        function.annotation().map_or("any", Node::text),
    )
}

fn as_property(method: Node, key: &str, end: &str) -> Option<Rewrite> {
    let overloads: Vec<_> =
        method.parent().members().filter(|&it| it.form() == Some(Form::Method) && key_text(it) == key).collect();
    let returns_this = |it: &Node| {
        it.annotation()
            .is_some_and(|ty| ty.any_within(&mut |part| matches!(part.view(), View::Keyword { which: Keyword::This })))
    };
    if overloads.first() != Some(&method)
        || overloads.iter().any(returns_this)
        || method.ancestors().any(|outer| outer.is(Tag::Namespace))
    {
        return None;
    }
    let ty = |&it: &Node| {
        let (params, result) = signature_of(it);
        if overloads.len() > 1 { format!("({params} => {result})") } else { format!("{params} => {result}") }
    };
    let first = Rewrite::retype(
        method,
        [],
        format!("{key}: {}{end}", overloads.iter().map(ty).collect::<Vec<_>>().join(" & ")),
    )?;
    let removal = |&other: &Node| {
        Rewrite::rebuild(
            other,
            [],
            [Edit::delete(Span::new(other.span().start, other.source().token_after(other.span().end).span.start))],
        )
    };
    Some(overloads[1..].iter().map(removal).fold(first, Rewrite::and))
}
