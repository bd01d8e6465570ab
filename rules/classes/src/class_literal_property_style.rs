use jslint_lint::prelude::*;
use rustc_hash::FxHashSet;

const DOCS: &str = r#"
A getter that only returns a literal where the config wants a `readonly` field, or the other way round.

## Example

Reported:

```ts
export class Berth { get depth() { return 4; } }
```

Accepted:

```ts
export class Berth { readonly depth = 4; }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ClassLiteralPropertyStyle {
    /// `fields` or `getters`.
    style: Style,
}

impl Rule for ClassLiteralPropertyStyle {
    const META: Meta = Meta::untyped("class-literal-property-style", Peer::TypeScript, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Class];

    fn read(array: OptionArray) -> OptionArray {
        array.value("style")
    }

    fn check<'p>(&self, class: Node<'p>, cx: &Context<'p>) {
        let name_of = |member: Node| jslint_lint::constants::member_name(member.name_node()?);
        let setters: FxHashSet<_> =
            class.members().filter(|it| it.form() == Some(Form::Setter)).filter_map(name_of).collect();
        for member in class.members().filter(|it| !it.has(Flags::OVERRIDE | Flags::DECLARE)) {
            let value = match (self.style, member.body_statements().next().map(Node::plain)) {
                (Style::Fields, Some(View::Return { value }))
                    if member.form() == Some(Form::Getter)
                        && !name_of(member).is_some_and(|name| setters.contains(name)) =>
                {
                    value
                }
                (Style::Getters, _)
                    if member.is(Tag::Property)
                        && member.has(Flags::READONLY)
                        && !member.is_js()
                        && !is_set_in_constructor(member) =>
                {
                    member.initializer()
                }
                _ => None,
            };
            let Some(value) = value.filter(|it| {
                it.is_literal()
                    || it.is(Tag::String)
                    || matches!(it.view(), View::Tagged { args, .. } if args.len() == 1)
            }) else {
                continue;
            };
            let modifiers = [
                (Flags::PUBLIC, "public "),
                (Flags::PROTECTED, "protected "),
                (Flags::PRIVATE, "private "),
                (Flags::STATIC, "static "),
            ];
            let prefix = modifiers.map(|(flag, word)| if member.has(flag) { word } else { "" }).concat();
            let key = if member.has_computed_key() {
                format!("[{}]", cx.text(member.key_span()))
            } else {
                cx.text(member.key_span()).to_owned()
            };
            let (what, text) = match self.style {
                Style::Fields => ("a `readonly` field", format!("{prefix}readonly {key} = {};", value.text())),
                Style::Getters => ("a getter", format!("{prefix}get {key}() {{ return {}; }}", value.text())),
            };
            cx.report(member.key_span(), format!("Write this as {what}."))
                .suggest("Rewrite it", || (!member.is_js()).then(|| Rewrite::retype(member, [value], text))?);
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Style {
    #[default]
    Fields,
    Getters,
}

fn is_set_in_constructor(field: Node) -> bool {
    let sets_it = |part: Node| {
        part.has(Flags::TARGET)
            && part.accessed_object().is_some_and(|it| it.is(Tag::This))
            && part.static_name() == field.static_name()
    };
    field.parent().members().any(|it| it.form() == Some(Form::Constructor) && it.any_own(&mut |part| sets_it(part)))
}
