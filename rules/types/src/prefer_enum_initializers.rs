use jslint_lint::prelude::*;

const DOCS: &str = r#"
A member of an enum with no value of its own, which changes when members are added before it.

## Example

Reported:

```ts
export enum Side { Port, Starboard }
```

Accepted:

```ts
export enum Side { Port = 0, Starboard = 1 }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferEnumInitializers {}

impl Rule for PreferEnumInitializers {
    const META: Meta = Meta::untyped("prefer-enum-initializers", Peer::TypeScript, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::EnumMember];

    fn check<'p>(&self, member: Node<'p>, cx: &Context<'p>) {
        if member.initializer().is_some() {
            return;
        }
        let write = |value: String| Rewrite::extend(member, [Edit::insert(member.span().end, format!(" = {value}"))]);
        cx.report(member, format!("`{}` has no value of its own.", member.text()))
            .suggest("Give it its position", || {
                member.parent().items().position(member).map(|position| write(position.to_string()))
            })
            .suggest("Give it its name", || member.static_name().map(|name| write(cx.source.quoted(name))));
    }
}
