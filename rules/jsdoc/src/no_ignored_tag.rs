use jslint_lint::prelude::*;
use jslint_lint::tags::{docs, head};
use jslint_lint::uses::previous_link;

const DOCS: &str = r#"
An annotation that has no effect.

These look as if they worked: a cast with no parentheses, `f/**<T>*/()`, `@specialize`, type tags in a comment that
starts with one star, and `@extends` on a class that extends nothing.

## Example

Reported:

```js
export const name = String(/** @type {unknown} */ 1);
```

Accepted:

```js
export const name = String(/** @type {unknown} */ (1));
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoIgnoredTag {}

impl Rule for NoIgnoredTag {
    const META: Meta = Meta::typed("jsdoc/no-ignored-tag", DOCS).trusts_comments().fix(Safety::Unsafe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        for &comment in cx.source.comments().iter().filter(|_| file.is_js()) {
            check_comment(comment, cx);
        }
        for (doc, tags) in docs(file) {
            for tag in tags {
                match tag.kind {
                    TagKind::Type | TagKind::Satisfies
                        if doc.host.is_none() && tag.subject.is_none() && !tag.braces.is_empty() =>
                    {
                        check_cast(doc.span, tag, cx)
                    }
                    TagKind::Extends
                        if cx.source.node(tag.subject).is(Tag::Class)
                            && cx.source.node(tag.subject).base().is_none() =>
                    {
                        cx.report(head(tag), "The class extends nothing, so this tag is ignored.")
                            .help("Add an `extends` clause, or use `@implements`.")
                            .suggest("Use `@implements`", || {
                                Rewrite::of_comments([Edit::replace(tag.word, "@implements")])
                            });
                    }
                    TagKind::Typedef if tag.name.is_empty() && tag.error.is_none() => {
                        check_nameless(cx.source.node(doc.host), tag, cx)
                    }
                    TagKind::Other if cx.text(tag.word) == "@specialize" => {
                        cx.report(tag.word, "`@specialize` was proposed, and never added to TypeScript.")
                            .help(CAST_HELP);
                    }
                    _ => {}
                }
            }
        }
    }
}

const CAST_HELP: &str = "Give type arguments with a cast: `/** @type {typeof f<T>} */ (f)()`.";

fn check_nameless<'p>(host: Node<'p>, tag: &DocTag, cx: &Context<'p>) {
    let takes_type = match host.view() {
        // Closure's `/** @typedef {T} */ var Name;` takes its name from the declaration.
        View::Variables { .. } => host.items().iter().all(|variable| variable.initializer().is_some()),
        View::Statement { expression, .. } => expression.is(Tag::Assign),
        View::Property { .. } => true,
        _ => false,
    };
    if takes_type && tag.ty.is_some() {
        cx.report(head(tag), "A `@typedef` with no name declares nothing, and gives the code below it no type.")
            .help("Write `@type`, or name the type.")
            .suggest("Use `@type`", || Rewrite::of_comments([Edit::replace(tag.word, "@type")]));
    }
}

fn check_comment<'p>(comment: Span, cx: &Context<'p>) {
    let Some(content) = cx.text(comment).strip_prefix("/*").and_then(|text| text.strip_suffix("*/")) else { return };
    let arguments =
        content.strip_prefix('*').map(str::trim).filter(|text| text.starts_with('<') && text.ends_with('>'));
    if let Some(arguments) = arguments {
        let is_its_call = |node: &Node| {
            node.invocation().is_some_and(|(callee, _)| {
                cx.text(Span::new(callee.span().end, comment.start)).trim().is_empty()
                    && callee.span().end <= comment.start
                    && node.span().end > comment.end
            })
        };
        let calls = cx.index(|call| Some(call.invocation()?.0.span().end));
        let callee_end = cx.text(Span::new(0, comment.start)).trim_end().len() as u32;
        let Some((callee, _)) = calls
            .get(&callee_end)
            .into_iter()
            .flatten()
            .map(|&id| cx.source.node(id))
            .find(is_its_call)
            .and_then(Node::invocation)
        else {
            return;
        };
        let code = Some(Code::of(callee)).filter(|_| callee.is(Tag::Ident));
        let cast = code.and_then(|code| {
            Rewrite::replace(callee, code.cast_in_comment(&format!("typeof {}{arguments}", callee.text())))
        });
        let rewrite = cast.map(|cast| cast.and(Rewrite::of_comments([Edit::delete(comment)])));
        cx.report(comment, "Type arguments in a comment are ignored.")
            .help(CAST_HELP)
            .fix("Use a cast", || (Safety::Unsafe, rewrite));
        return;
    }
    // Commented-out code may hold JSDoc of its own, so only a tag at the start of a line counts.
    let is_typed = |line: &str| {
        let tag = line.trim_start_matches([' ', '\t', '*']).strip_prefix('@').and_then(|rest| rest.split_once('{'));
        tag.is_some_and(|(word, _)| {
            matches!(
                word.trim_end(),
                "type" | "param" | "returns" | "return" | "typedef" | "satisfies" | "template" | "import"
            )
        })
    };
    if !content.starts_with(['*', '!']) && !content.contains("/*") && content.lines().any(is_typed) {
        cx.report(comment, "This comment starts with one star, so its types are ignored.").fix(
            "Start it with `/**`",
            || {
                // A declaration may have been commented out for a newer one of the same name.
                // Directly before a slash, the star would end the comment.
                (
                    if ["@typedef", "@import"].iter().any(|word| content.contains(word)) {
                        Safety::Suggestion
                    } else {
                        Safety::Unsafe
                    },
                    Rewrite::of_comments([Edit::insert(
                        comment.start + 2,
                        if content.starts_with('/') { "* " } else { "*" },
                    )]),
                )
            },
        );
    }
}

fn check_cast<'p>(comment: Span, tag: &DocTag, cx: &Context<'p>) {
    let next = (cx.source.text().len() - cx.source.text()[comment.end as usize..].trim_start().len()) as u32;
    let is_value = |node: &Node| match node.parent().view() {
        View::Variable { init: Some(value), .. }
        | View::Property { value: Some(value), .. }
        | View::Assign { value, .. }
        | View::Function { body: Some(value), .. } => value == *node && !node.is(Tag::Block),
        View::Call { callee, .. } | View::New { callee, .. } => callee != *node,
        kind => matches!(
            kind,
            View::Return { .. }
                | View::Array { .. }
                | View::Conditional { .. }
                | View::Binary { .. }
                | View::Spread { .. }
                | View::Await { .. }
                | View::ForOf { .. }
                | View::Throw { .. }
        ),
    };
    let by_start = cx.index(|node| (!node.has(Flags::TARGET)).then(|| node.span().start));
    let starting_here = by_start.get(&next).into_iter().flatten().map(|&id| cx.source.node(id));
    if let Some(value) =
        starting_here.filter(is_value).rfind(|node| !matches!(node.tag(), Tag::Variables | Tag::Spread))
    {
        // Before `value.length > 3`, the cast may be for `value` or for a longer part.
        let is_clear =
            !matches!(value.tag(), Tag::Binary | Tag::Conditional | Tag::Assign) && previous_link(value).is_none();
        let (found, wanted) = (cx.type_of(value).base_of_literals(), cx.written_type(cx.source.node(tag.ty)));
        let fits = [found.is_assignable_to(wanted), wanted.is_assignable_to(found)].contains(&Answer::Yes);
        let parentheses = Rewrite::of_comments([Edit::insert(next, "("), Edit::insert(value.span().end, ")")]);
        cx.report(head(tag), "A cast needs parentheses around its value. Without them it is ignored.")
            .fix("Add the parentheses", || {
                (if is_clear && fits { Safety::Unsafe } else { Safety::Suggestion }, parentheses)
            });
    }
}
