use jslint_lint::prelude::*;

const DOCS: &str = r#"
Type arguments that stand on the annotation where the config wants them on the `new`, or the other way round.

## Example

Reported:

```ts
export const depths: Map<string, number> = new Map();
```

Accepted:

```ts
export const depths = new Map<string, number>();
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ConsistentGenericConstructors {
    /// `constructor` or `type-annotation`.
    place: Place,
}

impl Rule for ConsistentGenericConstructors {
    const META: Meta = Meta::untyped("consistent-generic-constructors", Peer::TypeScript, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Variable, Tag::Property, Tag::Param];

    fn read(array: OptionArray) -> OptionArray {
        array.value("place")
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((new, callee)) = node
            .initializer()
            .map(Node::bare)
            .filter(|it| it.is(Tag::New) && !node.is_js())
            .and_then(|new| Some((new, new.callee()?)))
        else {
            return;
        };
        if !callee.is(Tag::Ident) || node.parent().is(Tag::Object) {
            return;
        }
        let arguments_of =
            |owner: Node| {
                Some(cx.source.find_token(owner, "<")?.through(
                    cx.source.find_token(Span::new(owner.type_args().last()?.span().end, owner.span().end), ">")?,
                ))
            };
        match (self.place, node.annotation().map(Node::bare)) {
            (Place::TypeAnnotation, None) if let Some(arguments) = arguments_of(new) => {
                let name_end =
                    cx.source.token_before(cx.source.token_before(new.wrapped().span().start).span.start).span.end;
                let edits = [
                    Edit::insert(name_end, format!(": {}{}", callee.text(), cx.text(arguments))),
                    Edit::delete(arguments),
                ];
                cx.report(node, "The type arguments belong on an annotation.")
                    .fix("Move them", || (Safety::Safe, Rewrite::rebuild(node, new.type_args().iter(), edits)));
            }
            (Place::Constructor, Some(ty))
                if new.type_args().is_empty()
                    && let Some(arguments) = arguments_of(ty) =>
            {
                // The constructors of typed arrays take other type arguments than their types do.
                let is_typed_array =
                    !callee.is_local() && callee.text().ends_with("Array") && callee.text().contains(char::is_numeric);
                if !matches!(ty.view(), View::TypeRef { name, .. } if name.text() == callee.text()) || is_typed_array {
                    return;
                }
                cx.report(node, "The type arguments belong on the `new`.").fix("Move them", || {
                    let annotation = cx.source.token_before(ty.wrapped().span().start).span.through(ty.wrapped());
                    let lost: String = cx
                        .source
                        .comments_in(annotation)
                        .iter()
                        .filter(|&&it| !arguments.contains(it))
                        .map(|&it| cx.text(it))
                        .collect();
                    let call = if new.span().end == callee.span().end { "()" } else { "" };
                    // `isolatedDeclarations` needs the annotation of an export.
                    let safety = Safety::Safe.only_if(!node.parent().has(Flags::EXPORT));
                    (
                        safety,
                        Rewrite::rebuild(
                            node,
                            ty.type_args().iter(),
                            [
                                Edit::delete(annotation),
                                Edit::insert(callee.span().end, format!("{lost}{}{call}", cx.text(arguments))),
                            ],
                        ),
                    )
                });
            }
            _ => {}
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Place {
    #[default]
    Constructor,
    TypeAnnotation,
}
