use crate::destination::Destination;
use crate::interchangeable::are_interchangeable;
use crate::narrowing::{Narrowing, effect_on_narrowing};
use jslint_lint::calls::infers_result;
use jslint_lint::prelude::*;
use jslint_lint::uses::{is_condition, next_link};

const DOCS: &str = r#"
A `!`, an `as` or a JSDoc cast that changes nothing.

It hides the error that a later change of the type should bring. The fix is a suggestion where the cast may steer
inference or narrowing, or is the last use of a type. A cast that keeps a union from being narrowed is accepted, though
typescript-eslint reports it: without it, the compiler may reject a later test. So is a cast around a generic call that would infer other type
arguments without it.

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

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUnnecessaryTypeAssertion {
    /// Also report `as const` on a literal that keeps its type anyway.
    check_literal_const_assertions: bool,
    /// Report only where the value has the very type already, and not where its place would take it as it is.
    only_identical: bool,
    /// Accept casts to these types, as they are written.
    types_to_ignore: Vec<String>,
}

impl Rule for NoUnnecessaryTypeAssertion {
    const META: Meta = Meta::typed("no-unnecessary-type-assertion", DOCS)
        .fix(Safety::Safe)
        .counterparts(&["@typescript-eslint/no-unnecessary-type-assertion"]);
    const NODES: &[Tag] = &[Tag::NonNull, Tag::Cast];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        match node.view() {
            // typescript-eslint leaves the right side of an assignment alone.
            View::NonNull { .. } if !self.only_identical && is_assigned(node) => {}
            View::NonNull { expression } => {
                let is_settled = check_non_null(node, expression, cx);
                if !is_settled && !self.only_identical && is_needless_bang(node, expression, cx) {
                    report_needless(node, expression, cx);
                }
            }
            View::Cast { ty: Some(ty), .. } if self.types_to_ignore.iter().any(|ignored| ignored == ty.text()) => {}
            View::Cast { expression: value, ty: written } => {
                let is_settled = written.is_some_and(|written| check_cast(node, value, written, cx));
                if !is_settled && !self.only_identical && self.is_needless_cast(node, value.skip_parens(), written, cx)
                {
                    report_needless(
                        node,
                        if is_detour(value.skip_parens(), cx) { value.skip_wrappers() } else { value },
                        cx,
                    );
                }
            }
            _ => {}
        }
    }
}

impl NoUnnecessaryTypeAssertion {
    fn is_needless_cast<'p>(
        &self,
        cast: Node<'p>,
        value: Node<'p>,
        written: Option<Node<'p>>,
        cx: &Context<'p>,
    ) -> bool {
        let holder = cast.with_parens().parent();
        let keeps_literals = !value.is(Tag::Template)
            && holder.has(if holder.is(Tag::Variable) { Flags::CONST } else { Flags::READONLY });
        let claimed = cx.type_of(cast);
        let Some(written) = written else {
            return self.check_literal_const_assertions && claimed.is(TypeFlags::LITERAL) && keeps_literals;
        };
        if cast.has(Flags::TARGET)
            || !cx.written_type(written).is_wholly_known()
            || cx.compiler_view().depends_on_setup(value)
        {
            return false;
        }

        // A generic call infers its result from the cast, so its type says nothing of the value without it.
        let result = if let View::Await { argument } = value.view() { argument.skip_parens() } else { value };
        if infers_result(result, cx) && !infers_from_arguments(result, cx) {
            return false;
        }
        let bare = if is_detour(value, cx) { value.skip_wrappers() } else { value };
        let may_widen =
            claimed.is(TypeFlags::LITERAL) || claimed.may_be(TypeFlags::LITERAL) && cx.compiler_view().widens(bare);
        let has_that_type = || match bare.view() {
            View::Array { .. } => false,
            // A generic call takes its type from the cast, and so has it only thanks to that.
            View::Call { .. } if claimed.is(TypeFlags::ANY) && infers_result(bare, cx) => false,
            View::Object { .. } => are_interchangeable(bare, cx.context_free_type_of(bare).widened(), claimed),
            _ => are_interchangeable(bare, cx.type_of(bare), claimed),
        };
        ((keeps_literals || !may_widen) && has_that_type())
            || Destination::of(cast, cx).is_some_and(|place| place.takes_uncast(cast, bare, cx))
    }
}

fn is_needless_bang<'p>(assertion: Node<'p>, value: Node<'p>, cx: &Context<'p>) -> bool {
    match assertion.parent().view() {
        View::Assign { op: None, target, .. } => target == assertion,
        _ => {
            cx.types_tell_of_null()
                && cx
                    .type_of(value)
                    .constrained()
                    .may_be(TypeFlags::NULLISH | TypeFlags::VOID | TypeFlags::UNKNOWN | TypeFlags::INSTANTIABLE)
                && Destination::of(assertion, cx).is_some_and(|place| place.takes_missing(cx.type_of(value), cx))
        }
    }
}

/// In `value as unknown as Claimed`, both casts go or neither does.
fn is_detour<'p>(inner: Node<'p>, cx: &Context<'p>) -> bool {
    inner.is(Tag::Cast) && cx.type_of(inner).is(TypeFlags::ANY | TypeFlags::UNKNOWN)
}

