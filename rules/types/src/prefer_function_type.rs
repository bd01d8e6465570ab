use jslint_lint::prelude::*;

const DOCS: &str = r#"
An object type that is one call signature, where a function type would do.

## Example

Reported:

```ts
export interface Listener { (depth: number): void }
```

Accepted:

```ts
export type Listener = (depth: number) => void;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferFunctionType {}

impl Rule for PreferFunctionType {
    const META: Meta = Meta::untyped("prefer-function-type", Peer::TypeScript, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Interface, Tag::TypeLiteral];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(signature) =
            node.items().only().filter(|it| matches!(it.form(), Some(Form::CallSignature | Form::ConstructSignature)))
        else {
            return;
        };
        let Some(result) = signature
            .annotation()
            .filter(|_| node.interfaces().len() < 2 && node.interfaces().iter().all(|base| base.text() == "Function"))
        else {
            return;
        };
        let is_own_this = |part: &Node| {
            matches!(part.view(), View::Keyword { which: Keyword::This })
                && part.ancestors().find(|it| matches!(it.tag(), Tag::TypeLiteral | Tag::Interface)) == Some(node)
        };
        if let Some(this) = node
            .is(Tag::Interface)
            .then(|| {
                signature.walk().find_map(|step| match step {
                    Step::Enter(part) => Some(part).filter(is_own_this),
                    Step::Leave(_) => None,
                })
            })
            .flatten()
        {
            cx.report(this, "`this` is the function's own type here. A type parameter is likely meant.");
            return;
        }
        cx.report(signature, "Write this as a function type.").fix("Write a function type", || {
            let function = format!(
                "{} => {}",
                cx.text(Span::new(signature.span().start, signature.params_span().end)),
                result.text()
            );
            let outside = cx.source.comments_in(node).iter().filter(|&&it| !signature.span().contains(it));
            let comments: String =
                outside.map(|&it| format!("{}{}", cx.text(it), cx.source.line_end(it.end))).collect();
            let edits = match node.name_node() {
                Some(name) => {
                    let head = cx
                        .text(Span::new(
                            name.span().start,
                            node.interfaces()
                                .first()
                                .map_or(node.braces_span().start, |base| base.token_before().span.start),
                        ))
                        .trim_end();
                    let start = cx.text(Span::new(node.statement_span().start, name.token_before().span.start));
                    Edit::replace(node.statement_span(), format!("{comments}{start}type {head} = {function};"))
                }
                None if matches!(node.parent().tag(), Tag::UnionType | Tag::IntersectionType | Tag::ArrayType) => {
                    Edit::replace(node.span(), format!("{comments}({function})"))
                }
                None => Edit::replace(node.span(), format!("{comments}{function}")),
            };
            let merges = node.name_node().is_some_and(|name| name.local_declarations().len() > 1 || node.is_ambient());
            (
                Safety::Safe.only_if(!merges),
                (!node.has(Flags::DEFAULT)).then(|| Rewrite::rebuild(node, [result], [edits])),
            )
        });
    }
}
