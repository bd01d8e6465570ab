use jslint_lint::prelude::*;

const DOCS: &str = r#"
A method that does not use `this`.

## Example

Reported:

```js
export class Berth { depth() { return 4; } }
```

Accepted:

```js
export class Berth { static depth() { return 4; } }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ClassMethodsUseThis {
    /// The names to accept.
    except_methods: Vec<String>,
    /// Also check a field whose value is a function.
    enforce_for_class_fields: bool,
    /// Accept a member with `override`.
    ignore_override_methods: bool,
    /// In a class with `implements`, accept `all` members, or its `public-fields`.
    ignore_classes_with_implements: Option<Exemption>,
    /// typescript-eslint's name for that. It takes `true` for `all`.
    ignore_classes_that_implement_an_interface: Option<Exemption>,
}

impl Default for ClassMethodsUseThis {
    fn default() -> Self {
        ClassMethodsUseThis {
            except_methods: Vec::new(),
            enforce_for_class_fields: true,
            ignore_override_methods: false,
            ignore_classes_with_implements: None,
            ignore_classes_that_implement_an_interface: None,
        }
    }
}

impl Rule for ClassMethodsUseThis {
    const META: Meta = Meta::untyped("class-methods-use-this", Peer::Both, DOCS);
    const NODES: &[Tag] = &[Tag::Class];

    fn check<'p>(&self, class: Node<'p>, cx: &Context<'p>) {
        let implements = class.interfaces().iter().any(|it| !it.has(Flags::FROM_DOC));
        let exemption = self
            .ignore_classes_with_implements
            .as_ref()
            .or(self.ignore_classes_that_implement_an_interface.as_ref())
            .filter(|_| implements);
        for member in class.members().filter(|it| !it.has(Flags::STATIC) && it.form() != Some(Form::Constructor)) {
            let field = member
                .initializer()
                .map(Node::bare)
                .filter(|value| self.enforce_for_class_fields && value.is_function());
            let Some(function) = field.or(member.is_function().then_some(member)) else { continue };
            let label = member.member_label().filter(|_| !member.has_computed_key());
            let is_exempt = match exemption {
                Some(Exemption::Whether(true) | Exemption::Named(Members::All)) => true,
                Some(Exemption::Named(Members::PublicFields)) => {
                    !member.has(Flags::PRIVATE | Flags::PROTECTED) && !label.is_some_and(|it| it.starts_with('#'))
                }
                _ => false,
            };
            if is_exempt
                || (self.ignore_override_methods && member.has(Flags::OVERRIDE))
                || self.except_methods.iter().any(|it| label == Some(it))
            {
                continue;
            }
            let owner = if function.is_arrow() { member } else { function };
            if !function
                .any_within(&mut |part| matches!(part.tag(), Tag::This | Tag::Super) && part.this_owner() == owner)
            {
                cx.report(function.head_span(), format!("{} does not use `this`.", function.described()));
            }
        }
    }
}

#[derive(Clone, Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
enum Exemption {
    Whether(bool),
    Named(Members),
}
#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Members {
    #[default]
    All,
    PublicFields,
}
