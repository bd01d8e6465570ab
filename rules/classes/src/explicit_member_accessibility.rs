use jslint_lint::prelude::*;

const DOCS: &str = r#"
A member of a class that does not say `public`, `protected` or `private`, or that says `public` against the config.

## Example

Reported:

```ts
export class Berth { depth = 4; }
```

Accepted:

```ts
export class Berth { public depth = 4; }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ExplicitMemberAccessibility {
    /// `explicit`, `no-public` or `off`.
    accessibility: Style,
    /// The same, for `accessors`, `constructors`, `methods`, `parameterProperties` or `properties`.
    overrides: Overrides,
    /// The methods to accept.
    ignored_method_names: Vec<String>,
}

impl Rule for ExplicitMemberAccessibility {
    const META: Meta = Meta::untyped("explicit-member-accessibility", Peer::TypeScript, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Class];

    fn check<'p>(&self, class: Node<'p>, cx: &Context<'p>) {
        let fields = class.members().flat_map(|it| it.params().iter()).filter(|param| param.has(Flags::FIELD));
        for member in class.members().chain(fields).filter(|it| !it.has(Flags::FROM_DOC)) {
            let label = member.member_label().unwrap_or_default();
            let own = match (member.tag(), member.form()) {
                _ if member.name_node().is_some_and(|key| key.text().starts_with('#')) => continue,
                (Tag::Param, _) => self.overrides.parameter_properties,
                (Tag::Property, _) => self.overrides.properties,
                _ if self.ignored_method_names.iter().any(|it| it == label) => continue,
                (_, Some(Form::Constructor)) => self.overrides.constructors,
                (_, Some(Form::Getter | Form::Setter)) => self.overrides.accessors,
                (_, Some(Form::Method)) => self.overrides.methods,
                _ => continue,
            };
            let head = Span::new(member.undecorated_start(), member.key_span().end);
            match own.unwrap_or(self.accessibility) {
                Style::Explicit if member.is_js() || !member.has(Flags::PUBLIC | Flags::PROTECTED | Flags::PRIVATE) => {
                    let add = |flag, word| {
                        (!member.is_js()).then(|| Rewrite::add_modifier(member, flag, [Edit::insert(head.start, word)]))
                    };
                    cx.report(head, "This member does not say who may use it.")
                        .suggest("Make it `public`", || add(Flags::PUBLIC, "public "))
                        .suggest("Make it `private`", || add(Flags::PRIVATE, "private "));
                }
                Style::NoPublic
                    if member.has(Flags::PUBLIC)
                        && (!member.is(Tag::Param) || member.has(Flags::READONLY))
                        && let Some(keyword) = cx.source.find_token(head, "public") =>
                {
                    let end = head.end - cx.text(Span::new(keyword.end, head.end)).trim_start().len() as u32;
                    cx.report(keyword, "A member is public without this.").fix("Remove `public`", || {
                        (
                            Safety::Safe,
                            Rewrite::drop_modifier(
                                member,
                                Flags::PUBLIC,
                                [Edit::delete(Span::new(keyword.start, end))],
                            ),
                        )
                    });
                }
                _ => {}
            }
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Style {
    #[default]
    Explicit,
    NoPublic,
    Off,
}
#[derive(Clone, Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct Overrides {
    accessors: Option<Style>,
    constructors: Option<Style>,
    methods: Option<Style>,
    parameter_properties: Option<Style>,
    properties: Option<Style>,
}
