use jslint_lint::prelude::*;

const DOCS: &str = r#"
`extends any` or `extends unknown` on a type parameter, which every type meets.

## Example

Reported:

```ts
export type Box<T extends unknown> = { value: T };
```

Accepted:

```ts
export type Box<T> = { value: T };
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnnecessaryTypeConstraint {}

impl Rule for NoUnnecessaryTypeConstraint {
    const META: Meta = Meta::untyped("no-unnecessary-type-constraint", Peer::TypeScript, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::TypeParam];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::TypeParam { name, constraint: Some(constraint), default } = node.view() else { return };
        if !matches!(constraint.plain(), View::Keyword { which: Keyword::Any | Keyword::Unknown })
            || matches!(node.parent().tag(), Tag::MappedType | Tag::InferType)
        {
            return;
        }
        cx.report(node, format!("Every type extends `{}`.", constraint.text())).suggest(
            "Remove the constraint",
            || {
                // Without a comma, `<T>` would start an element.
                let needs_comma = node.parent().is_arrow()
                    && default.is_none()
                    && node.token_after().is(">")
                    && cx.source.path().extension().is_some_and(|it| it != "ts");
                Rewrite::remove(
                    constraint,
                    [Edit::replace(
                        Span::new(name.span().end, constraint.span().end),
                        if needs_comma { "," } else { "" },
                    )],
                )
            },
        );
    }
}
