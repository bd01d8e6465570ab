use jslint_lint::prelude::*;

const DOCS: &str = r#"
An object type that is declared with `type` where the config wants `interface`, or the other way round.

Only an alias fits an index signature that it does not have, and only an interface merges. So the fix is a suggestion.

## Example

Reported:

```ts
export type Berth = { depth: number };
```

Accepted:

```ts
export interface Berth { depth: number }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ConsistentTypeDefinitions {
    /// `interface` or `type`.
    keyword: Keyword,
}

impl Rule for ConsistentTypeDefinitions {
    const META: Meta = Meta::untyped("consistent-type-definitions", Peer::TypeScript, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::TypeAlias, Tag::Interface];

    fn read(array: OptionArray) -> OptionArray {
        array.value("keyword")
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(name) = node.name_node() else { return };
        let head_end = |before: u32| cx.source.token_before(before).span.end;
        match (self.keyword, node.plain()) {
            (Keyword::Interface, View::TypeAlias { ty, .. }) if ty.is(Tag::TypeLiteral) => {
                drop(cx.report(name, "Declare this with `interface`.").fix("Write an interface", || {
                    let equals = cx.source.token_before(ty.wrapped().span().start).span;
                    let kept_to =
                        cx.source.comment_before(equals.start).map_or(head_end(equals.start), |comment| comment.end);
                    let edits = [
                        Edit::replace(cx.source.token_before(name.span().start).span, "interface"),
                        Edit::replace(Span::new(kept_to, ty.span().start), " "),
                        Edit::delete(Span::new(ty.span().end, node.span().end)),
                    ];
                    (Safety::Suggestion, Rewrite::rebuild(node, ty.items().iter(), edits))
                }))
            }
            (Keyword::Type, View::Interface { members, .. }) => {
                drop(cx.report(name, "Declare this with `type`.").fix("Write an alias", || {
                    let body = node.braces_span();
                    let end = head_end(
                        node.interfaces()
                            .first()
                            .map_or(body.start, |first| cx.source.token_before(first.span().start).span.start),
                    );
                    let mut tail: String = node.interfaces().iter().map(|base| format!(" & {}", base.text())).collect();
                    let mut keyword = cx.source.token_before(name.span().start).span;
                    if node.has(Flags::DEFAULT) {
                        keyword.start = node.statement_span().start;
                        tail += &format!("{}export default {}", cx.source.line_end(body.end), name.text());
                    }
                    let edits = [
                        Edit::replace(keyword, "type"),
                        Edit::replace(Span::new(end, body.start), " = "),
                        Edit::insert(body.end, tail),
                    ];
                    let is_in_global =
                        node.ancestors().any(|outer| matches!(outer.view(), View::Namespace { name: None, .. }));
                    (Safety::Suggestion, (!is_in_global).then(|| Rewrite::rebuild(node, members.iter(), edits)))
                }))
            }
            _ => {}
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Keyword {
    #[default]
    Interface,
    Type,
}