fn report_needless<'p>(assertion: Node<'p>, value: Node<'p>, cx: &Context<'p>) {
    let message = format!("`{}` would do here without the assertion.", excerpt(value.text()));
    cx.report(assertion, message).fix("Remove it", || {
        let is_plain = ignores_context(value, cx)
            || cx.type_of(value).is(TypeFlags::PRIMITIVE) && !infers_result(value.skip_parens(), cx);
        let is_certain = is_plain
            && Destination::of(assertion, cx).is_some_and(|place| place.surely_takes(cx.type_of(value), cx))
            && !may_be_unassigned(value)
            && !cx.compiler_view().rests_on_generics(value)
            && !cx.compiler_view().may_break_cycle(assertion);
        (Safety::Safe.only_if(is_certain), Rewrite::unwrap(assertion, value).map(Rewrite::dropping_tags))
    });
}

/// An assertion also silences "used before being assigned".
fn may_be_unassigned(value: Node) -> bool {
    value.skip_parens().local_declaration().is_some_and(|node| {
        node.is(Tag::Variable)
            && !node.has(Flags::CONST | Flags::DEFINITE)
            && !node.is_ambient()
            && (node.initializer().is_none()
                || (!node.has(Flags::LET) && !node.parent().parent().span().contains(value.span())))
    })
}

/// Says whether it reported.
fn check_non_null<'p>(node: Node<'p>, value: Node<'p>, cx: &Context<'p>) -> bool {
    let ty = cx.type_of(value).constrained();
    if !cx.types_tell_of_null()
        || ty.may_be(TypeFlags::OPAQUE | TypeFlags::NULLISH | TypeFlags::VOID | TypeFlags::NEVER)
        || may_be_unassigned(value)
        || cx.compiler_view().depends_on_setup(value)
        // Without it, the compiler asks whether the function was meant to be called.
        || (ty.is_callable() && is_condition(node))
    {
        return false;
    }
    let lookup = next_link(node).and_then(next_link).and_then(|call| cx.map_get(call));
    let help = if lookup.is_some() {
        "The `!` is misplaced: it is the result of `get` that may be `undefined`, not the map."
    } else {
        "Remove it."
    };
    cx.report(
        node,
        format!("`{}` is never `null` or `undefined` here, so `!` changes nothing.", excerpt(value.text())),
    )
    .origin(cx.origin_of(value), "its type comes from here")
    .help(help)
    .fix("Remove the `!`", || {
        (
            if cx.compiler_view().rests_on_generics(value) { Safety::Suggestion } else { Safety::Safe },
            Rewrite::unwrap(node, value),
        )
    });
    true
}

/// Whether an expression has its type whatever is expected of it.
fn ignores_context<'p>(value: Node<'p>, cx: &Context<'p>) -> bool {
    match value.view() {
        View::Paren { inner } | View::Await { argument: inner } | View::NonNull { expression: inner } => {
            ignores_context(inner, cx)
        }
        View::Call { .. } | View::New { .. } => cx.candidate_signatures(value).all(|signature| !signature.is_generic()),
        kind => matches!(
            kind,
            View::Ident { .. } | View::This | View::Member { .. } | View::Index { .. } | View::Cast { .. }
        ),
    }
}

/// Says whether the value has the very type, so that there is no more to ask.
fn check_cast<'p>(cast: Node<'p>, value: Node<'p>, written: Node<'p>, cx: &Context<'p>) -> bool {
    if cast.has(Flags::TARGET) || !ignores_context(value, cx) || may_be_unassigned(value) {
        return false;
    }

    let ty = cx.written_type(written);
    if ty.is(TypeFlags::ANY | TypeFlags::NOT_KNOWN | TypeFlags::NEVER)
        || cx.type_of(value) != ty
        || cx.compiler_view().widens(value)
        || cx.compiler_view().depends_on_setup(value)
        || !ty.is_wholly_known()
    {
        return false;
    }
    let narrowing = effect_on_narrowing(cast, value, cx);
    if narrowing == Narrowing::Prevented {
        return true;
    }
    let report = cx.report(
        cast,
        format!("`{}` is `{}` already, so the cast changes nothing.", excerpt(value.text()), excerpt(written.text())),
    );
    let report = report.origin(cx.origin_of(value), "its type comes from here");
    // A cast may be what keeps the inference of a loop's variable or a function's result from going in a circle.
    let safety = if narrowing == Narrowing::Possible
        || cx.compiler_view().may_break_cycle(cast)
        || cx.compiler_view().rests_on_generics(value)
        || may_be_generic(value, cx)
    {
        Safety::Suggestion
    } else {
        Safety::Safe
    };
    report.fix("Remove the cast", || (safety, Rewrite::unwrap(cast, value).map(Rewrite::dropping_tags)));
    true
}

/// Where the compiler reads a generic by its constraint depends on what is expected there, and so on the cast.
fn may_be_generic<'p>(value: Node<'p>, cx: &Context<'p>) -> bool {
    cx.unnarrowed_type_of(value.skip_parens()).is_some_and(|ty| ty.may_be(TypeFlags::INSTANTIABLE))
}

/// Whether every type argument of a call follows from what it is given.
fn infers_from_arguments<'p>(call: Node<'p>, cx: &Context<'p>) -> bool {
    let is_given = |signature: Signature| signature.declared_params().any(|ty| ty.mentions_type_parameter());
    call.invocation().is_some_and(|(_, args)| !args.is_empty()) && cx.candidate_signatures(call).all(is_given)
}

fn is_assigned(value: Node) -> bool {
    matches!(value.parent().view(), View::Assign { op: None, value: right, .. } if right == value)
}
