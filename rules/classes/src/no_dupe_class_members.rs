use jslint_lint::prelude::*;

const DOCS: &str = r#"
Two members of a class with one name. The later one replaces the earlier.

## Example

Reported:

```js
export class Berth { depth() { return 1; } depth() { return 2; } }
```

Accepted:

```js
export class Berth { depth() { return 1; } static depth() { return 2; } }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoDupeClassMembers {
    #[serde(skip)]
    is_eslints: bool,
}

impl Rule for NoDupeClassMembers {
    const META: Meta = Meta::untyped("no-dupe-class-members", Peer::Both, DOCS);
    const NODES: &[Tag] = &[Tag::Class];

    fn into_eslints(self) -> Self {
        Self { is_eslints: true }
    }

    fn check<'p>(&self, class: Node<'p>, cx: &Context<'p>) {
        let mut seen = jslint_lint::members::Taken::default();
        let is_real = |member: &Node| {
            (member.is(Tag::Property) || member.is_function())
                && !member.has(Flags::ABSTRACT | Flags::ACCESSOR | Flags::FROM_DOC)
        };
        for member in class.members().filter(|it| {
            is_real(it) && (self.is_eslints || !it.has_computed_key()) && it.form() != Some(Form::Constructor)
        }) {
            if let Some(name) = member.static_name().filter(|name| !seen.add(name, member)) {
                cx.report(member.key_span(), format!("The class has a member `{name}` already."));
            }
        }
    }
}
