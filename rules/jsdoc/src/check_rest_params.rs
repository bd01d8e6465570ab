use jslint_lint::prelude::*;
use jslint_lint::tags::{head, tag_of};

const DOCS: &str = r#"
A `...` in a `@param` that does not fit its parameter.

`{...T}` means an array of `T`. So `{...Parameters<F>}` is an array of tuples, a rest parameter needs either the
dots or an array type, and a plain parameter takes no dots.

## Example

Reported:

```js
/** @param {number} terms */
export function sum(...terms) { return terms; }
```

Accepted:

```js
/** @param {...number} terms */
export function sum(...terms) { return terms; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CheckRestParams {}

impl Rule for CheckRestParams {
    const META: Meta = Meta::typed("jsdoc/check-rest-params", DOCS).fix(Safety::Unsafe);
    const NODES: &[Tag] = &[Tag::Param];

    fn check<'p>(&self, param: Node<'p>, cx: &Context<'p>) {
        let Some((written, tag)) = param
            .annotation()
            .filter(|written| written.has(Flags::FROM_DOC))
            .and_then(|node| Some((node, tag_of(node)?)))
        else {
            return;
        };
        let (name, start) = (param.name().unwrap_or(known::EMPTY), written.span().start);
        let without_dots = Rewrite::of_comments([Edit::delete(Span::new(start, start + 3))]);
        match (written.view(), param.has(Flags::REST)) {
            (View::VariadicType { ty: element }, true) => {
                let names_all = match element.view() {
                    View::TypeRef { name, .. } => {
                        matches!(name.text(), "Parameters" | "ConstructorParameters")
                    }
                    _ => false,
                };
                if names_all {
                    cx.report(head(tag), format!("This makes each argument a whole `{}`.", excerpt(element.text())))
                        .help("Without the dots, it types the arguments together.")
                        .fix("Remove the dots", || (Safety::Unsafe, without_dots));
                }
            }
            (View::VariadicType { .. }, false) if !param.parent().has(Flags::USES_ARGUMENTS) => {
                cx.report(head(tag), format!("`{name}` is no rest parameter, so it takes one argument, not many."))
                    .fix("Remove the dots", || (Safety::Unsafe, without_dots));
            }
            (_, true) => {
                let ty = cx.written_type(written).non_nullish().constrained();
                let is_list = |ty: Type<'p>| {
                    ty.is(TypeFlags::OPAQUE)
                        || ty.has_unknown_base()
                        || (!ty.is(TypeFlags::PRIMITIVE) && ty.number_index().is_some())
                };
                if !ty.is(TypeFlags::NEVER) && !ty.some(is_list) {
                    let can_prefix = !written.is(Tag::OptionalType);
                    cx.report(
                        head(tag),
                        format!("`{name}` is a rest parameter, and `{}` is no array.", excerpt(written.text())),
                    )
                    .help(format!("Write `{{...{}}}`.", excerpt(written.text())))
                    .fix("Add the dots", || {
                        // An `Iterable` or the like may be meant for all the arguments together.
                        (
                            if ty.some(|member| !member.is(TypeFlags::PRIMITIVE) && member.iterated().is_some()) {
                                Safety::Suggestion
                            } else {
                                Safety::Unsafe
                            },
                            can_prefix.then(|| Rewrite::of_comments([Edit::insert(start, "...")])),
                        )
                    });
                }
            }
            _ => {}
        }
    }
}
