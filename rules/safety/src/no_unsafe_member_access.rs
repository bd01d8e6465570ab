use jslint_lint::prelude::*;
use jslint_lint::syntax::name_span;

const DOCS: &str = r#"
Reading or writing a member of an `any`, or using an `any` as a key.

Nothing checks such an access, and its result is `any` again. A chain is reported once, at its first link.

## Example

Reported:

```ts
export const title = JSON.parse('{}').title;
```

Accepted:

```ts
export const title = (JSON.parse('{}') as { title?: string }).title;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUnsafeMemberAccess {
    /// Accept `?.` on an `any`.
    allow_optional_chaining: bool,
}

impl Rule for NoUnsafeMemberAccess {
    const META: Meta =
        Meta::typed("no-unsafe-member-access", DOCS).counterparts(&["@typescript-eslint/no-unsafe-member-access"]);
    const NODES: &[Tag] = &[Tag::Member, Tag::Index];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(object) = node.object().filter(|_| !self.is_exempt(node) && !node.is_in_type() && !is_jsx_tag(node))
        else {
            return;
        };
        if cx.type_of(object).is(TypeFlags::ANY) && !self.follows_finding(object, cx) {
            cx.report(
                name_span(node),
                format!("`{}` is `any`, so nothing checks this member.", excerpt(object.text())),
            )
            .origin(cx.origin_of(object), "its type comes from here");
        }
        if let View::Index { index, .. } = node.view()
            && !index.skip_parens().is(Tag::Update)
            && cx.type_of(index).is(TypeFlags::ANY)
        {
            cx.report(name_span(node), "This key is `any`, so nothing checks which member it names.");
        }
    }
}

impl NoUnsafeMemberAccess {
    fn is_exempt(&self, access: Node) -> bool {
        self.allow_optional_chaining && access.has(Flags::OPTIONAL)
    }

    /// Whether an earlier link of the chain is reported already.
    fn follows_finding<'p>(&self, object: Node<'p>, cx: &Context<'p>) -> bool {
        let links = std::iter::successors(Some(object.bare()), |link| link.object().map(Node::bare));
        links
            .take_while(|&link| !self.is_exempt(link))
            .filter_map(Node::object)
            .any(|owner| cx.type_of(owner).is(TypeFlags::ANY))
    }
}

fn is_jsx_tag(access: Node) -> bool {
    let whole = access.ancestors().take_while(|outer| outer.is(Tag::Member)).last().unwrap_or(access);
    matches!(whole.parent().view(), View::Jsx { tag, .. } if tag == Some(whole))
}
