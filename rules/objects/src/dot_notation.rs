use jslint_lint::prelude::*;
use jslint_lint::syntax::is_identifier;
use jslint_lint::syntax::{is_replaced_by_bundlers, name_span};
use jslint_lint::uses::is_condition;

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
    const META: Meta =
        Meta::typed("dot-notation", DOCS).fix(Safety::Safe).counterparts(&["@typescript-eslint/dot-notation"]);
    const NODES: &[Tag] = &[Tag::Index, Tag::Member];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let is_reserved = |name: &str| !self.allow_keywords && ES3_WORDS.split_whitespace().any(|word| word == name);
        let View::Index { object, index, .. } = node.view() else {
            if node.name().is_some_and(|name| is_reserved(name.as_str())) && !node.is_in_type() {
                cx.report(name_span(node), "ES3 reserves this word, so it needs brackets.").fix("Use brackets", || {
                    let key = node.name().map(|name| format!("[{}]", cx.source.quoted(name.as_str())));
                    (Safety::Safe, key.and_then(|key| respelt(node, &key)))
                });
            }
            return;
        };
        let key = index.skip_parens();
        let name = match key.view() {
            View::String { value } => value.as_str(),
            View::Null | View::Bool { .. } => key.text(),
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
        cx.report(key, format!("Write this as `.{name}`."))
            .fix("Use a dot", || (grade_of_dot(node, owner, Name::new(name), cx), respelt(node, &format!(".{name}"))));
    }
}

/// The access with another `.name` or `[key]` after its object.
fn respelt(access: Node, key: &str) -> Option<Rewrite> {
    let object = access.object()?;
    let link = if access.has(Flags::OPTIONAL) { format!("?.{}", key.trim_start_matches('.')) } else { key.to_owned() };
    // `1.name` does not parse.
    let gap = if object.is(Tag::Number) && link.starts_with('.') { " " } else { "" };
    let edit = Edit::replace(Span::new(object.span().end, access.span().end), format!("{gap}{link}"));
    Rewrite::reshape(access, &format!("$0{link}"), &[object], [edit])
}

/// The compiler checks more about `a.name` than about `a['name']`.
fn grade_of_dot<'p>(access: Node<'p>, owner: Type<'p>, name: Name, cx: &Context<'p>) -> Safety {
    let is_open = |member: Type<'p>| match member.property(name) {
        Some(property) => property.declaration().is_none_or(|declaration| !may_be_hidden(declaration)),
        None => member.is(TypeFlags::ANY) || member.index_signatures().any(|index| index.key.is(TypeFlags::STRING)),
    };
    let is_tested_function = is_condition(access) && cx.type_of(access).call_signatures().next().is_some();
    let grade = if is_replaced_by_bundlers(access) { Safety::Unsafe } else { Safety::Safe };
    grade.only_if(owner.every(is_open) && !is_under_construction(access) && !is_tested_function)
}

/// A getter can be public where its setter is not.
fn may_be_hidden(member: Node) -> bool {
    let is_hidden = |member: Node| member.has(Flags::PRIVATE | Flags::PROTECTED);
    is_hidden(member) || member.parent().items().iter().any(|other| other.name() == member.name() && is_hidden(other))
}

/// Whether the compiler may say that the member is read before it is set.
fn is_under_construction(access: Node) -> bool {
    match access.object().map(|object| object.skip_wrappers().view()) {
        Some(View::Super) => true,
        Some(View::This) => access.enclosing_function().is_none_or(|function| {
            let class = access.ancestors().find(|outer| outer.is(Tag::Class));
            function.form() == Some(Form::Constructor)
                || class.is_some_and(|class| function.span().contains(class.span()))
        }),
        _ => false,
    }
}

const ES3_WORDS: &str = "abstract boolean break byte case catch char class const continue debugger default delete do \
    double else enum export extends false final finally float for function goto if implements import in instanceof \
    int interface long native new null package private protected public return short static super switch \
    synchronized this throw throws transient true try typeof var void volatile while with";
