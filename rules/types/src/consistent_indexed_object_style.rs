use jslint_lint::prelude::*;

const DOCS: &str = r#"
An object type that is one index signature, where `Record` would do, or the other way round.

## Example

Reported:

```ts
export type Depths = { [berth: string]: number };
```

Accepted:

```ts
export type Depths = Record<string, number>;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ConsistentIndexedObjectStyle {
    /// `record` or `index-signature`.
    style: Style,
    /// Also check the types in JSDoc.
    jsdoc: bool,
}

impl Rule for ConsistentIndexedObjectStyle {
    const META: Meta = Meta::untyped("consistent-indexed-object-style", Peer::TypeScript, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::TypeLiteral, Tag::Interface, Tag::MappedType, Tag::TypeRef];

    fn read(array: OptionArray) -> OptionArray {
        array.value("style").object()
    }

    fn sees_jsdoc(&self) -> bool {
        self.jsdoc
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (key, value, modifiers) = match (self.style, node.plain()) {
            (Style::IndexSignature, View::TypeRef { name, args })
                if name.is_name("Record")
                    && args.len() == 2
                    && !matches!(node.parent().tag(), Tag::Class | Tag::Interface) =>
            {
                return report_record(node, args, cx);
            }
            (Style::Record, View::TypeLiteral { members } | View::Interface { members, .. })
                if let Some(member) = members.only()
                    && let View::IndexSignature { key, ty, .. } = member.plain() =>
            {
                (key, Some(ty), member)
            }
            (Style::Record, View::MappedType { param, rename: None, ty })
                if let View::TypeParam { name, constraint: Some(keys), .. } = param.view()
                    && !keys.is(Tag::KeyofType)
                    && name.uses().next().is_none() =>
            {
                (keys.bare(), ty, node)
            }
            _ => return,
        };
        let declaration = [node]
            .into_iter()
            .chain(node.ancestors())
            .take_while(|it| !matches!(it.tag(), Tag::Property | Tag::Function | Tag::IndexSignature))
            .find(|it| matches!(it.tag(), Tag::TypeAlias | Tag::Interface));
        if declaration.is_some_and(|own| leads_to(node, own, &mut Vec::new())) {
            return;
        }
        let mut record = format!("Record<{}, {}>", key.text(), value.map_or("any", Node::text));
        for (flag, wrapper) in
            [(Flags::OPTIONAL, "Partial"), (Flags::REMOVE_OPTIONAL, "Required"), (Flags::READONLY, "Readonly")]
        {
            if modifiers.has(flag) {
                record = format!("{wrapper}<{record}>");
            }
        }
        let rewrite = |comments: String| {
            let text = match node.name_node() {
                Some(name) => format!(
                    "type {} = {record};",
                    cx.text(Span::new(name.span().start, node.braces_span().start)).trim_end()
                ),
                None => record.clone(),
            };
            let is_possible = node.interfaces().is_empty() && !node.has(Flags::REMOVE_READONLY | Flags::DEFAULT);
            is_possible
                .then(|| Rewrite::retype(node, [key].into_iter().chain(value), comments + &text))?
                .map(Rewrite::dropping_tags)
        };
        // An interface can merge with another, and an alias cannot.
        let merges = node.name_node().is_some_and(|name| name.local_declarations().len() > 1 || node.is_ambient());
        cx.report(node, "Write this type as a `Record`.")
            .fix("Write a `Record`", || {
                (Safety::Safe.only_if(!merges && !may_show_keys(node, key, cx)), rewrite(String::new()))
            })
            .suggest("Write a `Record` after the comments", || {
                node.has_comments().then(|| rewrite(cx.source.comments_as_prefix(node.span())))?
            });
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Style {
    #[default]
    Record,
    IndexSignature,
}

fn report_record<'p>(record: Node<'p>, args: Nodes<'p>, cx: &Context<'p>) {
    let (Some(key), Some(value)) = (args.first(), args.last()) else { return };
    let rewrite = || Rewrite::retype(record, [key, value], format!("{{ [key: {}]: {} }}", key.text(), value.text()));
    let report = cx.report(record, "Write this type with an index signature.");
    match key.view() {
        View::Keyword { which: Keyword::String | Keyword::Number | Keyword::Symbol } => report
            .fix("Write an index signature", || (Safety::Safe.only_if(!may_show_keys(record, key, cx)), rewrite())),
        _ => report.suggest("Write a mapped type", || {
            Rewrite::retype(record, [key, value], format!("{{ [key in {}]: {} }}", key.text(), value.text()))
        }),
    };
}

/// The keys of `{ [key: string]: V }` include `number`, and those of `Record<string, V>` do not. That shows in a `keyof`,
/// and where the index is generic.
fn may_show_keys(ty: Node, key: Node, cx: &Context) -> bool {
    let has_keyof = || cx.source.nodes().any(|node| node.is(Tag::KeyofType));
    let is_generic_code =
        |outer: Node| matches!(outer.tag(), Tag::Function | Tag::Class) && !outer.type_params().is_empty();
    !ty.is(Tag::MappedType)
        && key.text() == "string"
        && (ty.ancestors().any(is_generic_code) || *cx.once(may_show_keys, (cx.source.root(), 0), has_keyof))
}

/// Whether a type leads back to a declaration in a way that an alias of `Record` may not.
fn leads_to<'p>(ty: Node<'p>, declaration: Node<'p>, seen: &mut Vec<Node<'p>>) -> bool {
    match ty.tag() {
        Tag::Ident => ty.local_declarations().iter().any(|it| {
            it == declaration
                || (!seen.contains(&it) && {
                    seen.push(it);
                    leads_to(it, declaration, seen)
                })
        }),
        Tag::TypeLiteral
        | Tag::Interface
        | Tag::TypeAlias
        | Tag::IndexSignature
        | Tag::MappedType
        | Tag::IndexedType
        | Tag::ConditionalType
        | Tag::UnionType
        | Tag::IntersectionType
        | Tag::TypeRef
        | Tag::Paren => ty.children().into_iter().any(|it| leads_to(it, declaration, seen)),
        _ => false,
    }
}
