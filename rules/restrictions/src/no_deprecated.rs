use jslint_lint::options::specifier::Specifier;
use jslint_lint::prelude::*;
use jslint_lint::syntax::name_span;

const DOCS: &str = r#"
A use of something that is tagged `@deprecated`.

For a call, only the overload that it uses counts.

## Example

Reported:

```js
/** @deprecated Use `open`. */
function connect() {}
connect();
```

Accepted:

```js
/** @deprecated Use `open`. */
export function connect() {}
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoDeprecated {
    /// What may still be used: names, or `{ from, name }` with `from` as `file`, `lib` or `package`.
    allow: Vec<Specifier>,
}

impl Rule for NoDeprecated {
    const META: Meta = Meta::typed("no-deprecated", DOCS).counterparts(&["@typescript-eslint/no-deprecated"]);
    const NODES: &[Tag] = &[Tag::Ident, Tag::Member, Tag::Index, Tag::Element, Tag::JsxAttribute, Tag::Super, Tag::Key];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if !node.has(Flags::FROM_DOC) && may_be_deprecated(node, cx) {
            self.check_use(node, cx);
        }
    }
}

impl NoDeprecated {
    #[inline(never)]
    fn check_use<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let computed =
            || cx.accessed_name(node).filter(|&name| cx.may_be_deprecated(name)).map(|name| (name, name_span(node)));
        let Some((name, span)) = (if node.is(Tag::Index) { computed() } else { used_name(node) }) else {
            return;
        };
        if is_plainly_current(node, name, cx) {
            return;
        }
        let Some(declaration) = deprecated_declaration(node, name, cx) else { return };
        if self.allow.iter().any(|specifier| {
            specifier.matches(name, Some(declaration))
                || (node.name_node().is_none() && !node.is_in_type() && specifier.matches_type(cx.type_of(node)))
        }) {
            return;
        }
        let message = format!("`{name}` is deprecated. {}", reason(declaration).unwrap_or_default());
        cx.report(span, message.trim_end()).origin(declaration.name_node(), "it is declared here");
    }
}

/// An import or an export may rename what it passes on. Any other name has to be one that is tagged somewhere.
fn may_be_deprecated(node: Node, cx: &Context) -> bool {
    let is_tagged = |name| cx.may_be_deprecated(name);
    let is_exported = || node.parent().is(Tag::ExportSpecifier);
    match node.view() {
        // A constructor's tag is not under the name that reaches its class.
        View::Member { .. } | View::Ident { .. } if node.called_by().is_some_and(|call| call.is(Tag::New)) => true,
        View::Member { name, .. } => is_tagged(name),
        View::Ident { name } => is_tagged(name) || node.is_imported(),
        View::Key { name } => is_tagged(name) || is_exported(),
        View::Super | View::Index { .. } => true,
        _ => used_name(node).is_some_and(|(name, _)| is_tagged(name)),
    }
}

fn used_name(node: Node) -> Option<(Name, Span)> {
    match node.view() {
        View::Ident { .. }
            if node.parent().is(Tag::ComputedKey)
                || matches!(node.parent().view(), View::Index { index, .. } if index == node) =>
        {
            None
        }
        View::Ident { name, .. } => Some((name, node.span())),
        View::Key { name } => {
            let is_use = (node.parent().is(Tag::ExportSpecifier) && !node.parent().text().ends_with(['"', '\'']))
                || node.parent().parent().is(Tag::Object);
            is_use.then_some((name, node.span()))
        }
        View::Member { name, .. } => Some((name, name_span(node))),

        View::Element { key: Some(key), .. } => Some((key.name()?, key.span())),
        View::JsxAttribute { name, .. } => {
            Some((name, Span::new(node.span().start, node.span().start + name.as_str().len() as u32)))
        }
        _ => Some((Name::new("super"), node.span())),
    }
}

/// Settles most uses. It spares narrowing the object, where the member of its declared type is not deprecated.
fn is_plainly_current<'p>(node: Node<'p>, name: Name, cx: &Context<'p>) -> bool {
    let is_current = |node: Node<'p>| {
        !is_deprecated(&node)
            && inherited_deprecation(node, cx).is_none()
            && matches!(node.tag(), Tag::Property | Tag::Assign)
    };
    if let View::Ident { .. } = node.view() {
        return !cx
            .symbol_at(node)
            .into_iter()
            .flat_map(Symbol::alias_chain)
            .any(|symbol| symbol.declarations().iter().any(is_deprecated))
            && !node.called_by().is_some_and(|call| has_deprecated_overload(call, cx));
    }
    let is_read = node.parent().invocation().is_none_or(|(callee, _)| callee != node);
    let owner = node.object().filter(|_| is_read && !node.is_in_type()).and_then(|object| cx.type_bound(object));
    owner
        .and_then(|ty| ty.non_nullish().property(name))
        .is_some_and(|property| declarations_of(property).all(is_current))
}

fn is_deprecated(declaration: &Node) -> bool {
    declaration.has(Flags::DEPRECATED)
}

/// The deprecated member that this one overrides. A member with tags of its own inherits none.
fn inherited_deprecation<'p>(member: Node<'p>, cx: &Context<'p>) -> Option<Node<'p>> {
    let owner = member.parent();
    if !matches!(owner.tag(), Tag::Class | Tag::Interface) || member.has(Flags::STATIC) {
        return None;
    }
    let before = Span::new(owner.span().start, member.span().start).text(member.source().text()).trim_end();
    let comment = before.ends_with("*/").then(|| before.rfind("/**")).flatten().map_or("", |start| &before[start..]);
    if comment.contains('@') && !comment.to_lowercase().contains("@inheritdoc") {
        return None;
    }
    let overridden = cx.declared_type(owner).bases().find_map(|base| base.property(member.name()?))?;
    declarations_of(overridden).all(|declaration| is_deprecated(&declaration)).then(|| overridden.declaration())?
}

fn has_deprecated_overload<'p>(call: Node<'p>, cx: &Context<'p>) -> bool {
    cx.candidate_signatures(call).any(|signature| signature.declaration().as_ref().is_some_and(is_deprecated))
}

fn declarations_of(property: Property<'_>) -> impl Iterator<Item = Node<'_>> {
    property.parts().flat_map(|part| {
        let merged = part.symbol().map(Symbol::declarations);
        merged.into_iter().flatten().copied().chain(part.declaration().filter(|_| merged.is_none()))
    })
}

/// All that a name refers to, the imports and exports on the way included.
fn declarations<'p>(node: Node<'p>, name: Name, cx: &Context<'p>) -> Vec<Node<'p>> {
    let (symbol, property) = match (node.view(), node.parent().view()) {
        (View::Ident { .. }, _) => (cx.symbol_at(node), None),
        (View::Member { .. }, _) if node.is_in_type() => (cx.symbol_at(node), None),
        (View::Super, _) => (cx.type_of(node).symbol().filter(|_| node.called_by().is_some()), None),
        (View::Key { .. }, View::ExportSpecifier { .. }) => (cx.symbol_at(node.parent()), None),
        (View::Key { .. }, _) => {
            (None, cx.expected_type(node.parent().parent()).and_then(|expected| expected.non_nullish().property(name)))
        }
        _ => (None, cx.accessed_property(node)),
    };
    let symbol = symbol.or(property.and_then(Property::symbol).filter(|export| export.is(SymbolFlags::ALIAS)));
    let along = symbol.into_iter().flat_map(Symbol::alias_chain).flat_map(Symbol::declarations);
    along.copied().chain(property.into_iter().flat_map(declarations_of)).collect()
}

fn deprecated_declaration<'p>(node: Node<'p>, name: Name, cx: &Context<'p>) -> Option<Node<'p>> {
    let all = declarations(node, name, cx);
    if let Some(inherited) = all.iter().find_map(|&member| inherited_deprecation(member, cx)) {
        return Some(inherited);
    }
    let Some(call) = node.called_by() else {
        // A function stays usable while one of its overloads does.
        let has_current_overload = all.iter().any(|node| {
            matches!(node.form(), Some(Form::Declaration | Form::Method))
                && node.body().is_none()
                && !is_deprecated(node)
        });
        return all.into_iter().filter(|node| node.form().is_none() || !has_current_overload).find(is_deprecated);
    };
    let used = has_deprecated_overload(call, cx)
        .then(|| cx.resolved_signature(call).declaration())
        .flatten()
        .filter(is_deprecated);
    used.or_else(|| all.into_iter().filter(|node| node.form().is_none()).find(is_deprecated))
}

/// The text after the tag, on one line.
fn reason(declaration: Node) -> Option<String> {
    let file = declaration.source();
    let tag = file.tags().iter().find(|tag| tag.kind == TagKind::Deprecated && tag.subject == declaration.id)?;
    let words = tag.description.text(file.text()).split_whitespace().filter(|&word| word != "*");
    Some(words.take(40).collect::<Vec<_>>().join(" "))
}
