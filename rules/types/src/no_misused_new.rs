use jslint_lint::prelude::*;

const DOCS: &str = r#"
`new` in a class or an interface, or `constructor` in an interface, written as if it declared a constructor.

## Example

Reported:

```ts
export interface Berth { new (): Berth }
```

Accepted:

```ts
export interface BerthClass { new (): object }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoMisusedNew {}

impl Rule for NoMisusedNew {
    const META: Meta = Meta::untyped("no-misused-new", Peer::TypeScript, DOCS);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, member: Node<'p>, cx: &Context<'p>) {
        let owner = member.parent();
        let gives_owner = || matches!(member.written_type().map(Node::plain), Some(View::TypeRef { name, .. }) if Some(name.text()) == owner.name_node().map(Node::text));
        let fault = match (owner.tag(), member.form()) {
            (Tag::Class, Some(Form::Method))
                if member.body().is_none() && member.static_name() == Some("new") && gives_owner() =>
            {
                "A class declares its constructor as `constructor`."
            }
            (Tag::Interface, Some(Form::ConstructSignature)) if gives_owner() => {
                "This says that each instance can be called with `new`."
            }
            (Tag::Interface | Tag::TypeLiteral, Some(Form::Method)) if member.static_name() == Some("constructor") => {
                "A type has no constructor. This declares a method."
            }
            _ => return,
        };
        cx.report(member, fault);
    }
}
