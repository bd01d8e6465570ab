use jslint_lint::tags::{doc_before, with_trailing_space};
use jslint_lint::uses::next_link;
use jslint_lint::{Context, Edit, Meta, Preset, Rule, Safety, excerpt, source};
use jslint_model::{Node, TypeFlags};
use jslint_tree::{Flags, Kind, Span, Tag};
use schemars::JsonSchema;
use serde::Deserialize;

const DOCS: &str = r#"
A `!`, an `as` or a JSDoc cast that changes nothing.

It hides the error that a later change of the type should bring. The fix is a suggestion where the cast may steer
inference, or where its comment says more.

## Example

Reported:

```js
/** @param {string} name */
export const size = (name) => /** @type {string} */ (name).length;
```

Accepted:

```js
/** @param {unknown} name */
export const size = (name) => /** @type {string} */ (name).length;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnnecessaryTypeAssertion {}

impl Rule for NoUnnecessaryTypeAssertion {
    const META: Meta = Meta::new("no-unnecessary-type-assertion", Preset::Strict, DOCS)
        .fix(Safety::Safe)
        .counterparts(&["@typescript-eslint/no-unnecessary-type-assertion"]);
    const NODES: &[Tag] = &[Tag::NonNull, Tag::Cast];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        match node.kind() {
            Kind::NonNull { expression } => check_non_null(node, node.at(expression), cx),
            Kind::Cast { expression, ty } if ty.is_some() => check_cast(node, node.at(expression), node.at(ty), cx),
            _ => {}
        }
    }
}

/// An assertion also silences "used before being assigned".
fn may_be_unassigned(value: Node) -> bool {
    value.skip_parens().local_declaration().is_some_and(|node| {
        matches!(node.kind(), Kind::Variable { .. })
            && !node.has(Flags::CONST)
            && (node.initializer().is_none() || !node.has(Flags::LET))
    })
}

fn check_non_null<'p>(node: Node<'p>, value: Node<'p>, cx: &Context<'p>) {
    let ty = cx.type_of(value).constrained();
    if ty.may_be(TypeFlags::OPAQUE | TypeFlags::NULLISH | TypeFlags::VOID | TypeFlags::NEVER)
        || may_be_unassigned(value)
        || cx.compiler_view().depends_on_options(value)
    {
        return;
    }
    let lookup = next_link(node).and_then(next_link).and_then(|call| cx.map_get(call));
    let help = if lookup.is_some() {
        "The `!` is misplaced: it is the result of `get` that may be `undefined`, not the map."
    } else {
        "Remove it."
    };
    cx.report(
        node.span(),
        format!("`{}` is never `null` or `undefined` here, so `!` changes nothing.", excerpt(value.text())),
    )
    .origin(cx.origin_of(value), "its type comes from here")
    .help(help)
    .fix(
        if cx.compiler_view().rests_on_generics(value) { Safety::Suggestion } else { Safety::Safe },
        "Remove the `!`",
        [Edit::delete(Span::new(node.span().end - 1, node.span().end))],
    );
}

/// Whether an expression has its type whatever is expected of it.
fn ignores_context<'p>(value: Node<'p>, cx: &Context<'p>) -> bool {
    match value.kind() {
        Kind::Paren { inner } | Kind::Await { argument: inner } | Kind::NonNull { expression: inner } => {
            ignores_context(value.at(inner), cx)
        }
        Kind::Call { .. } | Kind::New { .. } => cx.candidate_signatures(value).all(|signature| !signature.is_generic()),
        kind => matches!(
            kind,
            Kind::Ident { .. } | Kind::This { .. } | Kind::Member { .. } | Kind::Index { .. } | Kind::Cast { .. }
        ),
    }
}

fn check_cast<'p>(cast: Node<'p>, value: Node<'p>, written: Node<'p>, cx: &Context<'p>) {
    if cast.has(Flags::TARGET) || !ignores_context(value, cx) || may_be_unassigned(value) {
        return;
    }
    let ty = cx.written_type(written);
    if ty.is(TypeFlags::ANY | TypeFlags::NOT_KNOWN | TypeFlags::NEVER)
        || cx.type_of(value) != ty
        || cx.compiler_view().widens(value)
        || cx.compiler_view().depends_on_options(value)
        || !ty.is_wholly_known()
    {
        return;
    }
    let report = cx.report(
        cast.span(),
        format!("`{}` is `{}` already, so the cast changes nothing.", excerpt(value.text()), excerpt(written.text())),
    );
    let report = report.origin(cx.origin_of(value), "its type comes from here");
    // A cast may be what keeps the inference of a loop's variable or a function's result from going in a circle.
    let safety = if cx.compiler_view().may_break_cycle(cast) || cx.compiler_view().rests_on_generics(value) {
        Safety::Suggestion
    } else {
        Safety::Safe
    };
    if !cast.has(Flags::FROM_DOC) {
        let (whole, inner) = (cast.span(), value.span());
        let span = if whole.start < inner.start {
            Span::new(whole.start, inner.start)
        } else {
            Span::new(inner.end, whole.end)
        };
        // After a type, a `(` or `[` on the next line starts a statement. After a value it would not.
        let joins_next = cx.file.text[whole.end as usize..].trim_start().starts_with(['(', '[', '`']);
        report.fix(safety, "Remove the cast", (!joins_next).then(|| Edit::delete(span)));
    } else if let Some(doc) = doc_before(cast) {
        let is_blank_before =
            |end| cx.text(Span::new(doc.span.start, end)).bytes().all(|it| b"/* \t\r\n".contains(&it));
        let is_bare =
            matches!(cx.file.tags_of(doc), [only] if only.description.is_empty() && is_blank_before(only.word.start));
        report.fix_comments(
            if is_bare { safety } else { Safety::Suggestion },
            "Remove the cast",
            uncast(cast, value, doc.span, cx),
        );
    }
}

