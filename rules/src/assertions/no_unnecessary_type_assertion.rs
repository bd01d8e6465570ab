use crate::assertions::narrowing::{Narrowing, effect_on_narrowing};
use jslint_lint::uses::next_link;
use jslint_lint::{Context, Meta, Preset, Rewrite, Rule, Safety, excerpt};
use jslint_model::{Node, TypeFlags};
use jslint_tree::{Flags, Kind, Tag};
use schemars::JsonSchema;
use serde::Deserialize;

const DOCS: &str = r#"
A `!`, an `as` or a JSDoc cast that changes nothing.

It hides the error that a later change of the type should bring. The fix is a suggestion where the cast may steer
inference or narrowing, or is the last use of a type. A cast that keeps a union from being narrowed is accepted, though
typescript-eslint reports it: without it, the compiler may reject a later test.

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
        .type_checked(Preset::RecommendedTypeChecked)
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
    if !cx.types_tell_of_null()
        || ty.may_be(TypeFlags::OPAQUE | TypeFlags::NULLISH | TypeFlags::VOID | TypeFlags::NEVER)
        || may_be_unassigned(value)
        || cx.compiler_view().depends_on_setup(value)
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
        Rewrite::unwrap(node, value),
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
        || cx.compiler_view().depends_on_setup(value)
        || !ty.is_wholly_known()
    {
        return;
    }
    let narrowing = effect_on_narrowing(cast, value, cx);
    if narrowing == Narrowing::Prevented {
        return;
    }
    let report = cx.report(
        cast.span(),
        format!("`{}` is `{}` already, so the cast changes nothing.", excerpt(value.text()), excerpt(written.text())),
    );
    let report = report.origin(cx.origin_of(value), "its type comes from here");
    // A cast may be what keeps the inference of a loop's variable or a function's result from going in a circle.
    let safety = if narrowing == Narrowing::Possible
        || cx.compiler_view().may_break_cycle(cast)
        || cx.compiler_view().rests_on_generics(value)
    {
        Safety::Suggestion
    } else {
        Safety::Safe
    };
    report.fix(safety, "Remove the cast", Rewrite::unwrap(cast, value).map(Rewrite::dropping_tags));
}
