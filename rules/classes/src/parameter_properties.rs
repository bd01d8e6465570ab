use jslint_lint::prelude::*;

const DOCS: &str = r#"
A parameter that also declares a field, or a field that could be declared by one, against the config.

## Example

Reported:

```ts
export class Berth { constructor(readonly depth: number) {} }
```

Accepted:

```ts
export class Berth { readonly depth: number; constructor(depth: number) { this.depth = depth; } }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ParameterProperties {
    /// `class-property` or `parameter-property`.
    prefer: Prefer,
    /// The modifiers to accept all the same, such as `private readonly`.
    allow: Vec<String>,
}

impl Rule for ParameterProperties {
    const META: Meta = Meta::untyped("parameter-properties", Peer::TypeScript, DOCS);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, constructor: Node<'p>, cx: &Context<'p>) {
        if constructor.form() != Some(Form::Constructor) || constructor.is_js() {
            return;
        }
        if self.prefer == Prefer::ClassProperty {
            for param in constructor.params().iter().filter(|&it| it.has(Flags::FIELD) && !self.allows(it)) {
                cx.report(param, "Declare this field in the class.");
            }
            return;
        }
        for name in constructor.body_statements().map_while(stored_name) {
            let param = constructor
                .params()
                .iter()
                .find(|it| it.name_node().is_some_and(|it| it.text() == name) && it.initializer().is_none());
            let field = constructor.parent().members().find(|it| {
                it.is(Tag::Property)
                    && it.static_name() == Some(name)
                    && it.initializer().is_none()
                    && !self.allows(*it)
            });
            if let Some((_, field)) = param
                .zip(field)
                .filter(|(param, field)| param.annotation().map(Node::text) == field.annotation().map(Node::text))
            {
                cx.report(field, format!("Let the parameter `{name}` declare this field."));
            }
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Prefer {
    #[default]
    ClassProperty,
    ParameterProperty,
}

/// The name in `this.name = name`.
fn stored_name(statement: Node) -> Option<&'static str> {
    let View::Statement { expression, .. } = statement.plain() else { return None };
    let View::Assign { target, value, .. } = expression.plain() else { return None };
    value.plain_name().filter(|&name| {
        target.is(Tag::Member)
            && target.static_name() == Some(name)
            && target.accessed_object().is_some_and(|it| it.is(Tag::This))
    })
}

impl ParameterProperties {
    fn allows(&self, member: Node) -> bool {
        let words = [
            (Flags::PUBLIC, "public"),
            (Flags::PROTECTED, "protected"),
            (Flags::PRIVATE, "private"),
            (Flags::READONLY, "readonly"),
        ];
        self.allow
            .contains(&words.into_iter().filter(|it| member.has(it.0)).map(|it| it.1).collect::<Vec<_>>().join(" "))
    }
}
