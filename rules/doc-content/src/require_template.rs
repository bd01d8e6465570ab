use jslint_blocks::prelude::*;
use jslint_blocks::vocabulary::meaning_of;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A type parameter with no `@template`.

In the types of a `@typedef`, a `@callback` or a `@function`, a single capital letter counts as one.

## Example

Reported:

```js
/** @typedef {[K, V]} Entry */
```

Accepted:

```js
/**
 * @template K, V
 * @typedef {[K, V]} Entry
 */
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RequireTemplate {
    /// The tags that excuse a comment. By default that is `inheritdoc`.
    exempted_by: Option<Vec<String>>,
    /// Each `@template` may declare only one name.
    require_separate_templates: bool,
}

impl Rule for RequireTemplate {
    const META: Meta = Meta::untyped("jsdoc/require-template", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for doc in blocks(cx)
            .map(|block| Documented::of_block(block, cx))
            .filter(|doc| !doc.is_exempt(self.exempted_by.as_deref(), cx))
        {
            let tags = doc.tags_for("template", cx);
            for tag in tags.iter().filter(|tag| self.require_separate_templates && tag.template_names().len() > 1) {
                cx.report(tag.word_span, "Each type parameter is to have a `@template` of its own.");
            }
            let mut known: Vec<_> = tags.iter().flat_map(|tag| tag.template_names()).map(str::to_owned).collect();
            for (name, place) in type_params_of(&doc) {
                if !known.contains(&name) {
                    cx.report(place, format!("`{name}` has no `@template`."));
                    known.push(name);
                }
            }
        }
    }
}

fn type_params_of(doc: &Documented) -> Vec<(String, Span)> {
    let using: &[&str] = match () {
        _ if doc.has_any(&["callback", "function"]) => &["param", "returns"],
        _ if doc.tags_called("typedef").count() == 1 => &["typedef", "property"],
        _ => {
            let is_declaration = |node: &Node| {
                matches!(node.tag(), Tag::Class | Tag::Interface | Tag::TypeAlias)
                    || node.form() == Some(Form::Declaration)
            };
            let declared = doc
                .subject
                .map(|subject| subject.node)
                .filter(is_declaration)
                .into_iter()
                .flat_map(|node| node.type_params().iter());
            return declared
                .filter(|param| !param.has(Flags::FROM_DOC))
                .filter_map(|param| Some((param.name()?.to_string(), doc.head())))
                .collect();
        }
    };
    let mut found = Vec::new();
    for (tag, ty) in doc.types().filter(|(tag, _)| using.contains(&meaning_of(&tag.word))) {
        let own: Vec<_> = ty.parts().into_iter().filter(|part| part.is(Tag::Binding)).map(Part::text).collect();
        let letters = ty
            .names()
            .into_iter()
            .map(Part::text)
            .filter(|name| name.len() == 1 && name.starts_with(char::is_uppercase) && !own.contains(name));
        found.extend(letters.map(|name| (name.to_owned(), tag.word_span)));
    }
    found
}