/// Removes a JSDoc cast, with its parentheses where they do nothing else.
fn uncast<'p>(cast: Node<'p>, value: Node<'p>, comment: Span, cx: &Context<'p>) -> Vec<Edit> {
    let (outer, inner) = (cast.span(), source::span_with_casts(value));
    let before = cx.text(Span::new(0, comment.start));
    let is_glued = before.ends_with(|c: char| c.is_alphanumeric() || c == '_')
        || cx.file.text[outer.end as usize..].starts_with(|c: char| c.is_alphanumeric());
    let starts_line =
        |node: Node| matches!(node.parent().kind(), Kind::Statement { .. }) && node.span().start == outer.start;
    let has_comments = cx.file.comments_in(outer).len() != cx.file.comments_in(inner).len();
    let needs_parentheses = is_glued
        || has_comments
        || !source::binds_tightly(value)
        || value.has(Flags::IN_CHAIN)
        || cast
            .ancestors()
            .take_while(|ancestor| ancestor.span().start == outer.start || matches!(ancestor.kind(), Kind::New { .. }))
            .any(|node| matches!(node.kind(), Kind::New { .. }))
        || (value.text().starts_with(['{', '[', '`'])
            && std::iter::once(cast).chain(cast.ancestors()).any(starts_line));
    // An earlier comment would become the cast.
    if before.trim_end().ends_with("*/") && needs_parentheses {
        return Vec::new();
    }
    match needs_parentheses || !cx.text(Span::new(comment.end, outer.start)).trim().is_empty() {
        true => vec![Edit::delete(with_trailing_space(cast, comment))],
        false if before.trim_end().ends_with("*/") && value.text().starts_with('(') => Vec::new(),
        false => {
            vec![Edit::delete(Span::new(comment.start, inner.start)), Edit::delete(Span::new(inner.end, outer.end))]
        }
    }
}
