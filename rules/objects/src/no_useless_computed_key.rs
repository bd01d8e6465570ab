use jslint_lint::prelude::*;

const DOCS: &str = r#"
A key in brackets that is a plain string or number.

## Example

Reported:

```js
export const berth = { ["depth"]: 4 };
```

Accepted:

```js
export const berth = { depth: 4 };
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUselessComputedKey {
    /// Also check classes.
    enforce_for_class_members: bool,
}

impl Default for NoUselessComputedKey {
    fn default() -> Self {
        NoUselessComputedKey { enforce_for_class_members: true }
    }
}

impl Rule for NoUselessComputedKey {
    const META: Meta = Meta::untyped("no-useless-computed-key", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Property, Tag::Function, Tag::Element];

    fn check<'p>(&self, member: Node<'p>, cx: &Context<'p>) {
        let key = if let View::Element { key, .. } = member.view() { key } else { member.name_node() };
        let Some(key) = key.filter(|key| matches!(key.tag(), Tag::Key | Tag::ComputedKey) && member.has_computed_key())
        else {
            return;
        };
        let literal = if let View::ComputedKey { expression } = key.plain() { expression } else { key };
        let is_plain = literal.text().starts_with(|it: char| it.is_ascii_digit() || "'\".".contains(it))
            && matches!(literal.tag(), Tag::Key | Tag::String | Tag::Number)
            && !literal.text().ends_with('n');
        let is_needed = match (member.parent().tag(), member.static_name()) {
            (Tag::Object, Some("__proto__")) => !member.has(Flags::TARGET),
            (Tag::Class, _) if !self.enforce_for_class_members || member.has(Flags::ABSTRACT) => true,
            (Tag::Class, Some("constructor")) => member.is(Tag::Property) || !member.has(Flags::STATIC),
            (Tag::Class, Some("prototype")) => member.has(Flags::STATIC),
            (parent, _) => matches!(parent, Tag::Interface | Tag::TypeLiteral),
        };
        if !is_plain || is_needed {
            return;
        }
        cx.report(member, format!("The key {} needs no brackets.", literal.text())).fix("Remove them", || {
            let close = cx.source.find_token(Span::new(literal.span().end, member.span().end), "]");
            let values = member.children().into_iter().filter(|&child| child != key);
            (
                Safety::Safe,
                close.map(|close| {
                    Rewrite::rebuild(
                        member,
                        values,
                        [Edit::replace(cx.source.brackets_ending_at(close.end), literal.text())],
                    )
                }),
            )
        });
    }
}
