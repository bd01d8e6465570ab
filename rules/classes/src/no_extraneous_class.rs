use jslint_lint::prelude::*;

const DOCS: &str = r#"
A class that is empty, or has only static members or only a constructor.

## Example

Reported:

```ts
export class Tides { static high = 4; }
```

Accepted:

```ts
export const tides = { high: 4 };
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoExtraneousClass {
    /// Accept one with only a constructor.
    allow_constructor_only: bool,
    /// Accept an empty one.
    allow_empty: bool,
    /// Accept one with only static members.
    allow_static_only: bool,
    /// Accept one that has a decorator.
    allow_with_decorator: bool,
}

impl Rule for NoExtraneousClass {
    const META: Meta = Meta::untyped("no-extraneous-class", Peer::TypeScript, DOCS);
    const NODES: &[Tag] = &[Tag::Class];

    fn check<'p>(&self, class: Node<'p>, cx: &Context<'p>) {
        let is_constructor = |member: Node| {
            member.form() == Some(Form::Constructor) && !member.params().iter().any(|it| it.has(Flags::FIELD))
        };
        let is_static = |member: Node| member.has(Flags::STATIC) || member.form() == Some(Form::StaticBlock);
        let (fault, is_allowed) = match () {
            _ if class.base().is_some() || (self.allow_with_decorator && !class.decorators().is_empty()) => return,
            _ if class.members().next().is_none() => ("is empty", self.allow_empty),
            _ if class.members().all(is_constructor) => ("has only a constructor", self.allow_constructor_only),
            _ if class.members().all(|it| is_constructor(it) || is_static(it)) => {
                ("has only static members", self.allow_static_only)
            }
            _ => return,
        };
        if !is_allowed {
            cx.report(
                class.name_node().filter(|_| !class.has(Flags::EXPRESSION)).unwrap_or(class),
                format!("This class {fault}."),
            );
        }
    }
}
