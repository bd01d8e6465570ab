use jslint_lint::prelude::*;

const DOCS: &str = r#"
A name that is too short or too long.

## Example

Reported:

```js
export const d = 4;
```

Accepted:

```js
export const depth = 4;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct IdLength {
    /// The least number of characters.
    min: usize,
    /// The greatest.
    max: Option<usize>,
    /// `always` also checks the properties that the code defines. Else `never`.
    properties: When,
    /// The names to accept.
    exceptions: Vec<String>,
    /// Patterns for such names.
    exception_patterns: Vec<Pattern>,
}

impl Default for IdLength {
    fn default() -> Self {
        IdLength {
            min: 2,
            max: None,
            properties: When::default(),
            exceptions: Vec::new(),
            exception_patterns: Vec::new(),
        }
    }
}

impl Rule for IdLength {
    const META: Meta = Meta::untyped("id-length", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Binding, Tag::Ident, Tag::Key, Tag::Member];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((place, name)) = crate::written_names::name_at(node) else { return };
        let name = name.trim_start_matches('#');
        let length = if name.is_ascii() {
            name.len()
        } else {
            unicode_segmentation::UnicodeSegmentation::graphemes(name, true).count()
        };
        let fault = match self.max {
            _ if length < self.min => format!("shorter than {}", self.min),
            Some(max) if length > max => format!("longer than {max}"),
            _ => return,
        };
        if self.is_checked(node)
            && !self.exceptions.iter().any(|it| it == name)
            && !self.exception_patterns.iter().any(|it| it.is_match(name))
        {
            cx.report(place, format!("`{name}` is {fault} characters."));
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum When {
    #[default]
    Always,
    Never,
}
impl IdLength {
    fn is_checked(&self, name: Node) -> bool {
        let (holder, checks_properties) = (name.holder(), self.properties == When::Always);
        let is_in_pattern = holder.has(Flags::TARGET) || holder.is(Tag::Element);
        match (name.tag(), holder.plain()) {
            (Tag::Member, View::Assign { target, .. }) => checks_properties && target == name && !is_in_pattern,
            (Tag::Member, _) => checks_properties && holder.is(Tag::Property) && is_in_pattern,
            (Tag::Key, _) => {
                holder.parent().is(Tag::Class)
                    || (checks_properties && holder.parent().is(Tag::Object) && !is_in_pattern)
            }
            (_, View::Property { .. } | View::Element { init: None, .. }) if is_in_pattern => {
                checks_properties || holder.static_name() != Some(name.text())
            }
            (Tag::Ident, View::Member { .. }) => self.is_checked(holder),
            (Tag::Ident, View::Function { .. } | View::Instantiation { .. }) => {
                holder.is_arrow() || holder.parent().is(Tag::Class)
            }
            (Tag::Ident, _) => is_in_pattern && name.has(Flags::TARGET) && !holder.is_access(),
            (_, View::ImportSpecifier { imported, .. }) => name.name() != Some(imported),
            (_, View::Class { .. }) => !holder.has(Flags::EXPRESSION),
            (_, View::Param { .. }) => holder.parent().is_function() || holder.parent().is(Tag::Catch),
            _ => matches!(holder.tag(), Tag::Variable | Tag::Element | Tag::Catch) || holder.is_function(),
        }
    }
}
