use jslint_lint::prelude::*;

const DOCS: &str = r#"
A name that the config forbids, where the code chooses it.

## Example

With:

```yaml
names: [data]
```

Reported:

```js
export const data = 4;
```

Accepted:

```js
export const depth = 4;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct IdDenylist {
    /// The names to forbid.
    names: Vec<String>,
}

impl Rule for IdDenylist {
    const META: Meta = Meta::untyped("id-denylist", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[
        Tag::Binding,
        Tag::Ident,
        Tag::Key,
        Tag::Member,
        Tag::Labeled,
        Tag::Break,
        Tag::Continue,
        Tag::ExportSpecifier,
    ];

    fn read(array: OptionArray) -> OptionArray {
        array.list("names")
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((place, name)) = crate::written_names::name_at(node)
            .filter(|(_, name)| self.names.iter().any(|it| it == name.trim_start_matches('#')))
        else {
            return;
        };
        let holder = node.holder();
        let is_chosen = match node.tag() {
            Tag::Member => node.has(Flags::TARGET) && !holder.is(Tag::Update) && !holder.is_loop(),
            Tag::Key => !holder.is(Tag::Element) && !holder.has(Flags::TARGET) && !holder.is(Tag::ExportSpecifier),
            Tag::Ident => {
                !matches!(holder.tag(), Tag::Call | Tag::New | Tag::Jsx)
                    && (node.is_local() || !node.name().is_some_and(|it| cx.globals().has(it)))
            }
            _ => true,
        };
        if is_chosen {
            cx.report(place, format!("The config forbids the name `{name}`."));
        }
    }
}
