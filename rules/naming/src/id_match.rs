use jslint_lint::prelude::*;

const DOCS: &str = r#"
A name that does not match the config's pattern.

## Example

With:

```yaml
pattern: "^[a-z]+$"
```

Reported:

```js
export const Depth = 4;
```

Accepted:

```js
export const depth = 4;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct IdMatch {
    /// What a name has to match.
    pattern: Option<Pattern>,
    /// Also check properties.
    properties: bool,
    /// Also check the fields of classes.
    class_fields: bool,
    /// Check only the names of variables and functions.
    only_declarations: bool,
    /// Accept a name that a pattern takes over as it is.
    ignore_destructuring: bool,
}

impl Rule for IdMatch {
    const META: Meta = Meta::untyped("id-match", Peer::Eslint, DOCS);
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
        array.value("pattern").object()
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((place, name)) = crate::written_names::name_at(node) else { return };
        if self.is_checked(node, cx)
            && self.pattern.as_ref().is_some_and(|it| !it.is_match(name.trim_start_matches('#')))
        {
            cx.report(place, format!("`{name}` does not match the config's pattern."));
        }
    }
}

impl IdMatch {
    fn is_checked(&self, name: Node, cx: &Context) -> bool {
        let holder = name.holder();
        let is_plain_use = !self.only_declarations && !matches!(holder.tag(), Tag::Call | Tag::New);
        if name.is(Tag::Ident) && !name.is_local() && name.name().is_some_and(|it| cx.globals().has(it)) {
            return false;
        }
        match (name.tag(), holder.plain()) {
            (Tag::Member, View::Assign { target, value, .. }) => {
                self.properties && (target == name || !value.is_access())
            }
            (Tag::Member, _) | (_, View::Jsx { .. } | View::JsxAttribute { .. }) => false,
            (_, View::Member { .. } | View::Index { .. }) => self.properties && holder.accessed_object() == Some(name),
            (_, View::Property { .. }) if holder.parent().is(Tag::Class) => self.class_fields,
            (Tag::Key, _) if holder.is(Tag::Element) || holder.has(Flags::TARGET) => false,
            (Tag::Binding, View::Element { .. }) if holder.static_name().is_some() => {
                !(self.ignore_destructuring && holder.static_name() == Some(name.text()))
                    && (self.properties || holder.has(Flags::SHORTHAND))
            }
            (_, View::Element { .. } | View::Param { init: Some(_), .. }) if holder.initializer().is_some() => {
                self.properties && name.is(Tag::Binding) && !self.only_declarations
            }
            _ if holder.parent().is(Tag::Object) => self.properties && (name.is(Tag::Key) || !self.only_declarations),
            (_, View::ImportSpecifier { .. } | View::Variable { .. }) => true,
            (Tag::Binding, _)
                if holder.form() == Some(Form::Declaration) || holder.parent().form() == Some(Form::Declaration) =>
            {
                true
            }
            _ => is_plain_use,
        }
    }
}
