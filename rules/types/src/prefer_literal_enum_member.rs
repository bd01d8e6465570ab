use jslint_lint::prelude::*;

const DOCS: &str = r#"
A member of an enum whose value is worked out, and no literal.

## Example

Reported:

```ts
const depth = 4; export enum Size { Deep = depth }
```

Accepted:

```ts
export enum Size { Deep = 4 }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct PreferLiteralEnumMember {
    /// Accept bitwise operators on literals and on the enum's own members.
    allow_bitwise_expressions: bool,
}

impl Rule for PreferLiteralEnumMember {
    const META: Meta = Meta::untyped("prefer-literal-enum-member", Peer::TypeScript, DOCS);
    const NODES: &[Tag] = &[Tag::EnumMember];

    fn check<'p>(&self, member: Node<'p>, cx: &Context<'p>) {
        if member.initializer().is_some_and(|value| !self.accepts(value.bare(), None, member.parent())) {
            cx.report(member.key_span(), "The value of this member is no literal.");
        }
    }
}

impl PreferLiteralEnumMember {
    /// `operation` is the bitwise one that the value is a part of.
    fn accepts<'p>(&self, value: Node<'p>, operation: Option<Node<'p>>, owner: Node<'p>) -> bool {
        let is_own = |name: Option<&str>| {
            operation.is_some() && name.is_some() && owner.items().iter().any(|it| it.static_name() == name)
        };
        match value.plain() {
            View::Unary { op: UnaryOp::Minus | UnaryOp::Plus, operand } => self.accepts(operand, operation, owner),
            View::Unary { op: UnaryOp::Complement, operand } => {
                self.allow_bitwise_expressions && self.accepts(operand, Some(value), owner)
            }
            View::Binary { op, left, right } => {
                self.allow_bitwise_expressions
                    && matches!(op.text(), "&" | "|" | "^" | "<<" | ">>" | ">>>")
                    && [left, right].iter().all(|&it| self.accepts(it, Some(value), owner))
            }
            View::Ident { name } => is_own(Some(name.as_str())),
            View::Member { object, .. } | View::Index { object, .. } => {
                object.name() == owner.name() && is_own(value.static_name())
            }
            _ => value.is_literal() || value.is(Tag::String),
        }
    }
}
