use jslint_jsdoc::{DocTag, TagKind};
use jslint_lint::tags::{
    described_function, doc_before, docs, head, param_of, remove_tag, remove_type, with_trailing_space,
};
use jslint_lint::{Context, Edit, Meta, Preset, Rule, Safety};
use jslint_model::{Node, Type};
use jslint_tree::{Flags, Form, Kind, Tag};
use schemars::JsonSchema;
use serde::Deserialize;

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
    const META: Meta = Meta::new("jsdoc/no-type-param-conflict", Preset::Recommended, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        for (doc, tags) in docs(file) {
            let typed = || tags.iter().filter(|tag| tag.ty.is_some() && tag.error.is_none());
            let is_whole = |tag: &&DocTag| {
                tag.kind == TagKind::Type
                    && tag.subject.is_some()
                    && !matches!(file.at(tag.subject).kind(), Kind::Cast { .. } | Kind::TypeAlias { .. })
            };
            let whole =
                described_function(file.at(doc.host)).and_then(|function| Some((function, typed().find(is_whole)?)));
            for tag in typed() {
                let inline = param_of(file, tag)
                    .and_then(doc_before)
                    .and_then(|doc| Some((doc, cx.file.tags_of(doc).iter().find(|tag| tag.kind == TagKind::Type)?)));
                match (inline, whole) {
                    (Some((comment, other)), _) => {
                        let is_alone = cx.file.tags_of(comment).len() == 1 && other.description.is_empty();
                        let removal = if is_alone {
                            Edit::delete(with_trailing_space(file, comment.span))
                        } else {
                            remove_tag(file, other)
                        };
                        report(
                            file,
                            tag,
                            Rival { tag: other, ty: cx.written_type(file.at(other.ty)), removal, is_inline: true },
                            tags,
                            cx,
                        );
                    }
                    (_, Some((function, other))) => {
                        if let Some(ty) = rival_type(function, tag, other, cx) {
                            report(
                                file,
                                tag,
                                Rival { tag: other, ty, removal: remove_tag(file, other), is_inline: false },
                                tags,
                                cx,
                            );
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
    ty: Type<'p>,
    removal: Edit,
    is_inline: bool,
}

fn rival_type<'p>(function: Node<'p>, tag: &DocTag, whole: &DocTag, cx: &Context<'p>) -> Option<Type<'p>> {
    let signature = match cx.written_type(function.at(whole.ty)).non_nullish().call_signatures().collect::<Vec<_>>()[..]
    {
        [only] if function.form() != Some(Form::Getter) => only,
        [first, ..] if whole.subject == function.id && function.form() == Some(Form::Declaration) => first,
        _ => return None,
    };
    match param_of(function, tag) {
        Some(param) if param.has(Flags::REST) => Some(signature.rest_type(function.params().position(param)?)),
        Some(param) => signature.param_type(function.params().position(param)?),
        None => (tag.kind == TagKind::Returns && tag.subject == function.id).then(|| signature.return_type()),
    }
}

fn report<'p>(file: Node<'p>, tag: &DocTag, rival: Rival<'p>, siblings: &[DocTag], cx: &Context<'p>) {
    let param = param_of(file, tag);
    let own = param.map_or_else(|| cx.written_type(file.at(tag.ty)), |node| cx.declared_type(node));
    if !own.is_known() || !rival.ty.is_known() {
        return;
    }
    let subject = if param.is_some() { format!("`{}`", cx.text(tag.name)) } else { "The result".to_owned() };
    let agrees = own.is_identical_to(rival.ty);
    let message = match agrees {
        true => format!("{subject} is typed twice, here and by `@type`. The two agree."),
        false => format!("{subject} is `{}` here, but `{}` by `@type`.", own, rival.ty),
    };
    let has_parts = siblings
        .iter()
        .any(|other| cx.text(other.name).strip_prefix(cx.text(tag.name)).is_some_and(|rest| rest.starts_with('.')));
    // A predicate or a type parameter says more than the type that was compared.
    let says_more = has_parts
        || matches!(file.at(tag.ty).kind(), Kind::Predicate { .. })
        || siblings.iter().any(|tag| tag.kind == TagKind::Template);
    let report = cx
        .report(head(tag), message)
        .origin(Some(file.at(rival.tag.ty)), "the `@type`")
        .help("Keep one: TypeScript 6 and 7 disagree on which wins.");
    let (keep_type, keep_tag) = (format!("Remove the type from `{}`", cx.text(tag.word)), "Remove the `@type`");
    match (agrees && !says_more, rival.is_inline) {
        (true, true) => report.fix_comments(Safety::Safe, keep_tag, [rival.removal]),
        (true, false) => report.fix(Safety::Safe, keep_type, [remove_type(file, tag)]),
        _ => report.fix(Safety::Suggestion, keep_type, [remove_type(file, tag)]).fix_comments(
            Safety::Suggestion,
            keep_tag,
            [rival.removal],
        ),
    };
}
