use jslint_lint::prelude::*;
use jslint_lint::tags::{
    described_function, doc_before, docs, head, param_of, remove_tag, remove_tag_or_comment, remove_type,
};

const DOCS: &str = r#"
A typed `@param` or `@returns` beside a `@type` that already types the same thing.

The `@type` may be on the whole function or inline on the parameter. TypeScript 6 lets `@param` win, and
TypeScript 7 silently obeys whichever comes first. A `@param` with only a description is fine, and so is a `@type`
with several signatures on a variable, which is the way to overload an arrow function.

The fix is safe where the two types agree. Where they differ, there is a suggestion for each side.

## Example

Reported:

```js
/**
 * @type {(n: number) => string}
 * @param {string} n
 */
export function format(n) { return String(n); }
```

Accepted:

```js
/**
 * @type {(n: number) => string}
 * @param n the amount in cents
 */
export function format(n) { return String(n); }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoTypeParamConflict {}

impl Rule for NoTypeParamConflict {
    const META: Meta = Meta::typed("jsdoc/no-type-param-conflict", DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        for (doc, tags) in docs(file) {
            let typed = || tags.iter().filter(|tag| tag.ty.is_some() && tag.error.is_none());
            let is_whole = |tag: &&DocTag| {
                tag.kind == TagKind::Type
                    && tag.subject.is_some()
                    && !matches!(cx.source.node(tag.subject).tag(), Tag::Cast | Tag::TypeAlias)
            };
            let whole = described_function(cx.source.node(doc.host))
                .and_then(|function| Some((function, typed().find(is_whole)?)));
            for tag in typed() {
                let inline = param_of(file, tag)
                    .and_then(doc_before)
                    .and_then(|doc| Some((doc, cx.source.tags_of(doc).iter().find(|tag| tag.kind == TagKind::Type)?)));
                match (inline, whole) {
                    (Some((comment, other)), _) => {
                        let removal = remove_tag_or_comment(file, comment, other);
                        report(
                            file,
                            tag,
                            Rival {
                                tag: other,
                                ty: Some(cx.written_type(cx.source.node(other.ty))),
                                removal,
                                place: Place::Inline,
                            },
                            tags,
                            cx,
                        );
                    }
                    (_, Some((function, other))) => {
                        if let Some(rival) = whole_rival(function, tag, other, cx) {
                            report(file, tag, rival, tags, cx);
                        }
                    }
                    _ => {}
                }
            }
        }
    }
}

/// The `@type` that a tag competes with, and what it says of the same thing.
struct Rival<'p> {
    tag: &'p DocTag,
    /// `None` if its signature has no such parameter.
    ty: Option<Type<'p>>,
    removal: Edit,
    place: Place,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Inline,
    /// On the function, with one signature that would take over from the tag.
    Whole,
    /// On the function, but the compiler would not type it from there: an accessor, overloads or a union.
    Beside,
}

fn whole_rival<'p>(function: Node<'p>, tag: &DocTag, whole: &'p DocTag, cx: &Context<'p>) -> Option<Rival<'p>> {
    let (written, param) = (cx.written_type(function.source().node(whole.ty)), param_of(function, tag));
    let rival = |ty, place| Rival { tag: whole, ty, removal: remove_tag(function, whole), place };
    if param.is_none() && !(tag.kind == TagKind::Returns && tag.subject == function.id) {
        return None;
    }
    match function.form()? {
        Form::Getter => return param.is_none().then(|| rival(Some(written), Place::Beside)),
        Form::Setter => return param.map(|_| rival(Some(written), Place::Beside)),
        _ => {}
    }
    let (signature, place) = match written.non_nullish().call_signatures().collect::<Vec<_>>()[..] {
        [only] => (only, if written.can_be_nullish() { Place::Beside } else { Place::Whole }),
        [first, ..] if whole.subject == function.id && matches!(function.form()?, Form::Declaration | Form::Method) => {
            (first, Place::Beside)
        }
        _ => return None,
    };
    let ty = match param {
        Some(param) if param.has(Flags::REST) => Some(signature.rest_type(function.params().position(param)?)),
        Some(param) => signature.param_type(function.params().position(param)?),
        None => Some(signature.return_type()),
    };
    Some(rival(ty, place))
}

fn report<'p>(file: Node<'p>, tag: &DocTag, rival: Rival<'p>, siblings: &[DocTag], cx: &Context<'p>) {
    let param = param_of(file, tag);
    let own = param.map_or_else(|| cx.written_type(cx.source.node(tag.ty)), |node| cx.declared_type(node));
    if !own.is_wholly_known() || rival.ty.is_some_and(|ty| !ty.is_wholly_known()) {
        return;
    }
    let subject = if param.is_some() { format!("`{}`", cx.text(tag.name)) } else { "The result".to_owned() };
    let agrees = rival.ty.is_some_and(|ty| own.is_identical_to(ty));
    let message = match rival.ty {
        _ if agrees => format!("{subject} is typed twice, here and by `@type`. The two agree."),
        Some(other) => format!("{subject} is `{own}` here, but `{other}` by `@type`."),
        None => format!("{subject} is `{own}` here, but `@type` has no such parameter."),
    };
    let has_parts = siblings
        .iter()
        .any(|other| cx.text(other.name).strip_prefix(cx.text(tag.name)).is_some_and(|rest| rest.starts_with('.')));
    // A predicate or a type parameter says more than the type that was compared.
    let says_more = has_parts
        || cx.source.node(tag.ty).is(Tag::Predicate)
        || siblings.iter().any(|tag| tag.kind == TagKind::Template);
    let report = cx
        .report(head(tag), message)
        .minor_if(
            agrees || rival.ty.is_some_and(|ty| ty.direct_constraint().is_some_and(|bound| own.is_identical_to(bound))),
        )
        .origin(Some(cx.source.node(rival.tag.ty)), "the `@type`")
        .help("Keep one: TypeScript 6 and 7 disagree on which wins.");
    let (keep_type, keep_tag) = (format!("Remove the type from `{}`", cx.text(tag.word)), "Remove the `@type`");
    // Braces at the start of the description would become the type.
    let without_type =
        (!cx.text(tag.description).starts_with('{')).then(|| Rewrite::of_comments([remove_type(file, tag)]));
    let without_rival = Rewrite::of_comments([rival.removal]);
    match (agrees && !says_more, rival.place) {
        (true, Place::Inline) => report.fix(keep_tag, || (Safety::Safe, without_rival)),
        (true, Place::Whole) => report.fix(keep_type, || (Safety::Safe, without_type)),
        _ => report.suggest(keep_type, || without_type).suggest(keep_tag, || without_rival),
    };
}
