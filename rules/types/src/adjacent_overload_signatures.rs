use jslint_lint::prelude::*;
use rustc_hash::FxHashSet;

const DOCS: &str = r#"
Overloads of one function that do not stand together.

## Example

Reported:

```ts
export interface Berth { fits(draught: number): boolean; name: string; fits(ship: object): boolean }
```

Accepted:

```ts
export interface Berth { fits(draught: number): boolean; fits(ship: object): boolean; name: string }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct AdjacentOverloadSignatures {
    /// Do not hold a getter and a setter together.
    ignore_accessors: bool,
}

impl Rule for AdjacentOverloadSignatures {
    const META: Meta = Meta::untyped("adjacent-overload-signatures", Peer::TypeScript, DOCS);
    const NODES: &[Tag] = &[Tag::File, Tag::Block, Tag::Namespace, Tag::Class, Tag::Interface, Tag::TypeLiteral];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.is_js() && !node.is(Tag::Class) {
            return;
        }
        let (mut seen, mut previous) = (FxHashSet::default(), None);
        for member in node.members() {
            let name = match member.form() {
                Some(Form::Getter | Form::Setter) if self.ignore_accessors => None,
                Some(Form::CallSignature) => Some("()"),
                Some(Form::ConstructSignature) => Some("new()"),
                Some(Form::StaticBlock) | None => None,
                _ => member.member_label().or(member.name_node().map(Node::text)),
            };
            let key = name.filter(|_| !member.has(Flags::ABSTRACT | Flags::FROM_DOC)).map(|name| {
                (name, member.has(Flags::STATIC), member.name_node().is_some_and(|it| it.text().starts_with('#')))
            });
            if let Some((name, ..)) = key.filter(|&it| !seen.insert(it) && key != previous) {
                cx.report(member.statement_span(), format!("This belongs next to the other signatures of `{name}`."));
            }
            previous = key;
        }
    }
}
