use jslint_lint::prelude::*;
use jslint_lint::syntax::name_span;

const DOCS: &str = r#"
The name of a namespace or an enum before one of its members, inside that namespace or enum.

## Example

Reported:

```ts
export enum Gear { Low = 1, High = Gear.Low + 1 }
```

Accepted:

```ts
export enum Gear { Low = 1, High = Low + 1 }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnnecessaryQualifier {}

impl Rule for NoUnnecessaryQualifier {
    const META: Meta = Meta::typed("no-unnecessary-qualifier", DOCS)
        .fix(Safety::Safe)
        .counterparts(&["@typescript-eslint/no-unnecessary-qualifier"]);
    const NODES: &[Tag] = &[Tag::Member];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if is_needless(node, cx)
            && !(node.parent().is(Tag::Member) && is_needless(node.parent(), cx))
            && let Some(owner) = node.object()
        {
            cx.report(owner, format!("This name is in scope without `{}`.", excerpt(owner.text()))).fix(
                "Remove the qualifier",
                || {
                    let (name, edit) =
                        (cx.text(name_span(node)), Edit::delete(Span::new(node.span().start, name_span(node).start)));
                    // A function that is called through its namespace gets that as `this`.
                    (Safety::Safe.only_if(node.called_by().is_none()), Rewrite::reshape(node, name, &[], [edit]))
                },
            );
        }
    }
}

fn is_needless<'p>(access: Node<'p>, cx: &Context<'p>) -> bool {
    if access.is_js() || !access.is_entity_name() {
        return false;
    }
    let scopes = || access.ancestors().filter(|outer| matches!(outer.tag(), Tag::Namespace | Tag::Enum));
    let Some((owner, name)) = scopes().next().and_then(|_| namespace_of(access.object()?, cx)).zip(access.name())
    else {
        return false;
    };
    let Some(scope) = scopes().find(|scope| owner.declarations().contains(scope)) else { return false };
    // Something nearer may have the same name.
    let hides = |declaration: Node<'p>| {
        let block = declaration.ancestors().find(|outer| {
            matches!(
                outer.tag(),
                Tag::Block
                    | Tag::Namespace
                    | Tag::Enum
                    | Tag::Function
                    | Tag::File
                    | Tag::TypeAlias
                    | Tag::Interface
                    | Tag::Class
                    | Tag::MappedType
                    | Tag::ConditionalType
            )
        });
        block.is_some_and(|block| {
            block != scope && scope.span().contains(block.span()) && block.span().contains(access.span())
        })
    };
    let declarations = cx.index(|node| node.name_node().filter(|name| name.is_local())?.name());
    let namesakes = declarations.get(&name).into_iter().flatten();
    // An enum and a namespace may merge, but neither sees the other's members.
    let is_visible = |member: Symbol| member.is(SymbolFlags::ENUM_MEMBER) == scope.is(Tag::Enum);
    owner.export(name).is_some_and(is_visible)
        && !namesakes
            .map(|&id| access.source().node(id))
            .filter(|node| node.name_node().is_some_and(|own| own.is(Tag::Binding)))
            .any(hides)
}

fn namespace_of<'p>(name: Node<'p>, cx: &Context<'p>) -> Option<Symbol<'p>> {
    let symbol = match name.object() {
        Some(outer) => namespace_of(outer, cx)?.export(name.name()?)?,
        None => cx.symbol_at(name)?,
    };
    symbol.resolve(SymbolFlags::NAMESPACE)
}
