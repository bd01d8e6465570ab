use crate::options::pattern::Pattern;
use jslint_lint::source::is_identifier;
use jslint_lint::syntax::name_span;
use jslint_lint::{Context, Edit, Meta, Preset, Rewrite, Rule, Safety};
use jslint_model::{Node, Property, TypeFlags};
use jslint_tree::{Flags, Kind, Name, Span, Tag};
use schemars::JsonSchema;
use serde::Deserialize;

const DOCS: &str = r#"
`box["size"]` where `box.size` would do.

Brackets get past `private`, and past a member that the type lacks. There the fix is a suggestion.

## Example

Reported:

```ts
export const size = (box: { size: number }) => box['size'];
```

Accepted:

```ts
export const size = (box: { size: number }) => box.size;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct DotNotation {
    /// Accept brackets for what only an index signature declares. `noPropertyAccessFromIndexSignature` does that too.
    allow_index_signature_property_access: bool,
    /// If false, words that ES3 reserves need brackets.
    allow_keywords: bool,
    /// Accept brackets for names that match.
    allow_pattern: Option<Pattern>,
    /// Accept brackets for a private member.
    allow_private_class_property_access: bool,
    /// Accept brackets for a protected member.
    allow_protected_class_property_access: bool,
}

impl Default for DotNotation {
    fn default() -> Self {
        Self {
            allow_index_signature_property_access: false,
            allow_keywords: true,
            allow_pattern: None,
            allow_private_class_property_access: false,
            allow_protected_class_property_access: false,
        }
    }
}

impl Rule for DotNotation {
    const META: Meta = Meta::new("dot-notation", Preset::All, DOCS)
        .type_checked(Preset::StylisticTypeChecked)
        .fix(Safety::Unsafe)
        .counterparts(&["@typescript-eslint/dot-notation"]);
    const NODES: &[Tag] = &[Tag::Index, Tag::Member];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let is_reserved = |name: &str| !self.allow_keywords && ES3_WORDS.split_whitespace().any(|word| word == name);
        let Kind::Index { object, index, .. } = node.kind() else {
            if node.name().is_some_and(|name| is_reserved(name.as_str())) && !node.is_in_type() {
                cx.report(name_span(node), "ES3 reserves this word, so it needs brackets.");
            }
            return;
        };
        let (object, key) = (node.at(object), node.at(index).skip_parens());
        let name = match key.kind() {
            Kind::String { value } => value.as_str(),
            Kind::Null | Kind::Bool { .. } => key.text(),
            _ => return,
        };
        if !is_identifier(name)
            || is_reserved(name)
            || self.allow_pattern.as_ref().is_some_and(|pattern| !pattern.is_empty() && pattern.is_match(name))
        {
            return;
        }
        let owner = cx.type_of(object).non_nullish().constrained();
        let property = owner.property(Name::new(name));
        let has = |flag| property.and_then(Property::declaration).is_some_and(|declaration| declaration.has(flag));
        let allows_index =
            self.allow_index_signature_property_access || cx.compiler_options().no_property_access_from_index_signature;
        let is_indexed = || {
            property.is_none()
                && (!owner.is_known() || owner.index_signatures().any(|index| index.key.is(TypeFlags::STRING_LIKE)))
        };
        if (self.allow_private_class_property_access && has(Flags::PRIVATE))
            || (self.allow_protected_class_property_access && has(Flags::PROTECTED))
            || (allows_index && is_indexed())
        {
            return;
        }
        let safety = if property.is_some() && !has(Flags::PRIVATE | Flags::PROTECTED) && !owner.is(TypeFlags::UNION) {
            Safety::Unsafe
        } else {
            Safety::Suggestion
        };
        let brackets = Span::new(object.span().end, node.span().end);
        let edit = Edit::replace(brackets, format!("{}.{name}", if node.has(Flags::OPTIONAL) { "?" } else { "" }));
        cx.report(key.span(), format!("Write this as `.{name}`.")).fix(
            safety,
            "Use a dot",
            (!matches!(object.kind(), Kind::Number { .. })).then(|| Rewrite::within(node, [edit])),
        );
    }
}

const ES3_WORDS: &str = "abstract boolean break byte case catch char class const continue debugger default delete do \
    double else enum export extends false final finally float for function goto if implements import in instanceof \
    int interface long native new null package private protected public return short static super switch \
    synchronized this throw throws transient true try typeof var void volatile while with";
