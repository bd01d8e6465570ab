use jslint_lint::prelude::*;

const DOCS: &str = r#"
An optional parameter in the type of a callback.

It means "may not be given", and is often written to mean "need not be read". A callback can always leave out the
parameters that it does not need.

## Example

Reported:

```ts
declare function each(visit: (name: string, index?: number) => void): void;
```

Accepted:

```ts
declare function each(visit: (name: string, index: number) => void): void;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoOptionalCallbackParam {}

impl Rule for NoOptionalCallbackParam {
    const META: Meta = Meta::typed("no-optional-callback-param", DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Param];

    fn check<'p>(&self, param: Node<'p>, cx: &Context<'p>) {
        let callback = param.parent();
        if !param.has(Flags::OPTIONAL) || callback.form() != Some(Form::FunctionType) {
            return;
        }
        let is_wrapper =
            |node: &Node| matches!(node.tag(), Tag::Paren | Tag::UnionType | Tag::NullableType | Tag::OptionalType);
        let is_callback =
            callback.ancestors().find(|ancestor| !is_wrapper(ancestor)).is_some_and(|node| match node.view() {
                View::Param { .. } => true,
                View::TypeAlias { .. } => node.text().starts_with("@callback"),
                _ => false,
            });
        let Some(name) = param.name_node().filter(|_| is_callback) else { return };
        let mark = Span::new(name.span().end, name.span().end + 1);
        let follows_optional =
            callback.params().iter().take_while(|&node| node != param).any(|node| node.has(Flags::OPTIONAL));
        cx.report(
            param,
            format!("This says that the callback may be called without `{}`.", name.name().unwrap_or(known::EMPTY)),
        )
        .help("If it is always given, make it required: callbacks can still leave it out.")
        .suggest("Make it required", || {
            (cx.text(mark) == "?" && !follows_optional)
                .then(|| Rewrite::drop_modifier(param, Flags::OPTIONAL, [Edit::delete(mark)]))
        });
    }
}
